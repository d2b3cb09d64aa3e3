package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.MemberPattern.Parameter;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.TypeAnnotation;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds the members of one class against single lines of a contract. */
public record MemberCheck(
        Semantics semantics, LinkedClass type, MembersByName members, TypeFit fit, boolean namesMatter) {

    /** Null if a member fits. One that overrides the declaration, where there is one, may do so with raw types. */
    @Nullable
    Mismatch required(MemberPattern wanted, @Nullable Member declaration) {
        List<MemberView> candidates = candidates(wanted);
        if (wanted.hasAnyName() && !wanted.annotations().isEmpty()) {
            candidates = annotated(candidates, wanted);
        }
        return candidates.isEmpty()
                ? absence(wanted)
                : closest(candidates, view -> {
                    List<String> differences = differences(wanted, view, fitFor(view, declaration));
                    if (!view.isField() && view.isAbstract()) {
                        differences.add("has no implementation");
                    } else if (!view.isField()
                            && !wanted.isConstructor()
                            && semantics.stubs().of(view.member()) != null) {
                        differences.add("is only a stub that throws");
                    }
                    return differences;
                });
    }

    /** The members whose signatures fit, the nearest first, whatever their bodies. */
    public List<MemberView> fitting(MemberPattern wanted, @Nullable Member declaration) {
        return candidates(wanted).stream()
                .filter(view ->
                        differences(wanted, view, fitFor(view, declaration)).isEmpty())
                .toList();
    }

    /** How the closest member of that name differs; null if there is none, or one fits. */
    public @Nullable String objection(MemberPattern wanted) {
        Mismatch mismatch =
                wanted.hasAnyName() ? null : closest(candidates(wanted), view -> differences(wanted, view, fit));
        return mismatch == null ? null : mismatch.text();
    }

    /** Null if no member answers to the line, or those that must fit it do. */
    @Nullable
    Mismatch optional(MemberPattern wanted) {
        List<MemberView> candidates = candidates(wanted);
        if (!wanted.hasAnyName() || wanted.annotations().isEmpty()) {
            return closest(candidates, view -> differences(wanted, view, fit));
        }
        List<Mismatch> unfit = new ArrayList<>();
        for (MemberView view : annotated(candidates, wanted)) {
            List<String> differences = differences(wanted, view, fit);
            if (!differences.isEmpty()) {
                unfit.add(Mismatch.of("one, ", view, namesOf(view), type, differences));
            }
        }
        return unfit.isEmpty()
                ? null
                : new Mismatch(
                        unfit.get(0).closest(),
                        unfit.stream().map(Mismatch::text).collect(Collectors.joining("; and ")));
    }

    /** Whether a member fits but for its result, whose class is missing or has a missing supertype. */
    boolean mayFit(MemberPattern wanted) {
        LinkedClass wantedResult = fit.generics().classOf(wanted.type().result());
        if (fit.policy() == Policy.EXACT
                || wantedResult == null
                || wantedResult.info().has(Flags.FINAL)) {
            return false;
        }
        for (MemberView view : candidates(wanted)) {
            MemberType actual = view.type();
            LinkedClass result = fit.generics().classOf(actual.result());
            boolean isUnknown = actual.result() instanceof ClassType
                    && (result == null || (!result.isComplete() && !result.isSubtypeOf(wantedResult)));
            MemberView hoped = view.with(wanted.type().result(), actual.exceptions());
            if (isUnknown && differences(wanted, hoped, fit).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private TypeFit fitFor(MemberView view, @Nullable Member declaration) {
        boolean overridesByErasure = declaration != null
                && fit.policy() == Policy.COMPATIBLE
                && view.member().info().signature() == null
                && Overriding.overriddenBy(semantics.generics(), view.member()).contains(declaration);
        return overridesByErasure ? new TypeFit(fit.generics(), Policy.LENIENT, fit.self()) : fit;
    }

    private List<MemberView> candidates(MemberPattern wanted) {
        boolean admitsUninherited = wanted.has(MemberPattern.ANY_ACCESS) || wanted.has("private");
        boolean admitsGetters = wanted.isField() && fit.policy() == Policy.LENIENT;
        List<MemberView> considered =
                wanted.hasAnyName() || admitsGetters ? members.all() : members.named(wanted.name());
        return considered.stream()
                .filter(view -> admitsUninherited || view.isMemberOf(type))
                .filter(view -> isOfKind(view, wanted)
                        ? wanted.hasAnyName() || view.name().equals(wanted.name())
                        : admitsGetters && Getters.isGetterOf(view, wanted.name()))
                .toList();
    }

    private static boolean isOfKind(MemberView view, MemberPattern wanted) {
        return view.isField() == wanted.isField() && view.key().isConstructor() == wanted.isConstructor();
    }

    private List<MemberView> annotated(List<MemberView> candidates, MemberPattern wanted) {
        return candidates.stream()
                .filter(view -> wanted.annotations().stream()
                        .anyMatch(name -> Annotations.onMember(view.member(), name, false, semantics.code())))
                .toList();
    }

    /** Null if one of the candidates has no differences, or there is none. */
    private @Nullable Mismatch closest(List<MemberView> candidates, Function<MemberView, List<String>> differences) {
        Mismatch closest = null;
        int least = Integer.MAX_VALUE;
        for (MemberView view : candidates) {
            List<String> found = differences.apply(view);
            if (found.isEmpty()) {
                return null;
            }
            // Another number of parameters is one difference, but a greater one than another type.
            int distance = 2 * found.size() + (found.stream().anyMatch(text -> text.matches("takes \\d.*")) ? 3 : 0);
            if (distance < least) {
                closest = Mismatch.of("the closest, ", view, namesOf(view), type, found);
                least = distance;
            }
        }
        return closest;
    }

    private Mismatch absence(MemberPattern wanted) {
        if (wanted.hasAnyName() || wanted.isConstructor()) {
            String bearing = wanted.annotations().isEmpty()
                    ? ""
                    : " with @" + Names.binary(wanted.annotations().get(0));
            return new Mismatch(null, "it has no " + wanted.kind() + bearing);
        }
        for (MemberView view : members.named(wanted.name())) {
            if (view.isField() == wanted.isField()) {
                return Mismatch.of("the closest, ", view, namesOf(view), type, List.of("is not inherited"));
            }
        }
        List<MemberView> similar = members.all().stream()
                .filter(view -> isOfKind(view, wanted)
                        && view.isMemberOf(type)
                        && !view.owner().isJdk())
                .filter(view -> Spelling.isMistakenFor(wanted.name(), view.name()))
                .toList();
        Mismatch nearest = closest(similar, view -> {
            List<String> differences = differences(wanted, view, fit);
            differences.add(0, "has another name");
            return differences;
        });
        return nearest != null ? nearest : new Mismatch(null, "it has no " + wanted.kind() + " named " + wanted.name());
    }

    private List<String> differences(MemberPattern wanted, MemberView view, TypeFit types) {
        Member member = view.member();
        List<String> differences = Modifiers.differences(wanted, view, type);
        for (String annotation : wanted.annotations()) {
            if (!Annotations.onMember(member, annotation, fit.policy() == Policy.EXACT, semantics.code())) {
                differences.add("lacks @" + Names.binary(annotation));
            }
        }
        differences.addAll(types.differences(wanted, view.type()));
        List<Parameter> parameters = wanted.parameters();
        if (parameters != null
                && !parameters.isEmpty()
                && parameters.size() == view.type().parameters().size()) {
            List<String> names = namesOf(view);
            for (int i = 0; i < parameters.size(); i++) {
                String name = parameters.get(i).name();
                String actual = names.isEmpty() ? MemberPattern.ANY : names.get(i);
                if (!actual.equals(MemberPattern.ANY) && !name.equals(MemberPattern.ANY) && !name.equals(actual)) {
                    differences.add("calls parameter " + (i + 1) + " " + actual + ", not " + name);
                }
                for (String annotation : parameters.get(i).annotations()) {
                    if (!Annotations.onPart(
                            member,
                            TypeAnnotation.Target.PARAMETER,
                            ImplicitParameters.annotatedAs(member, i),
                            annotation)) {
                        differences.add("lacks @" + Names.binary(annotation) + " on parameter " + (i + 1));
                    }
                }
            }
        }
        return differences;
    }

    /** Empty if they do not matter, or the class file lacks them. */
    private List<String> namesOf(MemberView view) {
        Member member = view.member();
        return namesMatter && !view.isField()
                ? ImplicitParameters.namesAsWritten(member, semantics.code().parameterNamesOf(member))
                : List.of();
    }
}
