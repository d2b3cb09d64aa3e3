package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.rules.GeneratedMethods;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Names the methods in whose code a lambda or a local or anonymous class stands, which its own name does not tell. */
final class EnclosingCode {
    private final Program program;
    private final Map<LinkedClass, String> aroundClasses = new HashMap<>();

    EnclosingCode(Program program) {
        this.program = program;
    }

    /** Innermost first, and by name alone, so that a new parameter changes nothing; empty for what has a name of its own throughout. */
    String of(Location subject) {
        LinkedClass type = subject.className() == null ? null : program.find(Names.internal(subject.className()));
        if (type == null) {
            return "";
        }
        String member = subject.member();
        String descriptor = subject.descriptor();
        String holder = member != null && descriptor != null && Fingerprints.isLambdaBody(member)
                ? nameOf(type, MemberKey.of(member, descriptor))
                : "";
        return holder + aroundClasses.computeIfAbsent(type, this::around);
    }

    private String around(LinkedClass innermost) {
        StringBuilder methods = new StringBuilder();
        Set<LinkedClass> seen = new HashSet<>();
        LinkedClass type = innermost;
        while (type != null && seen.add(type)) {
            Nesting nesting = type.info().nesting();
            LinkedClass outer = nesting.outer() == null ? null : program.find(nesting.outer());
            MemberKey method = outer == null || nesting.isNamed()
                    ? null
                    : type.readAgain().rareAttributes().enclosingMethod();
            if (outer != null && method != null) {
                methods.append(' ').append(nameOf(outer, method));
            }
            type = outer;
        }
        return methods.toString();
    }

    private static String nameOf(LinkedClass owner, MemberKey key) {
        Member method = owner.declaredMethod(key);
        Member author =
                method != null && Fingerprints.isLambdaBody(key.name()) ? GeneratedMethods.authorOf(method) : method;
        return author == null ? "" : author.key().name();
    }
}
