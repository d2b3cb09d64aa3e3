package dev.ifaceaudit.config;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.text.Glob;
import dev.ifaceaudit.text.Shortlist;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry under {@code ignore:}. Every list that is not empty must match, by any of its items.
 *
 * @param rules ids of rules, or kinds of change
 * @param subjects patterns of classes, or of members as {@code CLASS#MEMBER}
 * @param jars artifact ids of the subject's jar, or patterns of its file name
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

    /** Entries that together match what this one does, with one subject each, or else one target. */
    Stream<Ignore> alternatives() {
        if (subjects.size() > targets.size()) {
            return subjects.stream().map(one -> new Ignore(rules, List.of(one), targets, jars, contracts, reason));
        }
        return targets.isEmpty()
                ? Stream.of(this)
                : targets.stream().map(one -> new Ignore(rules, subjects, List.of(one), jars, contracts, reason));
    }

    /** For a {@link Shortlist}, which is then asked with {@link #namesIn}. */
    List<List<String>> conditions() {
        return List.of(dotted(subjects), dotted(targets), dotted(jars), dotted(contracts), dotted(rules));
    }

    /** Every name that {@link #matches} may hold a pattern against. */
    static List<String> namesIn(String rule, Location subject, @Nullable Location target, @Nullable String contract) {
        List<String> names = new ArrayList<>(List.of(rule, Objects.requireNonNullElse(contract, "")));
        for (Location location : target == null ? List.of(subject) : List.of(subject, target)) {
            String className = Objects.requireNonNullElse(location.className(), "");
            String member = className + "#" + location.member();
            names.addAll(List.of(className, member, member + location.descriptor()));
            Artifact artifact = location.artifact();
            if (artifact != null) {
                names.add(artifact.name());
                names.addAll(JarName.idsOf(artifact));
            }
        }
        return dotted(names);
    }

    /** A dot may stand for the '#'. */
    private static List<String> dotted(List<String> names) {
        return names.stream().map(name -> name.replace('#', '.')).toList();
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
        Artifact artifact = location.artifact();
        for (String jar : jars) {
            if (artifact != null
                    && (new Glob(jar).matchesPath(artifact.name())
                            || JarName.idsOf(artifact).contains(jar))) {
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
