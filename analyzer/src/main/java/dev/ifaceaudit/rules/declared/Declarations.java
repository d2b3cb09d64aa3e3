package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.Boundary;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Contract;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The contracts and boundaries of a configuration, with every type that they name found in one program. */
public final class Declarations {
    private final Map<String, BoundContract> contracts = new LinkedHashMap<>();
    private final Map<Boundary, LinkedClass> boundaries = new LinkedHashMap<>();

    /**
     * Looks up the types.
     *
     * @throws UsageException if one is not on the class path, or lacks a method that is to be overridden
     */
    public Declarations(Configuration configuration, Semantics semantics) {
        TypeNames names = new TypeNames(semantics.generics());

        for (Contract contract : configuration.contracts()) {
            contracts.put(contract.name().text(), BoundContract.of(contract, names, semantics.generics()));
        }
        for (Boundary boundary : configuration.boundaries()) {
            boundaries.put(boundary, names.require(boundary.through()));
        }
        checkOverrides(Objects.requireNonNull(semantics.program().find(ClassInfo.OBJECT)), semantics.generics());
    }

    public Map<String, BoundContract> contracts() {
        return Collections.unmodifiableMap(contracts);
    }

    /** Each boundary with its interface. */
    Map<Boundary, LinkedClass> boundaries() {
        return Collections.unmodifiableMap(boundaries);
    }

    BoundContract get(Setting name) {
        return Objects.requireNonNull(contracts.get(name.text()));
    }

    /** A contract and its parts under {@code all-of}, at any depth, each once. */
    public List<BoundContract> withAllOf(BoundContract contract) {
        return closure(contract, Contract.Parts::allOf);
    }

    private List<BoundContract> closure(BoundContract contract, Function<Contract.Parts, List<Setting>> parts) {
        List<BoundContract> all = new ArrayList<>(List.of(contract));
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            for (Setting part : parts.apply(all.get(i).written().parts())) {
                if (seen.add(part.text())) {
                    all.add(get(part));
                }
            }
        }
        return all;
    }

    /** No class could take a method that neither Object nor a base has, so a mistyped name would always pass. */
    private void checkOverrides(LinkedClass object, Generics generics) {
        for (BoundContract contract : contracts.values()) {
            if (contract.written().appliesTo() == null) {
                continue;
            }
            for (BoundContract part : closure(contract, Contract.Parts::all)) {
                for (Setting method : part.written().overrides()) {
                    Set<String> known = Stream.of(List.of(object), contract.bases(), part.bases())
                            .flatMap(List::stream)
                            .flatMap(base -> new TypeView(generics, base).instanceMethods().stream())
                            .filter(inherited -> !inherited.isFinal())
                            .map(MemberView::name)
                            .collect(Collectors.toCollection(TreeSet::new));
                    if (!known.contains(method.text())) {
                        throw method.mistake("neither Object nor the subtype-of type has a method '" + method.text()
                                + "' to override" + Spelling.suggestionOrChoices(method.text(), known));
                    }
                }
            }
        }
    }
}
