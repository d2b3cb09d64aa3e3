package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.input.Ear;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks each module of an ear as a program of its own. The workspace has them all on one class path. */
final class EarScan {
    private static final Loader SHARED = Loader.parentFirst(Loader.Tier.SHARED, "the ear");

    private final Map<Origin, Origin> identified = new LinkedHashMap<>();
    private final Set<Origin> modules = new HashSet<>();

    /** What was given beside the ears. */
    private final List<Origin> others;

    private EarScan(Workspace whole, List<Ear> ears) {
        whole.program().origins().forEach(origin -> identified.put(origin.whole(), origin));
        Map<Origin, Origin> rest = new LinkedHashMap<>(identified);
        for (Ear ear : ears) {
            ear.roots().forEach(root -> rest.remove(root.whole()));
            ear.parts().forEach(part -> part.code().forEach(root -> modules.add(root.whole())));
        }
        others = List.copyOf(rest.values());
    }

    /** The same as {@link Scan#check}; {@code enclosing} gets the code around each subject. */
    static Scan.Outcome check(
            Workspace whole, List<Ear> ears, List<Problem> declared, Map<Location, String> enclosing) {
        EarScan scan = new EarScan(whole, ears);
        Map<String, Ear.Part> parts = new LinkedHashMap<>();
        for (Ear ear : ears) {
            ear.parts()
                    .forEach(part -> parts.put(ears.size() == 1 ? part.name() : ear.name() + "/" + part.name(), part));
        }
        ModuleProblems problems = new ModuleProblems(List.copyOf(parts.keySet()));
        int unchecked = 0;
        for (Map.Entry<String, Ear.Part> part : parts.entrySet()) {
            Map<Origin, Origin> own = new HashMap<>();
            List<Origin> origins = scan.originsOf(part.getValue(), own);
            Ownership ownership = whole.program().ownership().forViews(own);
            if (origins.stream().anyMatch(ownership::hasOwnClasses)) {
                Workspace workspace = whole.relinked(origins, ownership);
                Scan.Outcome outcome = Scan.check(workspace, List.of());
                EnclosingCode code = new EnclosingCode(workspace.program());
                outcome.problems().forEach(problem -> enclosing.computeIfAbsent(problem.subject(), code::of));
                problems.add(part.getKey(), outcome.problems());
                unchecked += outcome.uncheckedReferences();
            }
        }
        return new Scan.Outcome(ModulePrograms.join(problems.list(), declared), unchecked);
    }

    /** Notes in {@code own} each root that may be own code in this part, with the root that it is a view of. */
    private List<Origin> originsOf(Ear.Part part, Map<Origin, Origin> own) {
        List<Origin> origins = new ArrayList<>();
        List<Origin> war = part.code().stream()
                .filter(root -> !part.shared().contains(root))
                .toList();
        for (Origin root : ModulePrograms.join(war, part.shared())) {
            Origin known = identified.get(root.whole());
            if (known != null) {
                Origin view = known.in(war.contains(root) ? Loader.WAR : SHARED);
                // Another module is judged in its own turn, and here only where this one reaches it.
                if (part.code().contains(root) || !modules.contains(root.whole())) {
                    own.put(view, known);
                    origins.add(view);
                } else {
                    origins.add(view.asLibrary());
                }
            }
        }
        for (Origin other : others) {
            Origin view = other.loader().tier() == Loader.Tier.PROVIDED ? other : other.in(SHARED);
            own.put(view, other);
            origins.add(view);
        }
        return origins;
    }
}
