package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.frameworks.ReservedTypes;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import java.util.Set;

/** Compares the kind and modifiers of a type. */
final class HeaderChanges {
    private static final String RECORD = "java/lang/Record";

    private final TypePair pair;
    private final LinkedClass old;
    private final LinkedClass now;

    HeaderChanges(TypePair pair) {
        this.pair = pair;
        this.old = pair.old();
        this.now = pair.now();
    }

    static String kindOf(LinkedClass type) {
        ClassInfo info = type.info();
        if (info.isInterface()) {
            return info.has(Flags.ANNOTATION) ? "an annotation" : "an interface";
        }
        return info.has(Flags.ENUM) ? "an enum" : isRecord(type) ? "a record" : "a class";
    }

    /** Whether one change to the type already says that none of its constructors is called as before. */
    static boolean replacesConstructors(LinkedClass old, LinkedClass now) {
        return now.isInterface() || now.info().has(Flags.ENUM) || isInner(old) != isInner(now);
    }

    void compare() {
        boolean instantiable = pair.before().isInstantiable(old);
        Set<Client> creators = Harm.clients(instantiable, pair.wasOpen());
        if (old.isInterface() != now.isInterface()
                || (now.info().has(Flags.ENUM) && !old.info().has(Flags.ENUM))) {
            compareKinds(instantiable);
        } else {
            compareOpenness();
            if (instantiable && now.info().isAbstract()) {
                pair.observe(
                        ChangeKind.TYPE_NOW_ABSTRACT,
                        Harm.toBoth(Harm.CALLERS, JvmError.INSTANTIATION),
                        "is now abstract");
            }
            if (isInner(old) != isInner(now)) {
                // Outer<String>.Inner is written only for an inner class, and Outer.Nested<String> only for a static
                // one.
                ClassType was = pair.before().generics().thisType(old);
                boolean isNamedOtherwise = was.isParameterized()
                        && !was.equals(pair.after().generics().thisType(now));
                Harm harm = Harm.toBoth(creators, JvmError.NO_SUCH_METHOD)
                        .and(Harm.toSource(Harm.CALLERS).when(isNamedOtherwise));
                pair.observe(
                        ChangeKind.TYPE_STATIC_CHANGED, harm, isInner(now) ? "is no longer static" : "is now static");
            }
        }
        if (now.info().has(Flags.DEPRECATED) && !old.info().has(Flags.DEPRECATED)) {
            pair.observe(ChangeKind.DEPRECATED, Harm.NONE, "is now deprecated");
        }
        comparePatterns();
    }

    private void compareKinds(boolean instantiable) {
        boolean switchesInstructions = old.isInterface() != now.isInterface();
        JvmError onNew = now.info().isConcrete() ? JvmError.NO_SUCH_METHOD : JvmError.INSTANTIATION;
        Harm harm = Harm.toBoth(Harm.CALLERS, onNew)
                .when(instantiable)
                .and(Harm.toBoth(Harm.IMPLEMENTERS, JvmError.INCOMPATIBLE_CLASS_CHANGE)
                        .when(pair.wasOpen()))
                .and(Harm.toBinary(Harm.CALLERS, JvmError.INCOMPATIBLE_CLASS_CHANGE)
                        .when(switchesInstructions && hasMethodsToCall()));
        pair.observe(ChangeKind.TYPE_KIND_CHANGED, harm, "is now " + kindOf(now) + " instead of " + kindOf(old));
    }

    /** A call names a class's method or an interface's, and fails on the other kind; a field has one kind of reference. */
    private boolean hasMethodsToCall() {
        return old.hierarchy().stream()
                .filter(declarer -> declarer.superclass() != null)
                .flatMap(declarer -> declarer.info().methods().stream())
                .anyMatch(method -> method.isPublic() && !method.key().isSpecial());
    }

    private void compareOpenness() {
        Harm harm = Harm.toBoth(Harm.IMPLEMENTERS, JvmError.INCOMPATIBLE_CLASS_CHANGE);
        if (pair.wasOpen() && now.info().isFinal()) {
            pair.observe(
                    ChangeKind.TYPE_NOW_FINAL,
                    harm,
                    isRecord(now) ? "is now a record, which is final" : "is now final");
        } else if (pair.wasOpen() && pair.after().isSealed(now)) {
            // Before Java 17, only Kotlin's compiler knows that an interface is sealed.
            boolean jvmRefuses = now.info().isSealed() || !now.isInterface();
            pair.observe(
                    ChangeKind.TYPE_NOW_SEALED, jvmRefuses ? harm : Harm.toSource(Harm.IMPLEMENTERS), "is now sealed");
        } else if (pair.wasOpen() && ReservedTypes.markOn(now.info()) != null) {
            String text = "is now marked @" + ReservedTypes.markOn(now.info())
                    + ", so later releases may break its implementers";
            pair.observe(ChangeKind.TYPE_NOW_RESERVED, Harm.NONE, text);
        }
    }

    /** What only exhaustive switches and record patterns meet is noted, and is no break. */
    private void comparePatterns() {
        if (old.info().isSealed() && !old.info().has(Flags.ENUM)) {
            for (String subtype : now.info().permittedSubclasses()) {
                if (!old.info().permittedSubclasses().contains(subtype)) {
                    pair.observeInheritable(
                            ChangeKind.PERMITTED_SUBTYPE_ADDED,
                            subtype,
                            Harm.NONE,
                            "now also permits " + Names.binary(subtype));
                }
            }
        }
        if (isRecord(old) && isRecord(now) && !componentsOf(old).equals(componentsOf(now))) {
            pair.observe(
                    ChangeKind.RECORD_COMPONENTS_CHANGED,
                    Harm.NONE,
                    "now has the components " + Names.instead(componentsOf(now), componentsOf(old)));
        }
    }

    private static String componentsOf(LinkedClass type) {
        return "(" + String.join(", ", Release.sourceFactsOf(type).components()) + ")";
    }

    private static boolean isRecord(LinkedClass type) {
        return RECORD.equals(type.info().superName());
    }

    static boolean isInner(LinkedClass type) {
        return type.info().nesting().isInnerMember();
    }
}
