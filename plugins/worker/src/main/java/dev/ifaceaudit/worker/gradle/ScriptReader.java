package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.sources.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a Groovy or Kotlin script says of modules. */
final class ScriptReader {
    private static final Pattern NOTATION = Pattern.compile("([\\w.-]+:[\\w.${}-]+)(?::([^:@]*).*)?");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]*)}|\\$([\\w.]+)");

    /** What never reaches the class path of the program. */
    private static final Pattern ELSEWHERE =
            Pattern.compile("buildscript|classpath|substitute|kapt|ksp|annotationProcessor|compileOnly(Api)?"
                    + "|(test|\\w+Test)\\w*(Implementation|Only|Api|Classpath|Processor)");

    private static final Set<String> RULES =
            Set.of("force", "forcedModules", "setForcedModules", "useTarget", "using", "dependencyManagement");

    private final Code code;
    private final Scripts scripts;
    private final List<Statement> found = new ArrayList<>();

    /** By the first token of each declaration, its module. */
    private final Map<Integer, String> declared = new HashMap<>();

    ScriptReader(Code code, Scripts scripts) {
        this.code = code;
        this.scripts = scripts;
    }

    List<Statement> read() {
        for (int at = 0; at < code.size(); at++) {
            Token token = code.get(at);
            int operand = code.get(at + 1).is("(") ? at + 2 : at + 1;
            if (code.isString(at)) {
                readString(at);
            } else if (token.is("exclude")) {
                readExclusion(at, operand);
            } else if (token.is("isTransitive") || token.is("transitive")) {
                if (code.get(at + 2).is("false")) {
                    exclude(at, "*:*");
                }
            } else if (token.is("useVersion")) {
                readRule(at, operand);
            } else if ((token.is("id") || token.is("plugin")) && !code.isString(operand) && code.isString(at + 2)) {
                readPlugin(at + 2);
            } else if (token.is("id") && code.isString(operand)) {
                readPlugin(operand);
            } else if (token.is("name") && code.argument(at, "name") == at + 2 && code.argument(at, "group") >= 0) {
                declare(
                        at,
                        textOf(code.argument(at, "group")) + ":" + textOf(at + 2),
                        versionAt(code.argument(at, "version")));
            } else if (token.isWord()
                    && !code.get(at - 1).is(".")
                    && code.get(at + 1).is(".")) {
                readAccessor(at);
            }
        }
        return found;
    }

    private void readString(int at) {
        Matcher notation = NOTATION.matcher(code.get(at).text());
        if (notation.matches()) {
            String written = Objects.requireNonNullElse(notation.group(2), "");
            Version version = !written.isEmpty()
                    ? versionIn(written, at, notation.group(1))
                    : code.get(at + 1).is("+") ? versionAt(at + 2) : null;
            declare(at, expand(notation.group(1)), version);
        } else if (code.get(at - 1).is("(")
                && code.get(at + 1).is(",")
                && code.isString(at + 2)
                && code.get(at + 3).is(",")
                && code.wordsBefore(at).contains("dependencies")) {
            declare(at, textOf(at) + ":" + textOf(at + 2), versionAt(at + 4));
        }
    }

    private void readAccessor(int at) {
        for (Statement entry : scripts.inCatalog(code.nameAt(at))) {
            if (entry.role() == Statement.Role.PLUGIN) {
                found.add(entry);
            } else {
                declare(at, entry.module(), entry.version());
            }
        }
    }

    private void readPlugin(int id) {
        Version version = operandOf("version", code.outsideArguments(id));
        found.add(new Statement(Statement.Role.PLUGIN, textOf(id), code.lineOf(id), version, null));
    }

    private void readExclusion(int at, int operand) {
        if (operand >= code.size()) {
            return;
        }
        int group = code.argument(operand, "group");
        int module = code.argument(operand, "module");
        if (group >= 0 || module >= 0) {
            exclude(at, (group < 0 ? "*" : textOf(group)) + ":" + (module < 0 ? "*" : textOf(module)));
        } else if (code.isString(operand)
                && code.wordsBefore(at).stream().anyMatch(Set.of("dependencies", "configurations")::contains)) {
            String rest = code.get(operand + 1).is(",")
                    ? ":" + textOf(operand + 2)
                    : textOf(operand).contains(":") ? "" : ":*";
            exclude(at, textOf(operand) + rest);
        }
    }

    private void exclude(int at, String pattern) {
        int block = code.openerOf(at);
        String below = block < 0 ? null : declared.get(code.startOf(block));
        if (counts(code.wordsBefore(at))) {
            found.add(new Statement(Statement.Role.EXCLUSION, pattern, code.lineOf(at), null, below));
        }
    }

    /** The modules are those that the conditions around it compare with. */
    private void readRule(int at, int operand) {
        Map<String, String> parts = new HashMap<>();
        for (int inner = at; inner >= 0; inner = code.openerOf(inner)) {
            int start = code.startOf(inner);
            for (int word = inner - 1; word >= start && !code.get(word).is("else"); word--) {
                if (code.get(word + 1).is("=") && code.get(word + 2).is("=") && code.isString(word + 3)) {
                    parts.putIfAbsent(code.get(word).text(), textOf(word + 3));
                }
            }
        }
        if (counts(code.wordsBefore(at))) {
            String pattern = parts.getOrDefault("group", "*") + ":" + parts.getOrDefault("name", "*");
            found.add(new Statement(Statement.Role.RULE, pattern, code.lineOf(at), versionAt(operand), null));
        }
    }

    private void declare(int at, String module, @Nullable Version plain) {
        Set<String> words = code.wordsBefore(at);
        if (!counts(words) || words.contains("exclude")) {
            return;
        }
        int outer = code.outsideArguments(at);
        declared.put(code.startOf(outer), module);
        Version version = Stream.of("strictly", "require")
                .flatMap(word -> Stream.ofNullable(operandOf(word, outer)))
                .findFirst()
                .orElse(plain != null ? plain : operandOf("prefer", outer));
        found.add(new Statement(roleAfter(words), module, code.lineOf(at), version, null));
    }

    private static Statement.Role roleAfter(Set<String> words) {
        if (words.contains("mavenBom")) {
            return Statement.Role.IMPORT;
        } else if (words.stream().anyMatch(RULES::contains)) {
            return Statement.Role.RULE;
        }
        return words.contains("constraints") ? Statement.Role.CONSTRAINT : Statement.Role.DEPENDENCY;
    }

    private static boolean counts(Set<String> words) {
        return words.stream().noneMatch(word -> ELSEWHERE.matcher(word).matches() && !words.contains("using"));
    }

    /** The version that follows a word in the rest of a statement. */
    private @Nullable Version operandOf(String word, int from) {
        return IntStream.range(from, code.endOf(from))
                .filter(at -> code.get(at).is(word))
                .mapToObj(at -> versionAt(code.get(at + 1).is("(") ? at + 2 : at + 1))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Version versionAt(int at) {
        if (code.isString(at)) {
            return versionIn(code.get(at).text(), at, "");
        }
        return code.get(at).isWord() ? scripts.valueOf(code.nameAt(at)) : null;
    }

    private @Nullable Version versionIn(String written, int at, String context) {
        String value = written.replace("!!", "");
        Matcher variable = VARIABLE.matcher(value);
        if (variable.matches()) {
            return valueOf(variable);
        }
        return value.contains("$") ? null : new Version(value, code.lineOf(at), context, null);
    }

    private String textOf(int at) {
        Version variable = code.get(at).isWord() ? versionAt(at) : null;
        return variable == null ? expand(code.get(at).text()) : variable.value();
    }

    private String expand(String text) {
        return VARIABLE.matcher(text)
                .replaceAll(variable -> Matcher.quoteReplacement(Optional.ofNullable(valueOf(variable))
                        .map(Version::value)
                        .orElse(variable.group())));
    }

    private @Nullable Version valueOf(MatchResult variable) {
        return scripts.valueOf(Objects.requireNonNullElse(variable.group(1), variable.group(2)));
    }
}
