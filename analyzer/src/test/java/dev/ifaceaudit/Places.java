package dev.ifaceaudit;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Location;

/** Locations that a test can spell out, although its jars lie in a temporary folder. */
public final class Places {
    private Places() {}

    public static Location of(
            String className, String member, String descriptor, String jar, String source, Integer line) {
        return Location.ofMember(className, member, descriptor, Artifact.named(jar))
                .inSource(source, line);
    }

    /** The same place, with its jar known by name alone. */
    public static Location byName(Location place) {
        return new Location(
                place.className(),
                place.member(),
                place.descriptor(),
                Artifact.named(place.origin()),
                place.position());
    }
}
