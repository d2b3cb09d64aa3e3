package dev.ifaceaudit.sources;

import java.util.regex.Pattern;

/**
 * A dependency as a build file names it.
 *
 * @param name an artifact id, or the name of a jar
 */
record Dependency(String name, int line) {
    /** What follows the artifact id: perhaps Scala's version, which sbt adds by itself, then the jar's own. */
    private static final Pattern REST = Pattern.compile("(_[23][.\\d]*)?(-(\\d|[rv]\\d|SNAPSHOT).*|\\.[jwa]ar)|");

    boolean isOf(String jar) {
        return !name.isEmpty()
                && jar.startsWith(name)
                && REST.matcher(jar.substring(name.length())).matches();
    }
}
