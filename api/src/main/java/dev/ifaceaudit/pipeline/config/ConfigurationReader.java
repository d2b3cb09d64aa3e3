package dev.ifaceaudit.pipeline.config;

import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.config.AnnotationParser;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Ignore;
import dev.ifaceaudit.config.Level;
import dev.ifaceaudit.config.RuleLevels;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns the text of a configuration file into values. Each section has a method here, or a reader beside this one. */
public final class ConfigurationReader {
    /** {@code $schema} is how a JSON file names its schema to an editor. */
    static final List<String> KEYS =
            List.of("own", "contracts", "boundaries", "rules", "ignore", "api", "agent", "$schema");

    static final List<String> IGNORE_KEYS = List.of("rule", "subject", "target", "jar", "contract", "reason");

    static final List<String> API_KEYS = List.of("exclude-packages", "exclude-annotations");

    static final List<String> AGENT_KEYS = List.of("mode", "laws", "include", "exclude");

    private ConfigurationReader() {}

    /**
     * Reads YAML or JSON.
     *
     * @throws UsageException at the first mistake, with the file and line
     */
    public static Configuration read(String text, String file) {
        return read(text, file, notice -> {});
    }

    static Configuration read(String text, String file, Consumer<String> notices) {
        Node root = DocumentReader.read(text, file).withKeys("the configuration", KEYS);
        Configuration configuration = configuration(root);
        ContractReader.tellOfEmptyKeys(root.get("contracts"), notices);
        return configuration;
    }

    private static Configuration configuration(Node root) {
        List<String> declared = Stream.of("contracts", "boundaries")
                .flatMap(section -> root.get(section).named("'" + section + "'").stream())
                .map(entry -> entry.key().text())
                .toList();
        List<Ignore> ignores = new ArrayList<>();
        for (Node entry : root.get("ignore").asList()) {
            ignores.add(ignore(entry.withKeys("an ignore entry", IGNORE_KEYS), declared));
        }
        return new Configuration(
                root.values("own"),
                levels(root.get("rules")),
                ignores,
                root.get("contracts").named("'contracts'").stream()
                        .map(ContractReader::contract)
                        .toList(),
                root.get("boundaries").named("'boundaries'").stream()
                        .map(ContractReader::boundary)
                        .toList(),
                api(root.get("api").withKeys("'api'", API_KEYS)),
                agent(root.get("agent").withKeys("'agent'", AGENT_KEYS)),
                false);
    }

    static List<String> ruleIds() {
        return Stream.of(Rule.values()).map(Rule::id).toList();
    }

    /** What the {@code rule} of an ignore entry may name. */
    static List<String> ignorableIds() {
        return Stream.concat(ruleIds().stream(), Stream.of(ChangeKind.values()).map(ChangeKind::id))
                .toList();
    }

    /** A tool that rewrites YAML 1.1 turns {@code off} into {@code false}. */
    static Level level(Node value) {
        return value.value().text().equalsIgnoreCase("false") ? Level.OFF : value.choice("severity", Level.values());
    }

    private static RuleLevels levels(Node rules) {
        Map<String, Level> levels = new HashMap<>();
        for (Node.Entry entry : rules.named("'rules'")) {
            if (Rule.byId(entry.key().text()).isEmpty()) {
                throw entry.key().unknown("rule", ruleIds());
            }
            levels.put(entry.key().text(), level(entry.value()));
        }
        return new RuleLevels(levels);
    }

    private static ApiBounds api(Node api) {
        return new ApiBounds(
                api.values("exclude-packages"), AnnotationParser.rejoined(api.values("exclude-annotations")));
    }

    private static AgentSettings agent(Node agent) {
        for (Setting law : agent.values("laws")) {
            if (!AgentSettings.OPTIONAL_LAWS.contains(law.text())) {
                throw law.unknown("law", AgentSettings.OPTIONAL_LAWS);
            }
        }
        return new AgentSettings(
                agent.has("mode")
                        ? agent.get("mode").choice("mode", AgentSettings.Mode.values())
                        : AgentSettings.NONE.mode(),
                agent.values("laws").stream().map(Setting::text).toList(),
                packages(agent.criteria("include")),
                packages(agent.values("exclude")));
    }

    /** Each stands for those below it too, so the {@code .**} that other sections need says nothing more. */
    private static List<String> packages(List<Setting> names) {
        List<String> packages = new ArrayList<>();
        for (Setting name : names) {
            String plain = name.text().replaceFirst("\\.\\*\\*$", "");
            if (!plain.matches("[\\p{javaJavaIdentifierPart}.]+") || plain.startsWith(".") || plain.endsWith(".")) {
                throw name.mistake("'" + name.text() + "' is not the name of a package, such as com.acme");
            }
            packages.add(plain);
        }
        return packages;
    }

    private static Ignore ignore(Node entry, List<String> contracts) {
        for (Setting rule : entry.criteria("rule")) {
            if (!ignorableIds().contains(rule.text())) {
                throw rule.unknown("rule", ignorableIds());
            }
        }
        for (Setting contract : entry.criteria("contract")) {
            if (!contracts.contains(contract.text())) {
                throw contract.unknown("contract", contracts);
            }
        }
        Setting place = entry.value();
        if (entry.get("reason").isNothing()) {
            throw place.mistake("an ignore entry needs a 'reason'");
        } else if (entry.entries().size() == 1) {
            throw place.mistake("an ignore entry needs a 'rule', 'subject', 'target', 'jar' or 'contract'");
        }
        return new Ignore(
                texts(entry, "rule"),
                texts(entry, "subject"),
                texts(entry, "target"),
                texts(entry, "jar"),
                texts(entry, "contract"),
                new Setting(entry.get("reason").scalar("'reason'").text(), place.file(), place.line()));
    }

    private static List<String> texts(Node entry, String key) {
        return entry.criteria(key).stream().map(Setting::text).toList();
    }
}
