package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.bytecode.flow.Assignment;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Erasure keeps only the first bound of {@code T extends A & B}, and javac does not always cast such a value to B. */
final class FurtherBounds {
    /** JVMS 4.7.9.1: a colon right after a type starts a further bound. */
    private static final Pattern BOUND = Pattern.compile(";:L([^;<]+)");

    private FurtherBounds() {}

    /** Whether a type variable in scope can have given the value the type that it is used as. */
    static boolean promise(Assignment assignment, Member method, Program program) {
        // An array of T is erased to an array of its first bound.
        String expected = Names.elementClass(assignment.expected());
        return !assignment.exact()
                && expected != null
                && inScopeOf(method).stream()
                        .map(bound -> program.find(method.owner(), bound))
                        .anyMatch(bound -> bound != null && bound.isSubtypeOf(expected));
    }

    private static List<String> inScopeOf(Member method) {
        StringBuilder signatures = new StringBuilder().append(method.method().signature());
        Set<LinkedClass> seen = new HashSet<>();
        for (LinkedClass type = method.owner(); type != null && seen.add(type); ) {
            signatures.append(' ').append(type.info().signature());
            type = type.outer();
        }
        return BOUND.matcher(signatures).results().map(bound -> bound.group(1)).toList();
    }
}
