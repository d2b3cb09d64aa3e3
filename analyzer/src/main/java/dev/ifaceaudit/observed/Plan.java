package dev.ifaceaudit.observed;

import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the agent is told to do, as {@code plan.properties} holds it. */
public final class Plan {
    public static final String FILE = "plan.properties";
    public static final String RECORDS = "records";

    static final String FORMAT = "1";

    private final Map<String, String> entries;

    private Plan(Map<String, String> entries) {
        this.entries = entries;
    }

    /** {@code checks} are the entries that describe the compiled clauses. */
    public static Plan of(
            Program program,
            List<ValueClause> clauses,
            Map<String, String> checks,
            Configuration configuration,
            AgentSettings.Mode mode) {
        AgentSettings settings = configuration.agent();
        Map<String, String> entries = new TreeMap<>(checks);
        entries.put("format", FORMAT);
        entries.put("id", PlanIds.of(program, clauses));
        entries.put("clauses-id", PlanIds.of(clauses));
        entries.put("mode", mode.id());
        entries.put(
                "off",
                Stream.of(Rule.values())
                        .filter(rule -> isChecked(rule) && configuration.rules().isOff(rule))
                        .map(Rule::id)
                        .collect(Collectors.joining(",")));
        entries.put("laws", String.join(",", settings.laws()));
        entries.put("include", String.join(",", settings.include()));
        entries.put("exclude", String.join(",", settings.exclude()));
        entries.put("own", String.join(",", ownPackages(program)));
        return new Plan(entries);
    }

    /** Empty unless the folder was prepared for the agent. */
    public static Optional<Plan> in(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
        } catch (IOException e) {
            throw new InputException(file, FileProblems.describe(e), e);
        } catch (IllegalArgumentException brokenEscape) {
            return Optional.empty();
        }
        Map<String, String> entries = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> entries.put(key, properties.getProperty(key)));
        return Optional.of(new Plan(entries))
                .filter(plan -> entries.keySet().containsAll(List.of("format", "id", "mode", "own")));
    }

    /** The same, but any other folder is an {@link InputException}. */
    public static Plan requiredIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, Files.exists(folder) ? "not a folder" : "no such folder");
        }
        return in(folder)
                .orElseThrow(() -> new InputException(
                        folder, Phrase.of("it has no readable " + FILE + "; prepare it with '", Option.AGENT, "'")));
    }

    public void writeTo(OutputStream out) throws IOException {
        Properties properties = new Properties();
        entries.forEach(properties::setProperty);
        properties.store(out, null);
    }

    /** Whether the agent knows the rule. */
    static boolean isChecked(Rule rule) {
        return rule.needsAgent() || rule == Rule.UNDECLARED_EXCEPTION;
    }

    static SortedSet<String> ownPackages(Program program) {
        return program.definitions().stream()
                .filter(Definition::own)
                .map(definition -> Names.binary(Names.packageOf(definition.name())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    String id() {
        return entries.getOrDefault("id", "");
    }

    String clausesId() {
        return entries.getOrDefault("clauses-id", "");
    }

    String mode() {
        return entries.getOrDefault("mode", "");
    }

    boolean isOff(Rule rule) {
        return List.of(entries.getOrDefault("off", "").split(",", -1)).contains(rule.id());
    }
}
