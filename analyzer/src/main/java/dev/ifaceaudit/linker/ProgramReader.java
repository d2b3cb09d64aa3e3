package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.bytecode.parse.ClassParser;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides which class file wins each name, and has the store parse the winners that are new to it, in parallel. */
public final class ProgramReader {

    private final JarStore store;
    private final Omissions omissions;

    public ProgramReader(JarStore store, Omissions omissions) {

        this.store = store;
        this.omissions = omissions;
    }

    /** The origins are those of {@link JarStore#classPath}. */
    public Program read(List<Origin> origins, Ownership ownership) {
        int files = origins.stream().mapToInt(origin -> origin.classes().size()).sum();
        Symbols symbols = store.symbols(files);
        Map<String, Definition> definitions = new LinkedHashMap<>(files * 4 / 3 + 1);
        List<MaskedCopy> copies = new ArrayList<>();
        for (Origin origin : origins) {
            for (ClassEntry file : loadable(origin, ownership)) {
                Definition winner = definitions.putIfAbsent(
                        file.name(), new Definition(origin, file, ownership.isOwn(origin, file.name())));
                if (winner != null) {
                    copies.add(new MaskedCopy(winner, origin, file.entry()));
                }
            }
        }
        store.workers().mapPerThread(List.copyOf(definitions.values()), () -> {
            ClassParser parser = new ClassParser(symbols);
            return winner -> winner.file().parse(parser);
        });
        return new Program(origins, ownership, definitions, copies, store);
    }

    private List<ClassEntry> loadable(Origin origin, Ownership ownership) {
        List<ClassEntry> files = new ArrayList<>(store.parsed(origin).classes());
        if (files.size() > origin.classes().size()) {
            files.removeIf(file -> !origin.classes().containsKey(file.name()));
        }
        if (!isJdkModule(origin)) {
            files.removeIf(file -> store.jdk().hides(file.name()));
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
