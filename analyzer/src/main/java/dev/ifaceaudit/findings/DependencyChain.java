package dev.ifaceaudit.findings;

import java.util.List;

/**
 * How a jar came to be on the class path, where it was resolved from Maven coordinates.
 *
 * @param origin the jar's file name
 * @param path the coordinates from an input down to the jar's own
 * @param overruled the other versions of it that were asked for, and lost
 */
public record DependencyChain(String origin, List<String> path, List<Overruled> overruled) {

    /** A version, and the coordinates of the artifact that asks for it. */
    public record Overruled(String version, String wantedBy) {}

    public DependencyChain {
        path = List.copyOf(path);
        overruled = List.copyOf(overruled);
    }

    /** Whether the finding is about this jar. A jar that shares its name with another has folders before it. */
    boolean concerns(Finding finding) {
        Location target = finding.target();
        String other = finding.explanation().conflictsWith();
        return origin.equals(finding.subject().origin())
                || (target != null && origin.equals(target.origin()))
                || (other != null && (other.equals(origin) || other.endsWith("/" + origin)));
    }
}
