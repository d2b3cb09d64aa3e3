package dev.ifaceaudit.artifacts;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a file name such as {@code guava-33.4.8-jre.jar}.
 *
 * @param version with any flavour or classifier; empty if the name has none
 */
public record JarName(String artifactId, String version) {
    /** Maven's order. */
    public static final Comparator<String> VERSIONS = Comparator.comparing(ComparableVersion::new);

    private static final Pattern EXTENSION = Pattern.compile("\\.[jwa]ar\\z");

    /** A number, perhaps with more after a dot, or a commit's hash; but no word such as {@code 2fa} or {@code 3.5_2.12}. */
    private static final Pattern VERSION_START =
            Pattern.compile("-(?![^-]*_(?:2\\.1\\d|3)-\\d)(?=\\p{Nd}+(?:[-.+_]|\\z)|\\d[\\da-f]{6,}(?:-|\\z))");

    /** An id may hold a number such as {@code 1.2}, but hardly one of three parts. */
    private static final Pattern SHORT_NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?-");

    /** A further version. A snapshot's timestamp is none, nor is the number of a preview or of a platform. */
    private static final Pattern LATER_VERSION = Pattern.compile(
            "(?i)(?<![-.](?:alpha|beta|milestone|m|rc|cr|pre|preview|dev|build|patch|jdk|jre|java|groovy|scala|kotlin))"
                    + "-(?!\\d{8}\\.\\d{6})\\d+\\.\\d");

    /** All before the first digit after a dash, and before the extension. */
    private static final Pattern UP_TO_NUMBER = Pattern.compile("(.*?)(?:-\\p{Nd}.*?)?(?:\\.[jw]ar)?", Pattern.DOTALL);

    /** What may follow an artifact id: perhaps Scala's version, which sbt adds by itself, then the jar's own. */
    private static final Pattern AFTER_ID =
            Pattern.compile("(?:_[23][.\\d]*)?(?:-((?:\\d|[rv]\\d|SNAPSHOT).*?)(?:\\.[jwa]ar)?|\\.[jwa]ar)|");

    /** Versions that do not follow Maven's habit: {@code core_3.2.1}, {@code app-v2}, {@code guava-r09}. */
    private static final Pattern OTHER_VERSION = Pattern.compile("([-_](v|r|rev)?\\d+([-.].*)?|-SNAPSHOT)$");

    /**
     * A guess: the version starts at the first number after a dash, unless that is short and another version follows, as
     * in {@code log4j-1.2-api-2.24.3.jar}.
     */
    public static JarName of(String fileName) {
        String name = withoutExtension(fileName);
        for (Matcher dash = VERSION_START.matcher(name); dash.find(); ) {
            String rest = name.substring(dash.end());
            if (!SHORT_NUMBER.matcher(rest).lookingAt()
                    || !LATER_VERSION.matcher(rest).find()) {
                return new JarName(name.substring(0, dash.start()), rest);
            }
        }
        return new JarName(name, "");
    }

    /**
     * The ids that a jar answers to: the one that Maven resolved, else the guess. A name may also lack its version, as
     * {@code log4j-1.2-api.jar} does, so all of it passes for an id too.
     */
    public static List<String> idsOf(Artifact jar) {
        Coordinates known = jar.coordinates();
        return List.of(known == null ? of(jar.name()).artifactId : known.artifact(), withoutExtension(jar.name()));
    }

    /**
     * The name as that of one of these artifacts; null if it is none's. An id may hold a number itself, so the longest
     * wins: {@code log4j-1.2-api-2.24.jar} is not version 1.2 of {@code log4j}. A whole file name passes for an id.
     */
    public static @Nullable JarName among(Collection<String> artifactIds, String fileName) {
        JarName found = null;
        for (String id : artifactIds) {
            if (fileName.startsWith(id) && id.length() > (found == null ? 0 : found.artifactId.length())) {
                Matcher rest = AFTER_ID.matcher(fileName.substring(id.length()));
                found = rest.matches() ? new JarName(id, Objects.requireNonNullElse(rest.group(1), "")) : found;
            }
        }
        return found;
    }

    /** What stays from one release to the next. It goes into fingerprints, so for a given name it must never change. */
    public static String stemOf(String fileName) {
        Matcher name = UP_TO_NUMBER.matcher(fileName);
        return OTHER_VERSION.matcher(name.matches() ? name.group(1) : fileName).replaceFirst("");
    }

    /** In Maven's order. Versions of two flavours, as Guava's {@code -jre} and {@code -android}, have none. */
    public boolean precedes(JarName other) {
        boolean alike =
                flavour().isEmpty() || other.flavour().isEmpty() || flavour().equals(other.flavour());
        return alike && isNumbered() && other.isNumbered() && release().compareTo(other.release()) < 0;
    }

    public boolean isAnotherVersionOf(JarName other) {
        return artifactId.equals(other.artifactId) && (precedes(other) || other.precedes(this));
    }

    /** The modules of one project mostly share the first word of their names, and their major version. */
    public boolean looksRelatedTo(JarName other) {
        return artifactId.split("-", 2)[0].equals(other.artifactId.split("-", 2)[0])
                && version.split("\\.", 2)[0].equals(other.version.split("\\.", 2)[0]);
    }

    private static String withoutExtension(String fileName) {
        return EXTENSION.matcher(fileName).replaceFirst("");
    }

    private boolean isNumbered() {
        return !version.isEmpty() && Character.isDigit(version.charAt(0));
    }

    private ComparableVersion release() {
        return new ComparableVersion(
                version.substring(0, version.length() - flavour().length()));
    }

    /** Maven sorts the qualifiers of a preview before the plain version, and any word that it does not know after it. */
    private String flavour() {
        String plain = version.replaceFirst("-\\p{Alpha}.*", "");
        boolean isFlavour = new ComparableVersion(version).compareTo(new ComparableVersion(plain)) > 0;
        return isFlavour ? version.substring(plain.length()) : "";
    }

    @Override
    public String toString() {
        return artifactId + " " + version;
    }
}
