package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.MemberPattern.Parameter;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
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
public final class MemberCheck {
    private final Semantics semantics;
    private final LinkedClass type;
    private final List<Offer> offers;
    private final TypeFit fit;
    private final boolean namesMatter;

    public MemberCheck(Semantics semantics, LinkedClass type, List<Offer> offers, TypeFit fit, boolean namesMatter) {
        this.semantics = semantics;
        this.type = type;
        this.offers = offers;
        this.fit = fit;
        this.namesMatter = namesMatter;
    }

    /** Null if a member fits. One that overrides the declaration, where there is one, may do so with raw types. */
    @Nullable
    Shortfall required(MemberPattern wanted, @Nullable Member declaration) {
        List<Offer> candidates = candidates(wanted);
        if (wanted.hasAnyName() && !wanted.annotations().isEmpty()) {
            candidates = annotated(candidates, wanted);
        }
        return candidates.isEmpty()
                ? absence(wanted)
                : closest(candidates, offer -> {
                    List<String> differences = differences(wanted, offer, fitFor(offer, declaration));
                    if (!offer.isField() && offer.member().isAbstract()) {
                        differences.add("has no implementation");
                    } else if (!offer.isField()
                            && !wanted.isConstructor()
                            && semantics.stubs().of(offer.member()) != null) {
                        differences.add("is only a stub that throws");
                    }
                    return differences;
                });
    }

    /** The members whose signatures fit, the nearest first, whatever their bodies. */
    public List<Offer> fitting(MemberPattern wanted, @Nullable Member declaration) {
        return candidates(wanted).stream()
                .filter(offer ->
                        differences(wanted, offer, fitFor(offer, declaration)).isEmpty())
                .toList();
    }

    /** How the closest member of that name differs; null if there is none, or one fits. */
    public @Nullable String objection(MemberPattern wanted) {
        Shortfall shortfall =
                wanted.hasAnyName() ? null : closest(candidates(wanted), offer -> differences(wanted, offer, fit));
        return shortfall == null ? null : shortfall.text();
    }

    /** Null if no member answers to the line, or those that must fit it do. */
    @Nullable
    Shortfall optional(MemberPattern wanted) {
        List<Offer> candidates = candidates(wanted);
        if (!wanted.hasAnyName() || wanted.annotations().isEmpty()) {
            return closest(candidates, offer -> differences(wanted, offer, fit));
        }
        List<Shortfall> unfit = new ArrayList<>();
        for (Offer offer : annotated(candidates, wanted)) {
            List<String> differences = differences(wanted, offer, fit);
            if (!differences.isEmpty()) {
                unfit.add(Shortfall.of("one, ", offer, namesOf(offer), type, differences));
            }
        }
        return unfit.isEmpty()
                ? null
                : new Shortfall(
                        unfit.get(0).closest(),
                        unfit.stream().map(Shortfall::text).collect(Collectors.joining("; and ")));
    }

