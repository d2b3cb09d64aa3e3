package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.ClassSignature;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the supertypes that clients can name, as a transitive set with type arguments. */
final class SupertypeChanges {
    private static final String ANNOTATION = "java/lang/annotation/Annotation";
    private static final Set<String> KINDS = Set.of("java/lang/Enum", "java/lang/Record", ANNOTATION);

    private final TypePair pair;
    private final LinkedClass old;
    private final LinkedClass now;

    SupertypeChanges(TypePair pair) {
        this.pair = pair;
        this.old = pair.old();
        this.now = pair.now();
    }

    void compare() {
        Set<String> missingBefore = old.missingSupertypes();

        Stream.concat(missingBefore.stream(), now.missingSupertypes().stream())
                .forEach(name -> pair.releases().missingClasses().add(name, old.name()));
        if (hasSameHeaders()) {
            return;
        }
        List<LinkedClass> lost = new ArrayList<>();
        List<LinkedClass> changed = new ArrayList<>();
        for (LinkedClass supertype : old.supertypes()) {
            if (!pair.before().isNameable(supertype) || supertype.superclass() == null) {
                continue;
            }
            if (now.isSubtypeOf(supertype.name())) {
                if (hasOtherArguments(supertype)) {
                    changed.add(supertype);
                }
            } else if (supertype.isInterface() ? now.isComplete() : now.hasKnownSuperclasses()) {
                lost.add(supertype);
            }
        }
        lowest(lost).forEach(this::observeLoss);
        lowest(changed).forEach(this::observeArguments);
        for (String name : missingBefore) {
            if (now.isComplete() && !now.isSubtypeOf(name)) {
                JvmError error = name.equals(old.info().superName()) ? JvmError.VERIFY : null;
                pair.observeInheritable(
                        ChangeKind.SUPERTYPE_REMOVED,
                        name,
                        Harm.toBoth(Harm.CALLERS, error),
                        "is no longer a subtype of " + Names.binary(name));
            }
        }
        if (old.isComplete()) {
            observeGains();
        }
    }

    private boolean hasSameHeaders() {
        return old.hierarchy().stream().allMatch(type -> {
            LinkedClass kept = pair.after().program().find(type.name());
            return kept != null && ChangedNames.hasSameHeader(type, kept);
        });
    }

    private void observeLoss(LinkedClass supertype) {
        // The verifier lets any reference pass as an interface, so only a call can fail.
        JvmError error = !supertype.isInterface()
                ? JvmError.VERIFY
                : hasInstanceMethods(supertype) ? JvmError.INCOMPATIBLE_CLASS_CHANGE : null;
        Harm harm = Harm.toBoth(Harm.CALLERS, error);
        String name = supertype.name();
        if (KINDS.contains(name) && !HeaderChanges.kindOf(old).equals(HeaderChanges.kindOf(now))) {
            pair.observeInheritable(
                    ChangeKind.TYPE_KIND_CHANGED,
                    name,
                    name.equals(ANNOTATION) ? Harm.toSource(Harm.CALLERS) : harm,
                    "is no longer " + HeaderChanges.kindOf(old));
        } else if (!supertype.isInterface()
                && !isChecked(pair.before(), old)
                && isChecked(pair.after(), now)
                && old.isSubtypeOf("java/lang/Throwable")) {
            pair.observeInheritable(
                    ChangeKind.EXCEPTION_NOW_CHECKED,
                    name,
                    harm,
                    "no longer extends " + supertype + ", and is a checked exception");
        } else {
            pair.observeInheritable(
                    ChangeKind.SUPERTYPE_REMOVED, name, harm, "no longer " + verb(old, supertype) + " " + supertype);
        }
    }

    private void observeArguments(LinkedClass supertype) {
        String types = Names.instead(
                Objects.requireNonNull(newArguments(supertype)), Objects.requireNonNull(oldArguments(supertype)));
        String text = "now " + verb(old, supertype) + " " + types;
        pair.observeInheritable(ChangeKind.SUPERTYPE_CHANGED, supertype.name(), Harm.toSource(Harm.CALLERS), text);
    }

    private void observeGains() {
        List<LinkedClass> gained = now.supertypes().stream()
                .filter(supertype ->
                        !old.isSubtypeOf(supertype.name()) && pair.after().isNameable(supertype))
                .toList();
        for (LinkedClass supertype : lowest(gained)) {
            pair.observeInheritable(
                    ChangeKind.SUPERTYPE_ADDED,
                    supertype.name(),
                    Harm.NONE,
                    "now " + verb(now, supertype) + " " + supertype);
        }
    }

    /** Where a type gains or loses parameters, that is the change; the members show what follows from it. */
    private boolean hasOtherArguments(LinkedClass supertype) {
        LinkedClass kept = pair.after().program().find(supertype.name());
        if (kept == null
                || supertype.info().signature() == null
                || pair.newView().isRaw()
                || pair.oldView().isRaw()) {
            return false;
        }
        ClassSignature was = pair.before().generics().signatureOf(supertype);
        ClassSignature is = pair.after().generics().signatureOf(kept);
        return was.typeParameters().size() == is.typeParameters().size()
                && !Objects.equals(oldArguments(supertype), newArguments(supertype));
    }

    private @Nullable ClassType oldArguments(LinkedClass supertype) {
        return pair.before().generics().asSupertype(pair.oldView().viewer(), supertype);
    }

    private @Nullable ClassType newArguments(LinkedClass supertype) {
        LinkedClass kept = Objects.requireNonNull(pair.after().program().find(supertype.name()));
        return pair.after().generics().asSupertype(pair.newView().viewer(), kept);
    }

    private static boolean isChecked(Release release, LinkedClass type) {
        return type.isSubtypeOf("java/lang/Throwable")
                && new Subtyping(release.generics(), List.of()).isChecked(ClassType.raw(type.name()));
    }

    private static boolean hasInstanceMethods(LinkedClass type) {
        return type.hierarchy().stream()
                .anyMatch(declarer -> declarer.isInterface()
                        && declarer.info().methods().stream().anyMatch(MethodInfo::isVirtual));
    }

    /** Those that no other of them implies. */
    private static List<LinkedClass> lowest(List<LinkedClass> types) {
        return types.stream()
                .filter(type -> types.stream().noneMatch(other -> other != type && other.isSubtypeOf(type)))
                .toList();
    }

    private static String verb(LinkedClass type, LinkedClass supertype) {
        return supertype.isInterface() && !type.isInterface() ? "implements" : "extends";
    }
}
