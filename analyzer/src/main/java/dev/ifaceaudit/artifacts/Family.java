package dev.ifaceaudit.artifacts;

import dev.ifaceaudit.frameworks.Umbrellas;

/**
 * Artifacts that are released together, as far as their names tell: Jackson's modules, or those of the AWS SDK.
 *
 * @param project the first three parts of the group, so that {@code jackson.core} and {@code jackson.datatype} are one
 * @param line the major and minor version
 */
public record Family(String project, String line) {
    public static Family of(Coordinates member) {
        String prefix = member.group().replaceFirst("^((?:[^.]*\\.){2}[^.]*)\\..*", "$1");
        String project = Umbrellas.contains(member.group())
                ? member.key()
                : Umbrellas.contains(prefix) ? member.group() : prefix;
        return new Family(project, member.version().replaceFirst("^(\\d+\\.\\d+).*", "$1"));
    }

    /** Whether the two are of one project and one major version, and so would best be at one release. */
    public static boolean related(Coordinates one, Coordinates other) {
        return of(one).project.equals(of(other).project) && one.major().equals(other.major());
    }
}
