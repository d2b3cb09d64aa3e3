package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Searches all code of a class path, reached or not. Few scans ask, so there is no index. */
public final class Users {
    private Users() {}

    /** The methods that have such a reference, in class path order. */
    public static List<Member> of(Program program, Predicate<Reference> wanted) {
        return of(program, type -> method -> true, wanted);
    }

    /** The same among some methods of each class, which are given by their indexes. */
    static List<Member> of(Program program, Function<LinkedClass, IntPredicate> among, Predicate<Reference> wanted) {
        return select(program, type -> {
            IntPredicate counts = among.apply(type);
            Methods methods = type.info().methods();
            return index -> counts.test(index) && has(methods.bodyAt(index), wanted);
        });
    }

    /** The methods that name a class in a string or a literal. This looks at no code. */
    static List<Member> namingClasses(Program program) {
        return select(program, type -> index -> type.info().methods().hasTrait(index, Body.NAMES_CLASS));
    }

    private static List<Member> select(Program program, Function<LinkedClass, IntPredicate> wanted) {
        List<Member> found = new ArrayList<>();
        for (LinkedClass type : program.classes()) {
            Methods methods = type.info().methods();
            IntPredicate isWanted = wanted.apply(type);
            for (int i = 0; i < methods.size(); i++) {
                if (isWanted.test(i)) {
                    found.add(new Member(type, methods.get(i)));
                }
            }
        }
        return found;
    }

    private static boolean has(Body code, Predicate<Reference> wanted) {
        for (int i = 0; i < code.size(); i++) {
            if (wanted.test(code.reference(i))) {
                return true;
            }
        }
        return false;
    }
}
