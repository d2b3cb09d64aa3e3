package dev.ifaceaudit.advice;

import dev.ifaceaudit.findings.JarNames;
import dev.ifaceaudit.input.Origin;
import java.lang.module.ModuleDescriptor.Version;
import org.jspecify.annotations.Nullable;

/** One version of an artifact, as a POM or a jar's file name gives it. */
record ArtifactVersion(String artifact, String version) {
    private static final String JAR = ".jar";

    /** Null unless the jar is named {@code ARTIFACT-VERSION.jar}. */
    static @Nullable ArtifactVersion of(Origin jar) {
        return of(jar, JarNames.withoutVersion(jar.name()));
    }

    /** The same, where the artifact is known. */
    static @Nullable ArtifactVersion of(Origin jar, String artifact) {
        String name = jar.name();
        return name.startsWith(artifact + "-") && name.endsWith(JAR)
                ? new ArtifactVersion(artifact, name.substring(artifact.length() + 1, name.length() - JAR.length()))
                : null;
    }

    /** False also where the two have no order, as Guava's {@code -jre} and {@code -android} have none. */
    boolean precedes(ArtifactVersion other) {
        try {
            return flavour().equals(other.flavour())
                    && Version.parse(version).compareTo(Version.parse(other.version)) < 0;
        } catch (IllegalArgumentException notANumber) {
            return false;
        }
    }

    boolean isAnotherVersionOf(ArtifactVersion other) {
        return artifact.equals(other.artifact) && (precedes(other) || other.precedes(this));
    }

    /** The modules of one project mostly share the first word of their names, and their major version. */
    boolean looksRelatedTo(ArtifactVersion other) {
        return before('-', artifact).equals(before('-', other.artifact))
                && before('.', version).equals(before('.', other.version));
    }

    private String flavour() {
        return version.substring(before('-', version).length());
    }

    private static String before(char separator, String text) {
        int end = text.indexOf(separator);
        return end < 0 ? text : text.substring(0, end);
    }

    @Override
    public String toString() {
        return artifact + " " + version;
    }
}
