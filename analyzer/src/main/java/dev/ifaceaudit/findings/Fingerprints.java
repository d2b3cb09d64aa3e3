package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.JarName;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives findings identities that survive a rebuild. They rest on the rule and on the names of subject and target, never
 * on paths, versions, lines, wording or severity. Users store them, so what goes into one must not change.
 */
public final class Fingerprints {
    private static final int BYTES = 16;

    private final Map<String, Integer> occurrences = new HashMap<>();
    private final MessageDigest digest;

    public Fingerprints() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** Sorts findings, worst first, and gives each its fingerprint. */
    public static List<Finding> assign(List<Finding> findings) {
        record Keyed(String key, Finding finding) {}
        List<Keyed> sorted = new ArrayList<>();
        for (Finding finding : findings) {
            Location target = finding.target();
            String key = finding.rule()
                    + '\0'
                    + finding.subject().symbol()
                    + '\0'
                    + (target == null ? "" : target.symbol())
                    + '\0'
                    + finding.subject().origin()
                    + '\0'
                    + finding.message();
            sorted.add(new Keyed(key, finding));
        }
        // Equal identities are counted off in source order, which neither severity nor a compiler's numbering moves.
        sorted.sort(Comparator.comparingInt((Keyed keyed) ->
                        Objects.requireNonNullElse(keyed.finding().subject().line(), 0))
                .thenComparing(Keyed::key));
        Fingerprints fingerprints = new Fingerprints();
        sorted.replaceAll(keyed -> new Keyed(
                keyed.key(), keyed.finding().withFingerprint(fingerprints.next(identityOf(keyed.finding())))));
        sorted.sort(Comparator.comparing((Keyed keyed) -> keyed.finding().severity())
                .thenComparing(Keyed::key));
        return sorted.stream().map(Keyed::finding).toList();
    }

    /** The fingerprint of an identity. Equal identities, such as those of two lambdas of a method, are counted off. */
    public String next(String identity) {
        String counted = identity + '\0' + occurrences.merge(identity, 1, Integer::sum);
        return HexFormat.of().formatHex(digest.digest(counted.getBytes(StandardCharsets.UTF_8)), 0, BYTES);
    }

    private static String identityOf(Finding finding) {
        Location subject = finding.subject();
        Location target = Objects.requireNonNullElse(finding.target(), Location.ofClass(null, null));
        // These two are about jars; the classes that they name are only examples.
        if (finding.is(Rule.DUPLICATE_CLASS)) {
            return finding.rule() + '\0' + jarOf(subject) + '\0' + jarOf(target);
        }
        if (finding.is(Rule.OPTIONAL_DEPENDENCY)) {
            String absent = String.valueOf(target.className());
            return finding.rule() + '\0' + jarOf(subject) + '\0' + absent.substring(0, absent.lastIndexOf('.') + 1);
        }
        String identity = finding.rule() + '\0' + stableName(subject) + '\0' + stableName(target);
        return finding.contract() == null && finding.clause() == null
                ? identity
                : identity + '\0' + finding.contract() + '\0' + finding.clause();
    }

    private static String jarOf(Location location) {
        return JarName.stemOf(String.valueOf(location.origin()));
    }

    /** Compilers number lambdas, anonymous classes and accessors, and a lambda's descriptor lists what it captures. */
    private static String stableName(Location location) {
        String member = Objects.requireNonNullElse(location.member(), "");
        boolean isLambda = member.contains("lambda$") || member.contains("$lambda") || member.contains("$anonfun$");
        String descriptor = isLambda ? "" : Objects.requireNonNullElse(location.descriptor(), "");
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
