package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.JvmError;
import java.util.List;
import java.util.Set;

/** Charges what happens to the methods that Scala's compiler makes to the declarations that they serve. */
record ScalaHelperChanges(TypePair pair, ScalaView before) {

    void compare() {
        LinkedClass old = pair.old();
        if (before.classes().unread().containsKey(old)) {
            return;
        }
        for (LinkedClass declarer : old.hierarchy()) {
            if (ScalaClasses.isScala(declarer)
                    && (declarer == old || (declarer.isOwn() && !pair.before().isApi(declarer)))) {
                ScalaMembers.methodsOf(declarer)
                        .filter(method -> ScalaMembers.isHelper(method) && !method.isStatic())
                        .forEach(method -> check(declarer, method));
            }
        }
        LinkedClass object = before.classes().objectOf(old);
        if (object != null) {
            ScalaMembers.methodsOf(object).filter(ScalaMembers::isHelper).forEach(method -> check(old, method));
        }
        before.helpersOf(old).forEach(this::checkClass);
    }

    private static boolean lostOn(LinkedClass type, Member method) {
        return Resolver.method(type, method.key()) == null && type.isComplete();
    }

    private void check(LinkedClass declarer, Member method) {
        if (!method.isPublic() || (method.owner() == declarer && !lostOn(pair.now(), method))) {
            return;
        }
        boolean isOwnMethod = method.owner() == declarer;
        Harm harm = isOwnMethod
                ? Harm.toBinary(Harm.CALLERS, JvmError.NO_SUCH_METHOD)
                        .through(pair.old().name(), method.key())
                : LinkChanges.harmOf(pair, new Link(method, method, Harm.CALLERS, ChangeKind.METHOD_REMOVED, ""));
        ScalaMembers.Helper helper = harm.isBreak() ? before.members().helperIn(declarer, method) : null;
        if (helper == null || !isUsed(helper.served()) || wentWithSupertype(helper.served())) {
            return;
        }
        Member served = helper.served();
        if (helper.parameter() == 0) {
            pair.charge(
                    ChangeKind.PARAMETERS_CHANGED,
                    served.key(),
                    harm,
                    "lost its variant " + method.key().name());
        } else if (pair.hasBreak(served.key())) {
            pair.charge(ChangeKind.PARAMETERS_CHANGED, served.key(), harm, "lost a default argument");
        } else {
            Harm source = ScalaSourceChanges.TO_CALLERS.when(!isStillOptional(helper));
            pair.charge(
                    ChangeKind.PARAMETERS_CHANGED,
                    served.key(),
                    harm.and(source),
                    "lost the default of parameter " + helper.parameter());
        }
    }

    private boolean wentWithSupertype(Member served) {
        return !served.key().isConstructor() && !pair.hasBreak(served.key()) && lostOn(pair.now(), served);
    }

    /** Whether an overload does without the parameter. */
    private boolean isStillOptional(ScalaMembers.Helper helper) {
        List<String> earlier = helper.served().key().descriptor().parameters().subList(0, helper.parameter() - 1);
        return pair.newView().methods(helper.served().key().name()).stream()
                .anyMatch(method -> method.accessibility() == Accessibility.PUBLIC
                        && method.key().descriptor().parameters().equals(earlier));
    }

    private boolean isUsed(Member served) {
        Accessibility access = pair.before().accessOf(served);
        boolean isCalled = access == Accessibility.PUBLIC
                && (!served.key().isConstructor() || pair.old().info().isConcrete());
        return (isCalled || (access != Accessibility.HIDDEN && pair.staysOpen()))
                && !pair.before().excluded().covers(served);
    }

    /** Clients create or extend a specialized variant in place of the class. */
    private void checkClass(LinkedClass helper) {
        Set<Client> users = Harm.clients(pair.before().isInstantiable(pair.old()), pair.staysOpen());
        if (!users.isEmpty() && pair.after().program().isAbsent(helper.name())) {
            pair.observe(
                    ChangeKind.TYPE_PARAMETERS_CHANGED,
                    Harm.toBinary(users, JvmError.NO_CLASS_DEF_FOUND),
                    "lost its variant " + helper);
        }
    }
}
