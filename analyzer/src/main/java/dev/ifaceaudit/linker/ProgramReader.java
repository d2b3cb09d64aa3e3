package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ClassParser;
import dev.ifaceaudit.bytecode.Depth;
import dev.ifaceaudit.bytecode.ParsedClass;
import dev.ifaceaudit.bytecode.Symbols;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Decides which class file wins each name, and reads the winners in parallel. */
public final class ProgramReader {
    private final Jdk jdk;
    private final CommonGround common;
    private final Workers workers;
    private final Consumer<String> notices;

    private record Candidate(String name, Origin origin, Entry entry) {}

    public ProgramReader(Jdk jdk, CommonGround common, Workers workers, Consumer<String> notices) {
        this.jdk = jdk;
        this.common = common;
        this.workers = workers;
        this.notices = notices;
    }

    public Program read(List<Origin> origins, Ownership ownership) {
        List<Candidate> winners = new ArrayList<>();
        List<Candidate> masked = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Origin origin : origins) {
            boolean replacesModule = isJdkModule(origin);
            int hidden = 0;
            for (Map.Entry<String, Entry> file : origin.classes().entrySet()) {
                if (!replacesModule && jdk.hides(file.getKey())) {
                    hidden++;
                } else {
                    (taken.add(file.getKey()) ? winners : masked)
                            .add(new Candidate(file.getKey(), origin, file.getValue()));
                }
            }
            if (hidden > 0 && ownership.isWhollyOwn(origin)) {
                notices.accept(origin + ": " + hidden + (hidden == 1 ? " class is" : " classes are")
                        + " in a package of the JDK, which wins; not audited");
            }
        }

        Symbols symbols = common.symbols(winners.size());
        // The class path holds these names already, so the model shares them.
        winners.forEach(file -> symbols.name(file.name()));
        List<Definition> read = workers.mapPerThread(winners, () -> {
            ClassParser parser = new ClassParser(symbols);
            return file -> define(file, ownership.isOwn(file.origin(), file.name()), parser);
        });
        Map<String, Definition> definitions = new LinkedHashMap<>(read.size() * 2);
        read.forEach(definition -> definitions.put(definition.name(), definition));
        List<MaskedCopy> copies = new ArrayList<>();
        for (Candidate file : masked) {
            copies.add(
                    new MaskedCopy(Objects.requireNonNull(definitions.get(file.name())), file.origin(), file.entry()));
        }
        return new Program(origins, ownership, jdk, definitions, copies, common);
    }

    private static Definition define(Candidate file, boolean own, ClassParser parser) {
        ParsedClass parsed = parser.parse(file.entry().read(), own ? Depth.OWN_CODE : Depth.CODE);
        return new Definition(file.name(), file.origin(), file.entry(), own, parsed);
    }

    /** An input that is one of the JDK's own modules is audited in that module's place. */
    private boolean isJdkModule(Origin origin) {
        return origin.role() == Origin.Role.INPUT
                && origin.resources().containsKey("module-info.class")
                && origin.classes().keySet().stream().allMatch(jdk::hides);
    }
}
