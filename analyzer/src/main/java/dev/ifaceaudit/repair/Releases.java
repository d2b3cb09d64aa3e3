package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.JarName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The releases of an artifact that a team would move to from its present one: stable, and of the same flavour. */
public final class Releases {
    private static final Pattern PARTS = Pattern.compile("(\\d+(?:\\.\\d+)*)(.*)");

    /** Ways to write that a version is a release, some with a date or a build number. */
    private static final Pattern PLAIN = Pattern.compile("(?i)(?:[.-](?:final|release|ga|[vr]|s[pr]|)[\\d-]*)*");

    private static final Pattern PREVIEW = Pattern.compile(
            "(?i).*(?:alpha|beta|snapshot|preview|milestone|incubat|[.\\-\\d](?:[abm]|rc|cr|ea|pre?|dev)(?:[.\\-\\d]|$)).*");

    /** A first number above this is a date, which some projects once used and then gave up. */
    private static final int DATES = 10_000;

    private final String present;
    private final List<String> ascending;

    public Releases(String present, List<String> all) {
        this.present = present;
        ascending = all.stream()
                .filter(version -> PARTS.matcher(version).matches()
                        && isStable(version)
                        && flavourOf(version).equals(flavourOf(present))
                        && (part(version, 0) > DATES) == (part(present, 0) > DATES))
                .distinct()
                .sorted(JarName.VERSIONS)
                .toList();
    }

    public static boolean isStable(String version) {
        return !PREVIEW.matcher(version).matches();
    }

    /** The later minor lines, the present one first. Each has its releases from the last down. */
    List<List<String>> later() {
        return lines(version -> compare(version, present) > 0);
    }

    /** The same for earlier releases, the nearest line first. */
    List<List<String>> earlier() {
        List<List<String>> lines = new ArrayList<>(lines(version -> compare(version, present) < 0));
        Collections.reverse(lines);
        return lines;
    }

    Optional<String> newest() {
        return ascending.stream().reduce((earlier, later) -> later);
    }

    /** For a member of a family, which need not have every patch release of the others. */
    public Optional<String> nearest(String wanted) {
        return ascending.stream()
                .filter(version -> lineOf(version).equals(lineOf(wanted)) && compare(version, wanted) <= 0)
                .reduce((earlier, later) -> later);
    }

    /** Maven's order, in which the flavours of one release are alike. */
    static int compare(String one, String other) {
        return JarName.VERSIONS.compare(withoutFlavour(one), withoutFlavour(other));
    }

    /** The present release in the flavour of another, as Guava has {@code -jre} and {@code -android}. */
    static String inFlavourOf(String present, String other) {
        return withoutFlavour(present) + flavourOf(other);
    }

    /** The major version is part 0. */
    static long part(String version, int index) {
        String[] numbers = version.split("\\D+", -1);
        return index < numbers.length && numbers[index].matches("\\d{1,18}") ? Long.parseLong(numbers[index]) : 0;
    }

    private List<List<String>> lines(Predicate<String> wanted) {
        Map<List<Long>, List<String>> lines = new LinkedHashMap<>();
        ascending.stream()
                .filter(wanted)
                .forEach(version -> lines.computeIfAbsent(lineOf(version), line -> new ArrayList<>())
                        .add(0, version));
        return List.copyOf(lines.values());
    }

    private static List<Long> lineOf(String version) {
        return List.of(part(version, 0), part(version, 1));
    }

    private static String withoutFlavour(String version) {
        return version.substring(0, version.length() - flavourOf(version).length());
    }

    private static String flavourOf(String version) {
        Matcher parts = PARTS.matcher(version);
        boolean flavoured = parts.matches()
                && !PLAIN.matcher(parts.group(2)).matches()
                && !PREVIEW.matcher(version).matches();
        return flavoured ? parts.group(2) : "";
    }
}
