package dev.ifaceaudit.advice;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.MaskedCopy;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the hidden copy of a class with which a fault would not have arisen. For one thread. */
final class Masking {
    private final Map<String, List<MaskedCopy>> copies = new HashMap<>();
    private final IdentityHashMap<MaskedCopy, Optional<ClassInfo>> parsed = new IdentityHashMap<>();

    /** The jar whose copy is loaded, the one whose copy would have done, and what to do. */
    record Hiding(Origin first, Origin later, String advice) {}

    Masking(Program program) {
        for (MaskedCopy copy : Stream.concat(program.maskedCopies().stream(), program.copiesInOtherLoaders().stream())
                .toList()) {
            copies.computeIfAbsent(copy.winner().name(), name -> new ArrayList<>())
                    .add(copy);
        }
    }

    /** Null unless a later jar has a copy that would have done. */
    @Nullable
    Hiding explain(Fault fault) {
        LinkedClass examined = fault.site() instanceof Site.Call call ? call.type() : fault.examined();
        if (examined == null || copies.isEmpty()) {
            return null;
        }
        for (LinkedClass suspect : examined.hierarchy()) {
            for (MaskedCopy copy : copies.getOrDefault(suspect.name(), List.of())) {
                if (!isSeenInPlaceOf(copy, suspect, fault)) {
                    continue;
                }
                String merit =
                        read(copy).map(info -> meritOf(info, suspect, fault)).orElse(null);
                if (merit != null) {
                    return new Hiding(
                            suspect.origin(),
                            copy.origin(),
                            copy.origin().loader().tier()
                                            == suspect.origin().loader().tier()
                                    ? advice(suspect, copy.origin(), merit)
                                    : adviceAcrossLoaders(suspect, copy, merit));
                }
            }
        }
        return null;
    }

    /** A copy in a child loader is of no use to the classes of its parent. */
    private static boolean isSeenInPlaceOf(MaskedCopy copy, LinkedClass suspect, Fault fault) {
        return copy.winner().origin() == suspect.origin()
                && copy.origin()
                                .loader()
                                .tier()
                                .compareTo(fault.origin().loader().tier())
                        <= 0;
    }

    private static String adviceAcrossLoaders(LinkedClass winner, MaskedCopy copy, String merit) {
        Origin first = winner.origin();
        Origin hidden = copy.origin();
        String hides = first + " in " + first.loader().name() + " hides the copy of " + winner + " in " + hidden
                + " of " + hidden.loader().name() + ", which " + merit;
        return copy.isHiddenByParent()
                ? hides + ": the parent loader is asked first, whatever the order of the jars. Replace " + first
                        + " in " + first.loader().name() + ", or build against that version."
                : hides + ": that loader looks in itself first. Leave " + first + " out of "
                        + first.loader().name() + ", or bring it to the other's version.";
    }

    private static String advice(LinkedClass winner, Origin hidden, String merit) {
        String first = winner.origin().nameBeside(hidden);
        String later = hidden.nameBeside(winner.origin());
        String remedy = winner.origin()
                        .artifact()
                        .jarName()
                        .isAnotherVersionOf(hidden.artifact().jarName())
                ? "Remove " + first + ": they are two versions of one library."
                : "Keep only that copy, or put its jar first.";
        return first + " comes first on the class path and hides the copy of " + winner + " in " + later + ", which "
                + merit + ". " + remedy;
    }

    private static @Nullable String meritOf(ClassInfo copy, LinkedClass winner, Fault fault) {
        String name = fault.target().member();
        String descriptor = fault.target().descriptor();
        if (name == null || descriptor == null || copy.isInterface() != winner.isInterface()) {
            return winner == fault.examined() && fits(copy, winner.info(), fault) ? "would link" : null;
        }
        MemberKey key = MemberKey.of(name, descriptor);
        MemberInfo there = copy.member(key);
        MemberInfo here = winner.info().member(key);
        if (there == null) {
            return fault.rule() == Rule.UNIMPLEMENTED_METHOD && winner == fault.examined()
                    ? "does not ask for this method"
                    : null;
        }
        boolean differs = here == null || here.access() != there.access();
        boolean inheritable = !key.isConstructor() || winner == fault.examined();
        return differs && inheritable && serves(there, winner, fault)
                ? (key.descriptor().isMethod() ? "has the right method" : "has the right field")
                : null;
    }

    private static boolean serves(MemberInfo member, LinkedClass owner, Fault fault) {
        if (fault.site() instanceof Site.Code code) {
            boolean visible = !member.isPrivate()
                    && (!member.isPackagePrivate() || code.type().packageName().equals(owner.packageName()));
            return visible && member.isStatic() == code.reference().use().isStatic();
        }
        return fault.rule() == Rule.FINAL_METHOD_OVERRIDDEN
                ? !member.isFinal()
                : !member.isAbstract() && !member.isStatic() && !member.isPrivate();
    }

    private static boolean fits(ClassInfo copy, ClassInfo winner, Fault fault) {
        boolean otherKind = copy.isInterface() != winner.isInterface();
        return switch (fault.rule()) {
            case ABSTRACT_INSTANTIATION -> copy.isConcrete();
            case ILLEGAL_ACCESS -> copy.isPublic() && !winner.isPublic();
            case INCOMPATIBLE_REFERENCE -> otherKind;
            case INCOMPATIBLE_SUPERTYPE ->
                !copy.isFinal()
                        && !copy.isSealed()
                        && (otherKind
                                || winner.isFinal()
                                || winner.isSealed()
                                || (copy.isPublic() && !winner.isPublic()));
            case NOT_A_SUBTYPE -> !winner.directSupertypes().containsAll(copy.directSupertypes());
            default -> false;
        };
    }

    private Optional<ClassInfo> read(MaskedCopy copy) {
        return parsed.computeIfAbsent(
                copy, key -> Optional.ofNullable(ClassFile.read(key.entry()).parse(Depth.HEADERS)));
    }
}
