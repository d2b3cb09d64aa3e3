package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A library that some module has at an earlier release than before. No edit need name it: a pin in a parent or a shared
 * property reaches further than it says.
 *
 * @param decided whether the build or its BOM names that release, and not merely the POM of another library
 */
record Lowered(Coordinates from, String to, boolean decided) {
    static List<Lowered> between(Project before, Project after) {
        Map<List<String>, Coordinates> earlier = new HashMap<>();
        for (ProjectModule module : before.modules()) {
            module.chains().stream()
                    .flatMap(chain -> Stream.ofNullable(chain.artifact().coordinates()))
                    .forEach(artifact -> earlier.put(placeOf(artifact, module), artifact));
        }
        List<Lowered> lowered = new ArrayList<>();
        for (ProjectModule module : after.modules()) {
            for (DependencyChain chain : module.chains()) {
                Coordinates now = chain.artifact().coordinates();
                Coordinates was = now == null ? null : earlier.get(placeOf(now, module));
                if (now != null && was != null && Releases.compare(now.version(), was.version()) < 0) {
                    Decision decision = chain.decision();
                    lowered.add(new Lowered(
                            was,
                            now.version(),
                            decision != null && decision.of().equals(now)));
                }
            }
        }
        return lowered;
    }

    String sentence() {
        return from.key() + " goes down from " + from.version() + " to " + to + ".";
    }

    private static List<String> placeOf(Coordinates artifact, ProjectModule module) {
        return List.of(module.name(), artifact.key(), artifact.classifier());
    }
}
