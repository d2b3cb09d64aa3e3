package dev.ifaceaudit.query;

import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.query.Comparison.Relation;
import dev.ifaceaudit.query.Comparison.Shared;
import dev.ifaceaudit.query.Comparison.Side;
import dev.ifaceaudit.query.Comparison.Unshared;
import dev.ifaceaudit.query.StructuralType.Part;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.declared.BoundContract;
import dev.ifaceaudit.rules.declared.Declarations;
import dev.ifaceaudit.scan.Workspace;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How two types, or declared contracts, relate by their members. */
public final class Compare {
    private final StructuralType a;
    private final StructuralType b;
    private final Substitutability aForB;
    private final Substitutability bForA;
    private final Map<String, Shared> shared = new LinkedHashMap<>();
    private final Set<Part> pairedOfA = new HashSet<>();
    private final Set<Part> pairedOfB = new HashSet<>();

    private Compare(StructuralType a, StructuralType b, Policy policy, Semantics semantics) {
        this.a = a;
        this.b = b;
        this.aForB = new Substitutability(a, b, policy, semantics);
        this.bForA = new Substitutability(b, a, policy, semantics);
    }

    /**
     * Compares what two names stand for. A contract wins over a type of its name.
     *
     * @throws UsageException if a name is that of nothing or of several types, or the configuration names an absent type
     */
    public static Comparison of(Workspace workspace, String nameOfA, String nameOfB, Policy policy) {
        Semantics semantics = workspace.semantics();
        Declarations declarations = new Declarations(workspace.configuration(), semantics);
        StructuralType a = structure(nameOfA, declarations, semantics);
        StructuralType b = structure(nameOfB, declarations, semantics);
        return new Compare(a, b, policy, semantics).result(policy);
    }

    private static StructuralType structure(String name, Declarations declarations, Semantics semantics) {
        BoundContract contract = declarations.contracts().get(name);
        return contract != null
                ? StructuralType.of(contract, declarations, semantics)
                : StructuralType.of(
                        new TypeLookup(semantics.generics())
                                .find(name, declarations.contracts().keySet()),
                        semantics);
    }

    private Comparison result(Policy policy) {
        for (Part ofA : a.parts()) {
            bForA.standInsFor(ofA).stream().findFirst().ifPresent(ofB -> pair(ofA, ofB));
        }
        for (Part ofB : b.parts()) {
            aForB.standInsFor(ofB).stream().findFirst().ifPresent(ofA -> pair(ofA, ofB));
        }
        return new Comparison(
                side(a, b),
                side(b, a),
                policy,
                relation(),
                shared.values().stream()
                        .sorted(Comparator.comparing(Shared::common))
                        .toList(),
                rest(a, pairedOfA, bForA),
                rest(b, pairedOfB, aForB));
    }

    private void pair(Part ofA, Part ofB) {
        Shared pair = new Shared(
                ofA.signature(),
                ofB.signature(),
                aForB.standInsFor(ofB).contains(ofA),
                bForA.standInsFor(ofA).contains(ofB));
        shared.putIfAbsent(pair.common().id(), pair);
        pairedOfA.add(ofA);
        pairedOfB.add(ofB);
    }

    private Relation relation() {
        if (a.name().equals(b.name())) {
            return Relation.EQUAL;
        } else if (!aForB.isCertain() || !bForA.isCertain()) {
            return Relation.UNKNOWN;
        } else if (aForB.isWhole()) {
            return bForA.isWhole() ? Relation.EQUAL : Relation.SUBTYPE;
        }
        return bForA.isWhole() ? Relation.SUPERTYPE : shared.isEmpty() ? Relation.DISJOINT : Relation.OVERLAPPING;
    }

    private static Side side(StructuralType structure, StructuralType other) {
        LinkedClass type = structure.type();
        LinkedClass otherType = other.type();
        boolean extendsOther = type != null && otherType != null && type != otherType && type.isSubtypeOf(otherType);
        return new Side(structure.name(), extendsOther, structure.missingSupertypes());
    }

    private static List<Unshared> rest(StructuralType structure, Set<Part> paired, Substitutability byOther) {
        return structure.parts().stream()
                .filter(part -> !paired.contains(part))
                .map(part -> new Unshared(part.signature(), byOther.objectionTo(part)))
                .sorted(Comparator.comparing(Unshared::member))
                .toList();
    }
}
