package dev.ifaceaudit.frameworks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How projects name the builds of one library for different platforms. */
public final class Siblings {
    private static final List<String> SCALA = List.of("_2.13", "_2.12", "_3");

    /** A part of a name, and what later builds have in its place. */
    private static final List<List<String>> RENAMED = List.of(
            List.of("-jdk15on", "-jdk18on"),
            List.of("-jdk15to18", "-jdk18on"),
            List.of("javax", "jakarta"),
            List.of("-jakarta", ""));

    /** For Jakarta EE, and for the JVM where a Kotlin library has gone multiplatform. */
    private static final List<String> SUFFIXES = List.of("-jakarta", "-jvm");

    /** The version of a host, as in {@code hibernate-60}, {@code spring5} or {@code spring-boot2-starter}. */
    private static final Pattern HOST = Pattern.compile("(.*\\D)(\\d{1,2})(-\\D+)?");

    private static final int HOSTS_AHEAD = 3;

    private Siblings() {}

    /** The artifact ids that a sibling might have, the likeliest first. Most do not exist. */
    public static List<String> of(String artifactId) {
        String base = artifactId.replaceFirst("_(2\\.1\\d|3)$", "");
        List<String> names = new ArrayList<>();
        if (!base.equals(artifactId)) {
            SCALA.forEach(suffix -> names.add(base + suffix));
        } else {
            RENAMED.forEach(pair -> names.add(base.replace(pair.get(0), pair.get(1))));
            SUFFIXES.stream().filter(suffix -> !base.endsWith(suffix)).forEach(suffix -> names.add(base + suffix));
            Matcher host = HOST.matcher(base);
            for (int ahead = 1; host.matches() && ahead <= HOSTS_AHEAD; ahead++) {
                names.add(host.group(1)
                        + (Integer.parseInt(host.group(2)) + ahead)
                        + Objects.toString(host.group(3), ""));
            }
        }
        return names.stream()
                .filter(name -> !name.equals(artifactId))
                .distinct()
                .toList();
    }
}
