package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Semantics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code near-miss-override}: a method overrides nothing, yet was meant to. */
final class NearMissRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.NEAR_MISS_OVERRIDE,
            "Give the method the inherited signature and mark it @Override, or give it another name.");

    private final Semantics semantics;
    private @Nullable CallIndex calls;

    NearMissRule(Semantics semantics) {
        this.semantics = semantics;
    }

    /** The namesakes are the inherited methods with this one's name in any letter case. */
    @Nullable
    Breach check(Member method, List<Member> namesakes) {
        // A missing supertype may hold what it overrides, and an abstract method has no code to go unused.
        if (!method.owner().isComplete() || method.isAbstract() || isCompilerMade(method)) {
            return null;
        }
        for (Member inherited : namesakes) {
            String difference = inherited.isFinal() ? null : differenceFrom(method, inherited);
            if (difference != null && staysUnoverridden(method.owner(), inherited)) {
                return Breach.ofMethod(
                        BREACH, method, inherited, "does not override " + inherited.shortName() + ": " + difference);
            }
        }
        return null;
    }

    private @Nullable String differenceFrom(Member method, Member inherited) {
        List<String> own = method.key().descriptor().parameters();
        List<String> theirs = inherited.key().descriptor().parameters();
        boolean sameName = method.key().name().equals(inherited.key().name());
        if (inherited.isPackagePrivate() && !method.owner().sharesPackageWith(inherited.owner())) {
            boolean fits = sameName && own.equals(theirs) && !inherited.owner().isJdk();
            return fits ? "that is package-private in another package" : null;
        }
        if (method.owner().isInterface() && inherited.owner().name().equals(ClassInfo.OBJECT)) {
            return null;
        }
        if (method.owner().info().language() == Language.SCALA
                && method.owner().origin() == inherited.owner().origin()
                && !inherited.key().equals(HashCodeRule.EQUALS)) {
            // Scala overloads on what erasure removes, and demands the word "override" where it is meant.
            return null;
        }
        if (!sameName) {
            boolean fits = Overriding.isSubsignature(semantics.generics(), method, inherited);
            return fits && hasLikeResult(method, inherited) && !isAlias(method, inherited)
                    ? "the names differ in letter case"
                    : null;
        }
        if (own.equals(theirs)) {
            return "it returns " + Names.typeOf(method.key().descriptor().result()) + ", not "
                    + Names.typeOf(inherited.key().descriptor().result());
        }
        if (inherited.key().equals(HashCodeRule.EQUALS)) {
            boolean fits = own.size() == 1
                    && own.get(0).startsWith("L")
                    && method.key().descriptor().result().equals("Z");
            return fits ? "its parameter is not Object" : null;
        }
        String moved = movedType(own, theirs);
        if (moved != null) {
            return isAlias(method, inherited) ? null : moved;
        }
        return isOrphanedHook(method, inherited) ? "the parameters differ, and nothing calls it" : null;
    }

    /** Parser generators name a method after each token, and DEPTH() that returns a node is no misspelt depth(). */
    private static boolean hasLikeResult(Member method, Member inherited) {
        Descriptor own = method.key().descriptor();
        Descriptor theirs = inherited.key().descriptor();
        return (own.resultType() == null) == (theirs.resultType() == null)
                && (own.resultSlots() == 0) == (theirs.resultSlots() == 0);
    }

    /** Says which parameter type has changed its package, if that is all the difference. */
    private static @Nullable String movedType(List<String> own, List<String> theirs) {
        String moved = null;
        for (int i = 0; i < own.size() && own.size() == theirs.size(); i++) {
            String given = Names.typeOf(own.get(i));
            String wanted = Names.typeOf(theirs.get(i));
            if (!Names.unqualified(given).equals(Names.unqualified(wanted))) {
                return null;
            }
            moved = given.equals(wanted) ? moved : "it takes " + given + ", not " + wanted;
        }
        return moved;
    }

    /** A hook is a protected or empty method of another jar, which that jar's next version may have reshaped. */
    private boolean isOrphanedHook(Member method, Member inherited) {
        LinkedClass declarer = inherited.owner();
        if (declarer.origin() == method.owner().origin()
                || declarer.name().equals(ClassInfo.OBJECT)
                || method.isPackagePrivate()) {
            return false;
        }
        boolean mayBeEmpty = !inherited.isAbstract()
                && inherited.method().body().size() == 0
                && inherited.key().descriptor().resultSlots() == 0;
        return (inherited.isProtected()
                        || (mayBeEmpty && semantics.code().of(inherited).isEmpty()))
                && !isCalled(method);
    }

    /** A method that passes its call on to the inherited one knows of it, and is a deliberate second spelling. */
    private static boolean isAlias(Member method, Member inherited) {
        return method.method().body().references().stream()
                .anyMatch(reference -> reference.use().isDispatched()
                        && reference.member().equals(inherited.key())
                        && reference.owner().equals(method.owner().name()));
    }

    /** Kotlin's and Scala's default arguments, value classes and specializations come as methods with a dollar or dash. */
    private static boolean isCompilerMade(Member method) {
        String name = method.key().name();
        return method.owner().info().language() != Language.JAVA && (name.indexOf('$') >= 0 || name.indexOf('-') >= 0);
    }

    private static boolean staysUnoverridden(LinkedClass type, Member inherited) {
        Selection selection = Selector.select(type, inherited);
        if (selection instanceof Selection.Concrete concrete) {
            return concrete.method().equals(inherited);
        }
        return type.declaredMethod(inherited.key()) == null || inherited.isPackagePrivate();
    }

    private boolean isCalled(Member method) {
        return calls().callsOf(method.key()).stream()
                .map(call -> semantics.program().find(call.owner()))
                .anyMatch(named -> named != null
                        && (named.isSubtypeOf(method.owner())
                                || (named.isInterface() && isMixedIn(named, method.owner()))));
    }

    /** A subclass can implement an interface with a method that it inherits. */
    private boolean isMixedIn(LinkedClass mixin, LinkedClass base) {
        return !base.info().isFinal()
                && semantics.program().classes().stream()
                        .anyMatch(type -> type.isSubtypeOf(base) && type.isSubtypeOf(mixin));
    }

    /** Few scans need this. */
    private synchronized CallIndex calls() {
        if (calls == null) {
            calls = CallIndex.ofInstanceMethods(semantics.program());
        }
        return calls;
    }
}
