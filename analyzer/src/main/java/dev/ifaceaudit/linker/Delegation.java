package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which class files each loader of a chain defines, and which it passes over. */
final class Delegation {
    private final Map<Loader.Tier, Map<String, Definition>> byLoader = new EnumMap<>(Loader.Tier.class);
    private final List<Map<String, Definition>> childrenFirst = new ArrayList<>();
    private final List<MaskedCopy> maskedCopies = new ArrayList<>();
    private final List<MaskedCopy> copiesInOtherLoaders = new ArrayList<>();

    Delegation(List<Origin> origins, Ownership ownership, Function<Origin, List<ClassEntry>> loadable) {
        for (Loader.Tier tier : Loader.Tier.values()) {
            List<Origin> roots = origins.stream()
                    .filter(origin -> origin.loader().tier() == tier)
                    .toList();
            if (!roots.isEmpty()) {
                Map<String, Definition> defined = define(roots, ownership, loadable);
                byLoader.put(tier, defined);
                childrenFirst.add(0, defined);
            }
        }
    }

    /** Parents first. */
    Map<Loader.Tier, Map<String, Definition>> byLoader() {
        return byLoader;
    }

    /** The application's first. */
    List<Definition> definitions() {
        List<Definition> all = new ArrayList<>();
        childrenFirst.forEach(defined -> all.addAll(defined.values()));
        return all;
    }

    List<MaskedCopy> maskedCopies() {
        return maskedCopies;
    }

    List<MaskedCopy> copiesInOtherLoaders() {
        return copiesInOtherLoaders;
    }

    private Map<String, Definition> define(
            List<Origin> roots, Ownership ownership, Function<Origin, List<ClassEntry>> loadable) {
        Loader loader = roots.stream()
                .map(Origin::loader)
                .filter(Loader::childFirst)
                .findFirst()
                .orElse(roots.get(0).loader());
        int files = roots.stream().mapToInt(origin -> origin.classes().size()).sum();
        Map<String, Definition> defined = new LinkedHashMap<>(files * 4 / 3 + 1);
        for (Origin origin : roots) {
            for (ClassEntry file : loadable.apply(origin)) {
                Definition above = inParents(file.name());
                if (above != null && loader.asksParentFirst(file.name())) {
                    copiesInOtherLoaders.add(new MaskedCopy(above, origin, file.entry()));
                    continue;
                }
                Definition own = new Definition(origin, file, ownership.isOwn(origin, file.name()));
                Definition winner = defined.putIfAbsent(file.name(), own);
                if (winner != null) {
                    maskedCopies.add(new MaskedCopy(winner, origin, file.entry()));
                } else if (above != null) {
                    copiesInOtherLoaders.add(
                            new MaskedCopy(own, above.origin(), above.file().entry()));
                }
            }
        }
        return defined;
    }

    private @Nullable Definition inParents(String name) {
        Definition found = null;
        for (int i = 0; found == null && i < childrenFirst.size(); i++) {
            found = childrenFirst.get(i).get(name);
        }
        return found;
    }
}
