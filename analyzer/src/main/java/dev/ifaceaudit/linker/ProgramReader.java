package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassParser;
import dev.ifaceaudit.bytecode.ParsedJar.ClassEntry;
import dev.ifaceaudit.bytecode.Symbols;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Decides which class file wins each name, and has the store parse the winners that are new to it, in parallel. */
public final class ProgramReader {
    private final Jdk jdk;
    private final JarStore store;
    private final Consumer<String> notices;

    private record Candidate(Origin origin, ClassEntry file) {}

    public ProgramReader(JarStore store, Consumer<String> notices) {
        this.jdk = store.jdk();
        this.store = store;
        this.notices = notices;
    }

    /** The origins are those of {@link JarStore#classPath}. */
    public Program read(List<Origin> origins, Ownership ownership) {
        int files = origins.stream().mapToInt(origin -> origin.classes().size()).sum();
        Symbols symbols = store.symbols(files);
        List<Candidate> winners = new ArrayList<>(files);
        List<Candidate> masked = new ArrayList<>();
        Set<String> taken = new HashSet<>(files * 4 / 3 + 1);
        for (Origin origin : origins) {
            for (ClassEntry file : loadable(origin, ownership)) {
                (taken.add(file.name()) ? winners : masked).add(new Candidate(origin, file));
            }
        }
        List<Definition> read = store.workers().mapPerThread(winners, () -> {
            ClassParser parser = new ClassParser(symbols);
            return winner -> define(winner.origin(), winner.file(), ownership, parser);
        });
        Map<String, Definition> definitions = new LinkedHashMap<>(read.size() * 2);
        read.forEach(definition -> definitions.put(definition.name(), definition));
        List<MaskedCopy> copies = new ArrayList<>();
        for (Candidate copy : masked) {
            Definition winner =
                    Objects.requireNonNull(definitions.get(copy.file().name()));
            copies.add(new MaskedCopy(winner, copy.origin(), copy.file().entry()));
        }
        return new Program(origins, ownership, definitions, copies, store);
    }

    private List<ClassEntry> loadable(Origin origin, Ownership ownership) {
        List<ClassEntry> files = new ArrayList<>(store.parsed(origin).classes());
        if (files.size() > origin.classes().size()) {
            files.removeIf(file -> !origin.classes().containsKey(file.name()));
        }
        if (!isJdkModule(origin)) {
            files.removeIf(file -> jdk.hides(file.name()));
        }
        int hidden = origin.classes().size() - files.size();
        if (hidden > 0 && ownership.isWhollyOwn(origin)) {
            notices.accept(origin + ": " + hidden + (hidden == 1 ? " class is" : " classes are")
                    + " in a package of the JDK, which wins; not audited");
        }
        return files;
    }

    private static Definition define(Origin origin, ClassEntry file, Ownership ownership, ClassParser parser) {
        return new Definition(
                file.name(), origin, file.entry(), ownership.isOwn(origin, file.name()), file.parsed(parser));
    }

    /** An input that is one of the JDK's own modules is audited in that module's place. */
    private boolean isJdkModule(Origin origin) {
        return origin.role() == Origin.Role.INPUT
                && origin.resources().containsKey("module-info.class")
                && origin.classes().keySet().stream().allMatch(jdk::hides);
    }
}
