package dev.ifaceaudit.query;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.declared.TypeNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the type that a user means: by its full name, or by as much of its end as tells it from the others. */
final class TypeLookup {
    private static final int MOST_LISTED = 8;

    private final Program program;
    private final TypeNames names;

    TypeLookup(Generics generics) {
        this.program = generics.program();
        this.names = new TypeNames(generics);
    }

    /**
     * Own code wins over libraries and the JDK.
     *
     * @param otherWords further names that a mistyped one may have been meant as
     * @throws UsageException if no type has the name, or several have
     * @throws InputException if its class file is damaged
     */
    LinkedClass find(String written, Collection<String> otherWords) {
        String name = dotted(written);
        LinkedClass named = names.find(written);
        if (named != null && dotted(named.name()).equals(name)) {
            return named;
        }
        rejectDamaged(name);
        Set<LinkedClass> known = knownTypes();
        List<LinkedClass> matches = Stream.concat(
                        Stream.ofNullable(named),
                        known.stream().filter(type -> dotted(type.name()).endsWith("." + name)))
                .distinct()
                .toList();
        List<LinkedClass> own = matches.stream().filter(LinkedClass::isOwn).toList();
        List<LinkedClass> best = own.isEmpty() ? matches : own;
        if (best.size() == 1) {
            return best.get(0);
        } else if (best.size() > 1) {
            String first = best.stream()
                    .map(LinkedClass::toString)
                    .sorted()
                    .limit(MOST_LISTED)
                    .collect(Collectors.joining(", "));
            throw new UsageException(
                    "'" + written + "' names " + best.size() + " types; write the one that you mean in full: " + first
                            + (best.size() > MOST_LISTED ? ", ..." : ""));
        }
        List<String> words = new ArrayList<>(otherWords);
        if (!name.contains(".")) {
            known.forEach(type -> words.add(Names.unqualified(type.name())));
        }
        throw new UsageException(names.absence(written, words));
    }

    private void rejectDamaged(String name) {
        for (Definition definition : program.definitions()) {
            if (definition.parsed().info() == null && dotted(definition.name()).equals(name)) {
                throw new InputException(
                        definition.origin(),
                        "cannot read " + Names.binary(definition.name()) + ": "
                                + definition.parsed().damage());
            }
        }
    }

    /** The JDK's classes are not listed, but those that the class path extends are at hand. */
    private Set<LinkedClass> knownTypes() {
        Set<LinkedClass> known = new LinkedHashSet<>(program.classes());
        program.classes().forEach(type -> known.addAll(type.supertypes()));
        return known;
    }

    private static String dotted(String name) {
        return name.replace('/', '.').replace('$', '.');
    }
}
