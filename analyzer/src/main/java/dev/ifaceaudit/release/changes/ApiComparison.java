package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.List;

/** Compares the APIs of two releases, as their clients see them. */
public final class ApiComparison {
    private ApiComparison() {}

    /**
     * The API is that of each program's own code. Class files are read again, so both programs must still be open.
     *
     * @throws InputException if a module descriptor is damaged
     */
    public static ApiChanges compare(Generics before, Generics after, ApiBounds exclusions, Workers workers) {
        List<Release> sides = workers.map(List.of(before, after), side -> new Release(side, exclusions));
        Releases releases = Releases.of(sides.get(0), sides.get(1));
        TypeChanges presence = new TypeChanges(releases);
        List<Observation> observations = new ArrayList<>(presence.additions());
        workers.map(releases.before().api(), presence::ofOld).forEach(observations::addAll);
        List<Change> changes = new ArrayList<>(ModuleChanges.between(releases.before(), releases.after()));
        changes.addAll(new Causes(releases.before(), releases.after()).changesOf(observations, workers));
        return new ApiChanges(
                releases.before().api().size(),
                releases.after().api().size(),
                changes,
                releases.missingClasses().unchecked());
    }
}
