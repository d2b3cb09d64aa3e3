package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Searches all code of a class path, reached or not. Few scans ask, so there is no index. */
public final class Users {
    private Users() {}

    /** The methods that have such a reference, in class path order. */
    public static List<Member> of(Program program, Predicate<Reference> wanted) {
        List<Member> users = new ArrayList<>();
        for (LinkedClass type : program.classes()) {
            Methods methods = type.info().methods();
            if (has(methods.allCode(), wanted)) {
                methods.stream()
                        .filter(method -> has(method.body(), wanted))
                        .forEach(method -> users.add(new Member(type, method)));
            }
        }
        return users;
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
