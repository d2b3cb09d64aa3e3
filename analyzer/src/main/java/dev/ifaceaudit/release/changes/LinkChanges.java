package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.JvmError;

/** Finds the {@link Link}s that the JVM no longer resolves. */
final class LinkChanges {
    private LinkChanges() {}

    static void compare(TypePair pair) {
        for (Link link : pair.before().languageOf(pair.old()).linksOf(pair.old())) {
            Harm harm = harmOf(pair, link);
            if (harm.isBreak() && !pair.before().excluded().covers(link.declaration())) {
                pair.charge(link.kind(), link.declaration().key(), harm, link.loss());
            }
        }
    }

    static Harm harmOf(TypePair pair, Link link) {
        return resolve(pair, link)
                .through(link.target().owner().name(), link.target().key());
    }

    private static Harm resolve(TypePair pair, Link link) {
        Member target = link.target();
        LinkedClass owner = pair.after().program().find(target.owner().name());
        if (owner == null) {
            return Harm.toBinary(link.users(), JvmError.NO_CLASS_DEF_FOUND)
                    .when(pair.after().program().isAbsent(target.owner().name()));
        }
        boolean isMethod = target.key().descriptor().isMethod();
        Member found = isMethod ? Resolver.method(owner, target.key()) : Resolver.field(owner, target.key());
        if (found == null || (target.key().isConstructor() && found.owner() != owner)) {
            boolean isCertain = owner.isComplete()
                    || target.key().isConstructor()
                    || (isMethod && target.isStatic() && (owner.isInterface() || owner.hasKnownSuperclasses()));
            return Harm.toBinary(link.users(), isMethod ? JvmError.NO_SUCH_METHOD : JvmError.NO_SUCH_FIELD)
                    .when(isCertain);
        }
        Accessibility access = Accessibility.of(found.access());
        return Harm.toBinary(OldBinaries.deniedBy(access, link.users()), JvmError.ILLEGAL_ACCESS)
                .when(access.isBelow(Accessibility.of(target.access())))
                .and(Harm.toBinary(link.users(), JvmError.INCOMPATIBLE_CLASS_CHANGE)
                        .when(found.isStatic() != target.isStatic()));
    }
}
