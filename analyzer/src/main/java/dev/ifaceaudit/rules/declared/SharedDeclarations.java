package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.Boundary;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Contract;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Leaves out, of a configuration that several modules share, what is declared for the others. */
public final class SharedDeclarations {
    private SharedDeclarations() {}

    /** A contract that selects a class here stays whole, so a type that it then lacks is a mistake as ever. */
    public static Configuration bearingOn(Generics generics, Configuration configuration) {
        if (!configuration.shared()) {
            return configuration;
        }
        TypeNames names = new TypeNames(generics);
        Map<String, Contract> written = new HashMap<>();
        Map<String, Contract> kept = new HashMap<>();
        for (Contract contract : configuration.contracts()) {
            written.put(contract.name().text(), contract);
            Contract here = narrowed(contract, names, generics);
            if (here != null) {
                kept.put(contract.name().text(), here);
            }
        }
        Deque<Contract> open = new ArrayDeque<>(kept.values());
        while (!open.isEmpty()) {
            for (Setting name : open.pop().parts().all()) {
                Contract part = Objects.requireNonNull(written.get(name.text())).applyingTo(null);
                if (kept.putIfAbsent(name.text(), part) == null) {
                    open.push(part);
                }
            }
        }
        return configuration.declaring(
                configuration.contracts().stream()
                        .map(contract -> kept.get(contract.name().text()))
                        .filter(Objects::nonNull)
                        .toList(),
                configuration.boundaries().stream()
                        .filter(boundary -> names.find(boundary.through().text()) != null)
                        .toList());
    }

    /** One line with the types for whose lack something is left out. No module can tell whether another has them. */
    public static Optional<String> notice(Generics generics, Configuration configuration) {
        if (!configuration.shared()) {
            return Optional.empty();
        }
        TypeNames names = new TypeNames(generics);
        List<Setting> absent = new ArrayList<>();
        for (Contract contract : configuration.contracts()) {
            Contract.Selectors selectors = contract.appliesTo();
            if (selectors != null) {
                selectors.subtypeOf().stream()
                        .filter(name -> names.find(name.text()) == null)
                        .forEach(absent::add);
                selectors.annotatedWith().stream()
                        .filter(name -> names.findAnnotation(name.text()) == null)
                        .forEach(absent::add);
            }
        }
        configuration.boundaries().stream()
                .map(Boundary::through)
                .filter(name -> names.find(name.text()) == null)
                .forEach(absent::add);
        return absent.isEmpty()
                ? Optional.empty()
                : Optional.of(absent.stream()
                        .map(name -> "'" + name.text() + "' (" + name.place() + slip(name.text(), generics) + ")")
                        .collect(Collectors.joining(
                                ", ", "passed over what is declared for types that this module lacks: ", "")));
    }

    /** Only one slip away, since the type may well be another module's. */
    private static String slip(String written, Generics generics) {
        Set<String> slips = Set.copyOf(Spelling.slipsOf(written));
        return Spelling.suggestion(
                written,
                generics.program().classes().stream()
                        .map(Object::toString)
                        .filter(slips::contains)
                        .toList());
    }

    /** With those of its selectors whose types are here; null if it holds nothing here to anything. */
    private static @Nullable Contract narrowed(Contract contract, TypeNames names, Generics generics) {
        Contract.Selectors all = contract.appliesTo();
        if (all == null) {
            return null;
        }
        List<Setting> bases = all.subtypeOf().stream()
                .filter(name -> names.find(name.text()) != null)
                .toList();
        if (bases.isEmpty() != all.subtypeOf().isEmpty()) {
            return null;
        }
        List<Setting> marks = all.annotatedWith().stream()
                .filter(name -> names.findAnnotation(name.text()) != null)
                .toList();
        if (marks.isEmpty() != all.annotatedWith().isEmpty()) {
            return null;
        }
        Contract here = contract.applyingTo(new Contract.Selectors(bases, marks, all.named()));
        BoundContract selection = new BoundContract(
                here,
                bases.stream().map(names::require).toList(),
                marks.stream().map(name -> names.annotation(name.text(), name)).toList(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        // Clauses also hold for lambdas, proxies and libraries.
        boolean bears = !here.clauses().isEmpty()
                || generics.program().classes().stream().anyMatch(type -> selection.selects(type, generics.program()));
        return bears ? here : null;
    }
}
