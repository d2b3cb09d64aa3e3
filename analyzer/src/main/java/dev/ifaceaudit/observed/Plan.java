package dev.ifaceaudit.observed;

import dev.ifaceaudit.clauses.CompiledClauses.Check;
import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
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

    public static Plan of(Program program, List<Check> checks, Configuration configuration, AgentSettings.Mode mode) {
        AgentSettings settings = configuration.agent();
        List<ValueClause> clauses = checks.stream().map(Check::clause).toList();
        Map<String, String> entries = new TreeMap<>();
        entries.put("format", FORMAT);
        entries.put("id", PlanIds.of(clauses, ownClasses(program)));
        entries.put("clauses-id", PlanIds.of(clauses, List.of()));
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
        entries.put("clauses", String.valueOf(checks.size()));
        for (int i = 0; i < checks.size(); i++) {
            describe(checks.get(i), "clause." + i + ".", entries);
        }
        return new Plan(entries);
    }

    private static void describe(Check check, String prefix, Map<String, String> entries) {
        ValueClause clause = check.clause();
        entries.put(prefix + "kind", clause.kind().toString());
        entries.put(prefix + "type", clause.type());
        entries.put(prefix + "text", clause.text());
        entries.put(prefix + "class", check.className());
        entries.put(prefix + "olds", String.valueOf(check.olds()));
        MemberKey method = clause.key();
        if (method != null) {
            entries.put(prefix + "method", method.name());
            entries.put(prefix + "descriptor", method.descriptor().text());
        } else {
            // Spaces part them, and a name from Kotlin may have one.
            Stream<String> guarded = check.guarded().stream().filter(key -> !key.contains(" "));
            entries.put("type." + clause.type() + ".methods", guarded.collect(Collectors.joining(" ")));
        }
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

    static List<Definition> ownClasses(Program program) {
        return program.definitions().stream().filter(Definition::own).toList();
    }

    static SortedSet<String> ownPackages(Program program) {
        return ownClasses(program).stream()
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
