package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.JvmError;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the JVM makes of a reference that was compiled against the old release (JVMS 5.4.3, 5.4.4). */
final class OldBinaries {
    private OldBinaries() {}

    /** The harm to those who use a member. A constant is inlined, so nothing refers to it (JLS 13.1). */
    static Harm using(TypePair pair, MemberView old, Set<Client> users) {
        boolean isField = old.isField();
        if (isConstant(old)) {
            return Harm.NONE;
        }
        Member found = isField ? Resolver.field(pair.now(), old.key()) : Resolver.method(pair.now(), old.key());
        if (found == null) {
            return Harm.toBinary(users, isField ? JvmError.NO_SUCH_FIELD : JvmError.NO_SUCH_METHOD)
                    .when(pair.knowsAllSourcesOf(old));
        }
        if (!isField && isHidden(found) && isHidden(Resolver.method(pair.old(), old.key()))) {
            // The call did not link on the old release either.
            return Harm.NONE;
        }
        Harm denied = Harm.toBinary(deniedBy(Accessibility.of(found.access()), users), JvmError.ILLEGAL_ACCESS);
        return denied.and(
                Harm.toBinary(users, JvmError.INCOMPATIBLE_CLASS_CHANGE).when(found.isStatic() != old.isStatic()));
    }

    /** The harm to those who write a field, if the JVM now finds a final one. It searches interfaces first. */
    static Harm writing(TypePair pair, MemberView old, Set<Client> users) {
        Member found = Resolver.field(pair.now(), old.key());
        return Harm.toBinary(users, JvmError.ILLEGAL_ACCESS).when(!old.isFinal() && found != null && found.isFinal());
    }

    /** A superclass's inaccessible method that the JVM finds before an interface's, though javac passes it by. */
    static @Nullable Member shadowOf(TypePair pair, MemberView old, MemberView now) {
        Member found = now.owner().isInterface() ? Resolver.method(pair.now(), old.key()) : null;
        return isHidden(found) ? found : null;
    }

    private static boolean isHidden(@Nullable Member member) {
        return member != null && Accessibility.of(member.access()) == Accessibility.HIDDEN;
    }

    static Set<Client> deniedBy(Accessibility visibility, Set<Client> users) {
        return visibility == Accessibility.HIDDEN
                ? users
                : Harm.clients(visibility == Accessibility.PROTECTED && users.contains(Client.CALLERS), false);
    }

    static boolean isConstant(MemberView member) {
        return member.isFinal() && member.member().info() instanceof FieldInfo field && field.constant() != null;
    }
}
