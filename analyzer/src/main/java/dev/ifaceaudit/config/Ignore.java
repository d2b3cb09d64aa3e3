package dev.ifaceaudit.config;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.text.Glob;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One entry under {@code ignore:}. Every list that is not empty must match, by any of its items.
 *
 * @param rules ids of rules, or kinds of change
 * @param subjects patterns of classes, or of members as {@code CLASS#MEMBER}
 * @param jars patterns of the file name of the subject's jar
 * @param reason its line is that of the entry
 */
public record Ignore(
        List<String> rules,
        List<String> subjects,
        List<String> targets,
        List<String> jars,
        List<String> contracts,
        Setting reason) {

    public Ignore {
        rules = List.copyOf(rules);
        subjects = List.copyOf(subjects);
        targets = List.copyOf(targets);
        jars = List.copyOf(jars);
        contracts = List.copyOf(contracts);
    }

    boolean matches(String rule, Location subject, @Nullable Location target, @Nullable String contract) {
        // Which of two copies counts as the subject depends on the order of the class path.
        boolean eitherJar = target != null && rule.equals(Rule.DUPLICATE_CLASS.id());
        return (rules.isEmpty() || rules.contains(rule))
                && (contracts.isEmpty() || (contract != null && contracts.contains(contract)))
                && matchesSymbol(subjects, subject)
                && matchesSymbol(targets, target)
                && (matchesJar(subject) || (eitherJar && matchesJar(Objects.requireNonNull(target))));
    }

    /** What the entry asks for, without its reason: {@code rule missing-class, subject com.acme.**}. */
    String criteria() {
        List<String> keys = List.of("rule", "subject", "target", "jar", "contract");
        List<List<String>> values = List.of(rules, subjects, targets, jars, contracts);
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < keys.size(); i++) {
            if (!values.get(i).isEmpty()) {
                text.add(keys.get(i) + " " + String.join(" or ", values.get(i)));
            }
        }
        return text.toString();
    }

    private boolean matchesJar(Location location) {
        String origin = location.origin();
        for (String jar : jars) {
            if (origin != null
                    && (new Glob(jar).matchesPath(origin)
                            || jar.equals(JarName.of(origin).artifactId()))) {
                return true;
            }
        }
        return jars.isEmpty();
    }

    private static boolean matchesSymbol(List<String> patterns, @Nullable Location location) {
        for (String pattern : patterns) {
            if (location != null && matchesSymbol(pattern, location)) {
                return true;
            }
        }
        return patterns.isEmpty();
    }

    private static boolean matchesSymbol(String pattern, Location location) {
        int split = pattern.indexOf('#');
        // A member that a contract requires is of no class, which '**#NAME' matches.
        String className = Objects.requireNonNullElse(location.className(), "");
        if (className.isEmpty() && split < 0) {
            return false;
        }
        if (split < 0) {
            if (new Glob(pattern).matches(className)) {
                return true;
            }
            // A dot may stand for the '#', but a star after it means the classes of a package.
            split = pattern.lastIndexOf('.');
            if (split < 0 || pattern.startsWith("*", split + 1)) {
                return false;
            }
        }
        String member = location.member();
        String wanted = pattern.substring(split + 1);
        return member != null
                && new Glob(pattern.substring(0, split)).matches(className)
                && (new Glob(wanted).matches(member) || wanted.equals(member + location.descriptor()));
    }
}
