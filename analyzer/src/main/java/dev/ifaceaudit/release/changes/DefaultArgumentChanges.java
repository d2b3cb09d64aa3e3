package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import java.util.List;

/**
 * Finds Kotlin functions that lost their default arguments. A call that leaves an argument out goes to a synthetic
 * method, which takes a mask of what was left out.
 */
final class DefaultArgumentChanges {
    private static final String SUFFIX = "$default";

    private DefaultArgumentChanges() {}

    static void compare(TypePair pair) {
        if (!KotlinDeclarations.isKotlin(pair.old())) {
            return;
        }
        for (MethodInfo method : pair.old().info().methods()) {
            MemberKey stub = stubOf(pair.old(), method);
            if (pair.old().declaredMethod(stub) != null
                    && Resolver.method(pair.now(), stub) == null
                    && Resolver.method(pair.now(), method.key()) != null
                    && pair.now().isComplete()) {
                observe(pair, method);
            }
        }
    }

    private static void observe(TypePair pair, MethodInfo method) {
        for (MemberView old : pair.oldView().methods(method.name())) {
            Harm harm = Harm.toBoth(pair.usersOf(old), JvmError.NO_SUCH_METHOD);
            if (old.key().equals(method.key())
                    && harm.isBreak()
                    && !pair.before().excluded().covers(old.member())) {
                pair.observe(ChangeKind.PARAMETERS_CHANGED, old, null, harm, "no longer has default arguments");
            }
        }
    }

    private static MemberKey stubOf(LinkedClass owner, MethodInfo method) {
        List<String> parameters = method.descriptor().parameters();
        String masked = String.join("", parameters) + "I".repeat((parameters.size() + Integer.SIZE - 1) / Integer.SIZE);
        if (method.key().isConstructor()) {
            return MemberKey.of(method.name(), "(" + masked + "Lkotlin/jvm/internal/DefaultConstructorMarker;)V");
        }
        String receiver = method.isStatic() ? "" : "L" + owner.name() + ";";
        return MemberKey.of(
                method.name() + SUFFIX,
                "(" + receiver + masked + "Ljava/lang/Object;)"
                        + method.descriptor().result());
    }
}
