package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Gives findings identities that survive a rebuild. They rest on the rule and on the names of subject and target, never
 * on paths, versions, lines, wording or severity. Users store them, so what goes into one must not change.
 */
public final class Fingerprints {
    private static final int BYTES = 16;

    private final Map<String, Integer> occurrences = new HashMap<>();
    private final MessageDigest digest = Sha256.newDigest();

    /** Sorts problems, worst first, and gives each its fingerprint. */
    public static List<Finding> assign(List<Problem> problems) {
        return assign(problems, subject -> "");
    }

    /** The same for problems in code. {@code enclosing} names the methods around a subject that has no name of its own. */
    public static List<Finding> assign(List<Problem> problems, Function<Location, String> enclosing) {
        record Keyed<T>(String key, T value) {}
        List<Keyed<Problem>> sorted = new ArrayList<>();
        for (Problem problem : problems) {
            Location subject = problem.subject();
            String target = problem.target() == null ? "" : problem.target().symbol();
            sorted.add(new Keyed<>(
                    String.join("\0", problem.rule(), subject.symbol(), target, subject.origin(), problem.message()),
                    problem));
        }
        // Equal identities are counted off in source order, which neither severity nor a compiler's numbering moves.
        sorted.sort(Comparator.comparingInt((Keyed<Problem> keyed) -> stableLine(keyed.value()))
                .thenComparing(Keyed::key));
        Fingerprints fingerprints = new Fingerprints();
        return sorted.stream()
                .map(keyed -> new Keyed<>(keyed.key(), fingerprints.identify(keyed.value(), enclosing)))
                .sorted(Comparator.comparing(
                                (Keyed<Finding> keyed) -> keyed.value().severity())
                        .thenComparing(keyed -> !keyed.value().explanation().certain())
                        .thenComparing(Keyed::key))
                .map(Keyed::value)
                .toList();
    }

    /** Where the agent first met a breach depends on the order of the tests. */
    private static int stableLine(Problem problem) {
        return problem.isObserved()
                ? 0
                : Objects.requireNonNullElse(problem.subject().line(), 0);
    }

    private Finding identify(Problem problem, Function<Location, String> enclosing) {
        String identity = identityOf(problem);
        // These two are about jars, and their classes only examples.
        boolean ofJars = problem.is(Rule.DUPLICATE_CLASS) || problem.is(Rule.OPTIONAL_DEPENDENCY);
        String around = ofJars ? "" : withoutNumbering(enclosing.apply(problem.subject()));
        // To accept the breach of one clause is not to accept that of another on the same method.
        String clause =
                problem.isObserved() ? "\0" + problem.explanation().clause().line() : "";
        return new Finding(problem, next(identity), next(identity + "\0in " + around + clause), null);
    }

    public static boolean isLambdaBody(String method) {
        return method.contains("lambda$") || method.contains("$lambda") || method.contains("$anonfun$");
    }

    /** The fingerprint of an identity. Equal identities, such as those of two lambdas of a method, are counted off. */
    public String next(String identity) {
        String counted = identity + '\0' + occurrences.merge(identity, 1, Integer::sum);
        return HexFormat.of().formatHex(digest.digest(counted.getBytes(StandardCharsets.UTF_8)), 0, BYTES);
    }

    /** What a fingerprint rests on, before equal ones are counted off. */
    public static String identityOf(Problem problem) {
        Location subject = problem.subject();
        Location target = Objects.requireNonNullElse(problem.target(), Location.ofClass(null, null));
        // These two are about jars; the classes that they name are only examples.
        if (problem.is(Rule.DUPLICATE_CLASS)) {
            return problem.rule() + '\0' + jarOf(subject) + '\0' + jarOf(target);
        }
        if (problem.is(Rule.OPTIONAL_DEPENDENCY)) {
            String absent = String.valueOf(target.className());
            return problem.rule() + '\0' + jarOf(subject) + '\0' + absent.substring(0, absent.lastIndexOf('.') + 1);
        }
        String identity = problem.rule() + '\0' + stableName(subject) + '\0' + stableName(target);
        Clause clause = problem.explanation().clause();
        return (clause.contract() == null && clause.line() == null) || problem.isObserved()
                ? identity
                : identity + '\0' + clause.contract() + '\0' + clause.line();
    }

    private static String jarOf(Location location) {
        return JarName.stemOf(String.valueOf(location.origin()));
    }

    /** Compilers number lambdas, anonymous classes and accessors, and a lambda's descriptor lists what it captures. */
    private static String stableName(Location location) {
        String member = Objects.requireNonNullElse(location.member(), "");
        String descriptor = isLambdaBody(member) ? "" : Objects.requireNonNullElse(location.descriptor(), "");
        return withoutNumbering(Objects.requireNonNullElse(location.className(), "") + ' ' + member + ' ' + descriptor);
    }

    private static String withoutNumbering(String name) {
        StringBuilder kept = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); at++) {
            char next = name.charAt(at);
            kept.append(next);
            boolean numbered =
                    next == '$' || next == '-' || name.startsWith("__", at - 1) || name.startsWith("_closure", at - 7);
            while (numbered && at + 1 < name.length() && Character.isDigit(name.charAt(at + 1))) {
                at++;
            }
        }
        return kept.toString();
    }
}
