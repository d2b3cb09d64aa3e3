package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.modules.ModuleGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Has the store parse the class files that win their names and are new to it, in parallel. */
public final class ProgramReader {

    private final JarStore store;
    private final Omissions omissions;

    public ProgramReader(JarStore store, Omissions omissions) {

        this.store = store;
        this.omissions = omissions;
    }

    /** The origins are those of {@link JarStore#classPath}. */
    public Program read(List<Origin> origins, Ownership ownership, ModuleGraph modules) {
        store.expect(
                origins.stream().mapToInt(origin -> origin.classes().size()).sum());
        Delegation delegation = new Delegation(origins, ownership, origin -> loadable(origin, ownership, modules));
        noteOwnCodeHiddenByParents(delegation, ownership);
        store.parse(delegation.definitions());
        return new Program(origins, ownership, delegation, store, modules);
    }

    private void noteOwnCodeHiddenByParents(Delegation delegation, Ownership ownership) {
        Map<List<Origin>, Integer> hidden = new LinkedHashMap<>();
        for (MaskedCopy copy : delegation.copiesInOtherLoaders()) {
            if (copy.isHiddenByParent()
                    && ownership.isOwn(copy.origin(), copy.winner().name())) {
                hidden.merge(List.of(copy.origin(), copy.winner().origin()), 1, Integer::sum);
            }
        }
        hidden.forEach((pair, count) -> {
            String reason = count + (count == 1 ? " class is" : " classes are") + " also in " + pair.get(1) + " of "
                    + pair.get(1).loader().name() + ", which is asked first; not audited";
            omissions.add(pair.get(0), reason, pair.get(0) + ": " + reason);
        });
    }

    private List<ClassEntry> loadable(Origin origin, Ownership ownership, ModuleGraph modules) {
        List<ClassEntry> files = new ArrayList<>(store.parsed(origin).classes());
        if (files.size() > origin.classes().size()) {
            files.removeIf(file -> !origin.classes().containsKey(file.name()));
        }
        if (!isJdkModule(origin)) {
            files.removeIf(file -> store.jdk().hides(file.name()) && !modules.lacksInJdk(Names.packageOf(file.name())));
        }
        int hidden = origin.classes().size() - files.size();
        if (hidden > 0 && ownership.isWhollyOwn(origin)) {
            String reason = hidden + (hidden == 1 ? " class is" : " classes are")
                    + " in a package of the JDK, which wins; not audited";
            omissions.add(origin, reason, origin + ": " + reason);
        }
        return files;
    }

    /** An input that is one of the JDK's own modules is audited in that module's place. */
    private boolean isJdkModule(Origin origin) {
        return origin.role() == Origin.Role.INPUT
                && origin.resources().containsKey("module-info.class")
                && origin.classes().keySet().stream().allMatch(store.jdk()::hides);
    }
}
