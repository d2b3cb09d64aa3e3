package dev.ifaceaudit.query;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.query.StructuralType.Part;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.declared.MemberCheck;
import dev.ifaceaudit.rules.declared.MembersByName;
import dev.ifaceaudit.rules.declared.TypeFit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which members of one structural type, the provider, can stand in for those of a required one. */
final class Substitutability {
    private final StructuralType provider;
    private final StructuralType required;
    private final TypeFit fit;
    private final @Nullable MemberCheck check;
    private final Map<Part, MemberPattern> demands;
    private final Map<Part, List<Part>> standIns = new HashMap<>();

    Substitutability(StructuralType provider, StructuralType required, Policy policy, Semantics semantics) {
        this.provider = provider;
        this.required = required;
        this.fit = new TypeFit(semantics.generics(), policy, provider.self());
        LinkedClass type = provider.type();
        this.check = type == null
                ? null
                : new MemberCheck(semantics, type, new MembersByName(provider.members()), fit, false);
        this.demands = required.demands(
                name -> provider.partsNamed(name).stream().map(this::typeOf).toList(), fit);
        demands.forEach((part, demand) -> {
            List<Part> found = find(demand, part.member());
            standIns.put(part, found.isEmpty() && policy != Policy.EXACT ? overrideInOtherLanguage(part) : found);
        });
    }

    /** The provider's members that can stand in for a required one, the most alike first. */
    List<Part> standInsFor(Part wanted) {
        return standIns.getOrDefault(wanted, List.of()).stream()
                .sorted(Comparator.comparing(
                        part -> !part.signature().id().equals(wanted.signature().id())))
                .toList();
    }

    /** Whether every known required member has a stand-in. */
    boolean isWhole() {
        return standIns.values().stream().noneMatch(List::isEmpty);
    }

    /** Whether a missing supertype could not change that. */
    boolean isCertain() {
        return (isWhole() ? required : provider).missingSupertypes().isEmpty();
    }

    /** Why the provider's members of the same name cannot stand in; null if it has none. */
    @Nullable
    String objectionTo(Part wanted) {
        MemberPattern demand = Objects.requireNonNull(demands.get(wanted));
        if (check != null) {
            return check.objection(demand);
        }
        return namesakesOf(demand)
                .filter(part -> !demand.hasAnyName())
                .min(Comparator.comparingInt(part -> differences(demand, part).size()))
                .filter(part -> !differences(demand, part).isEmpty())
                .map(part ->
                        "the closest, '" + part.pattern() + "', " + String.join(" and ", differences(demand, part)))
                .orElse(null);
    }

    private List<Part> find(MemberPattern demand, @Nullable Member declaration) {
        if (check == null) {
            return namesakesOf(demand)
                    .filter(part -> differences(demand, part).isEmpty())
                    .toList();
        }
        return check.fitting(demand, declaration).stream()
                .flatMap(view -> provider.partsNamed(view.name()).stream()
                        .filter(part -> view.member().equals(part.member())))
                .toList();
    }

    /**
     * Kotlin and Scala check overrides by their own types, and Java's signatures tell those badly: an {@code int} or
     * {@code void} for a type variable, or no signature at all. So a declared subtype has each method that links.
     */
    private List<Part> overrideInOtherLanguage(Part wanted) {
        LinkedClass type = provider.type();
        Member declaration = wanted.member();
        if (type == null
                || declaration == null
                || wanted.pattern().isField()
                || !type.isSubtypeOf(declaration.owner())) {
            return List.of();
        }
        Member linked = Resolver.method(type, declaration.key());
        if (linked == null
                || !linked.isPublic()
                || (linked.isAbstract() && type.info().isConcrete())
                || (type.info().language() == Language.JAVA
                        && linked.owner().info().language() == Language.JAVA)) {
            return List.of();
        }
        Member code = Overriding.implementationIn(type, declaration);
        return List.of(provider.partsNamed(wanted.pattern().name()).stream()
                .filter(part -> (code != null && code.equals(part.member()))
                        || part.signature().id().equals(wanted.signature().id()))
                .findFirst()
                .orElse(wanted));
    }

    private Stream<Part> namesakesOf(MemberPattern demand) {
        List<Part> parts = demand.hasAnyName() ? provider.parts() : provider.partsNamed(demand.name());
        return parts.stream().filter(part -> part.pattern().isField() == demand.isField());
    }

    /** A contract promises only what its line says. */
    private List<String> differences(MemberPattern demand, Part promise) {
        if (!demand.isField() && promise.pattern().parameters() == null && demand.parameters() != null) {
            return List.of("leaves its parameters open");
        }
        List<String> differences = new ArrayList<>(fit.differences(demand, typeOf(promise)));
        demand.annotations().stream()
                .filter(annotation -> !promise.pattern().annotations().contains(annotation))
                .forEach(annotation -> differences.add("lacks @" + Names.binary(annotation)));
        return differences;
    }

    private MemberType typeOf(Part part) {
        return part.pattern()
                .type()
                .substitute(variable ->
                        MemberPattern.isPlaceholder(variable) && variable.name().equals(MemberPattern.SELF)
                                ? provider.self()
                                : variable);
    }
}
