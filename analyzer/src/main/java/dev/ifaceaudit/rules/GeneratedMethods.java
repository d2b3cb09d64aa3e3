package dev.ifaceaudit.rules;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leads from a method that a compiler made, such as the body of a lambda, to the one that a person wrote. */
public final class GeneratedMethods {
    private GeneratedMethods() {}

    /** The method itself if a person wrote it; null if no written method of its class leads to it. */
    public static @Nullable Member authorOf(Member method) {
        Set<Member> seen = new HashSet<>();
        Member current = method;
        while (current != null && isGenerated(current)) {
            current = seen.add(current) ? referrer(current) : null;
        }
        return current;
    }

    /** Kotlin does not mark the bodies of its lambdas as synthetic. */
    private static boolean isGenerated(Member method) {
        return method.isSynthetic()
                || (method.isPrivate() && method.key().name().contains("$lambda"));
    }

    private static @Nullable Member referrer(Member method) {
        LinkedClass owner = method.owner();
        for (MethodInfo other : owner.info().methods()) {
            for (Reference reference : other.body().references()) {
                if (reference.hasMember()
                        && reference.member().equals(method.key())
                        && reference.owner().equals(owner.name())
                        && !other.name().equals("$deserializeLambda$")) {
                    return new Member(owner, other);
                }
            }
        }
        return null;
    }
}