    /** Whether a member fits but for its result, whose class is missing or has a missing supertype. */
    boolean mayFit(MemberPattern wanted) {
        LinkedClass wantedResult = classOf(wanted.type().result());
        if (fit.policy() == Policy.EXACT
                || wantedResult == null
                || wantedResult.info().has(Flags.FINAL)) {
            return false;
        }
        for (Offer offer : candidates(wanted)) {
            MemberType actual = offer.type();
            LinkedClass result = classOf(actual.result());
            boolean isUnknown = actual.result() instanceof ClassType
                    && (result == null || (!result.isComplete() && !result.isSubtypeOf(wantedResult)));
            MemberType hoped = new MemberType(
                    actual.typeParameters(), actual.parameters(), wanted.type().result(), actual.exceptions());
            if (isUnknown
                    && differences(wanted, new Offer(offer.member(), hoped, offer.isHidden()), fit)
                            .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable LinkedClass classOf(JavaType type) {
        return type instanceof ClassType named ? semantics.program().find(named.name()) : null;
    }

    private TypeFit fitFor(Offer offer, @Nullable Member declaration) {
        boolean overridesByErasure = declaration != null
                && fit.policy() == Policy.COMPATIBLE
                && offer.member().info().signature() == null
                && semantics.overriding().overriddenBy(offer.member()).contains(declaration);
        return overridesByErasure ? new TypeFit(fit.generics(), Policy.LENIENT, fit.self()) : fit;
    }

    private List<Offer> candidates(MemberPattern wanted) {
        boolean admitsHidden = wanted.has(MemberPattern.ANY_ACCESS) || wanted.has("private");
        return offers.stream()
                .filter(offer -> admitsHidden || !offer.isHidden())
                .filter(offer -> isOfKind(offer, wanted)
                        ? wanted.hasAnyName() || offer.name().equals(wanted.name())
                        : wanted.isField() && fit.policy() == Policy.LENIENT && offer.isGetterOf(wanted.name()))
                .toList();
    }

    private static boolean isOfKind(Offer offer, MemberPattern wanted) {
        return offer.isField() == wanted.isField() && offer.member().key().isConstructor() == wanted.isConstructor();
    }

    private List<Offer> annotated(List<Offer> candidates, MemberPattern wanted) {
        return candidates.stream()
                .filter(offer -> wanted.annotations().stream()
                        .anyMatch(name -> Annotations.onMember(offer.member(), name, false, semantics.code())))
                .toList();
    }

    /** Null if one of the candidates has no differences, or there is none. */
    private @Nullable Shortfall closest(List<Offer> candidates, Function<Offer, List<String>> differences) {
        Shortfall closest = null;
        int least = Integer.MAX_VALUE;
        for (Offer offer : candidates) {
            List<String> found = differences.apply(offer);
            if (found.isEmpty()) {
                return null;
            }
            // Another number of parameters is one difference, but a greater one than another type.
            int distance = 2 * found.size() + (found.stream().anyMatch(text -> text.matches("takes \\d.*")) ? 3 : 0);
            if (distance < least) {
                closest = Shortfall.of("the closest, ", offer, namesOf(offer), type, found);
                least = distance;
            }
        }
        return closest;
    }

    private Shortfall absence(MemberPattern wanted) {
        if (wanted.hasAnyName() || wanted.isConstructor()) {
            String bearing = wanted.annotations().isEmpty()
                    ? ""
                    : " with @" + Names.binary(wanted.annotations().get(0));
            return new Shortfall(null, "it has no " + wanted.kind() + bearing);
        }
        for (Offer offer : offers) {
            if (offer.isField() == wanted.isField() && offer.name().equals(wanted.name())) {
                return Shortfall.of("the closest, ", offer, namesOf(offer), type, List.of("is not inherited"));
            }
        }
        List<Offer> similar = offers.stream()
                .filter(offer -> isOfKind(offer, wanted)
                        && !offer.isHidden()
                        && !offer.member().owner().isJdk())
                .filter(offer -> Spelling.isMistakenFor(wanted.name(), offer.name()))
                .toList();
        Shortfall nearest = closest(similar, offer -> {
            List<String> differences = differences(wanted, offer, fit);
            differences.add(0, "has another name");
            return differences;
        });
        return nearest != null
                ? nearest
                : new Shortfall(null, "it has no " + wanted.kind() + " named " + wanted.name());
    }

    private List<String> differences(MemberPattern wanted, Offer offer, TypeFit types) {
        Member member = offer.member();
        List<String> differences = Modifiers.differences(wanted, offer, type);
        for (String annotation : wanted.annotations()) {
            if (!Annotations.onMember(member, annotation, fit.policy() == Policy.EXACT, semantics.code())) {
                differences.add("lacks @" + Names.binary(annotation));
            }
        }
        differences.addAll(types.differences(wanted, offer.type()));
        List<Parameter> parameters = wanted.parameters();
        if (parameters != null
                && !parameters.isEmpty()
                && parameters.size() == offer.type().parameters().size()) {
            List<String> names = namesOf(offer);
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
    private List<String> namesOf(Offer offer) {
        Member member = offer.member();
        return namesMatter && !offer.isField()
                ? ImplicitParameters.namesAsWritten(member, semantics.code().parameterNamesOf(member))
                : List.of();
    }
}
