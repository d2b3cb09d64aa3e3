package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.Boundary;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.text.Shortlist;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks own code against the contracts and boundaries of a configuration. */
public final class DeclaredRules {
    private final Semantics semantics;
    private final Declarations declarations;
    private final DebugInfo debug = new DebugInfo();
    private final List<Problem> problems = new ArrayList<>();

    private DeclaredRules(Semantics semantics, Configuration configuration) {
        this.semantics = semantics;
        this.declarations =
                new Declarations(SharedDeclarations.bearingOn(semantics.generics(), configuration), semantics);
    }

    /** It throws as {@link Declarations} does. */
    public static List<Problem> check(Semantics semantics, Configuration configuration) {
        if (configuration.contracts().isEmpty() && configuration.boundaries().isEmpty()) {
            return List.of();
        }
        DeclaredRules rules = new DeclaredRules(semantics, configuration);
        rules.checkContracts();
        rules.checkBoundaries();
        return rules.problems;
    }

    private void checkContracts() {
        List<BoundContract> applied = declarations.contracts().values().stream()
                .filter(contract -> contract.written().appliesTo() != null)
                .toList();
        forEachWithCandidates(applied, BoundContract::conditions, BoundContract::namesOf, this::check);
    }

    private void checkBoundaries() {
        forEachWithCandidates(
                List.copyOf(declarations.boundaries().keySet()),
                boundary -> List.of(boundary.from().stream().map(Setting::text).toList()),
                type -> semantics.generics().scopesOf(type, false).stream()
                        .map(LinkedClass::toString)
                        .toList(),
                this::check);
    }

    /** Hands on each declaration with the own classes that it may select, which one pass finds for all. */
    private <T> void forEachWithCandidates(
            List<T> declared,
            Function<T, List<List<String>>> conditions,
            Function<LinkedClass, List<String>> names,
            BiConsumer<T, List<LinkedClass>> check) {
        if (declared.isEmpty()) {
            return;
        }
        Shortlist<T> shortlist = new Shortlist<>(declared, conditions);
        IdentityHashMap<T, List<LinkedClass>> candidates = new IdentityHashMap<>();
        for (LinkedClass type : semantics.program().classes()) {
            if (type.isOwn()) {
                for (T one : shortlist.of(names.apply(type))) {
                    candidates.computeIfAbsent(one, unused -> new ArrayList<>()).add(type);
                }
            }
        }
        declared.forEach(one -> check.accept(one, candidates.getOrDefault(one, List.of())));
    }

    private void check(BoundContract contract, List<LinkedClass> candidates) {
        Severity severity = contract.written().level().severity();
        if (severity == null) {
            return;
        }
        Stream<LinkedClass> selection = candidates.stream().filter(type -> contract.selects(type, semantics.program()));
        // Clauses also hold for lambdas, proxies and libraries, so such a contract is of use without a class of own
        // code.
        boolean mayBeIdle =
                !contract.written().clauses().isEmpty() && !contract.written().isNarrowed();
        for (LinkedClass type : mayBeIdle
                ? selection.toList()
                : selected("contract", contract.written().name(), selection)) {
            for (FailedLine breach : new ContractCheck(semantics, declarations, contract, type).breaches()) {
                problems.add(violation(contract, severity, type, breach));
            }
        }
    }

    private void check(Boundary boundary, List<LinkedClass> candidates) {
        Severity severity = boundary.level().severity();
        if (severity != null) {
            LinkedClass through =
                    Objects.requireNonNull(declarations.boundaries().get(boundary));
            BoundaryCheck check = new BoundaryCheck(semantics, boundary, through);
            for (LinkedClass type :
                    selected("boundary", boundary.name(), candidates.stream().filter(check::selects))) {
                problems.addAll(check.check(type, severity));
            }
        }
    }

    private List<LinkedClass> selected(String kind, Setting name, Stream<LinkedClass> selection) {
        List<LinkedClass> classes = selection.toList();
        if (classes.isEmpty()) {

            String message = "The " + kind + " '" + name.text() + "' selects no class of own code";
            Explanation explanation = Explanation.of(
                    "Correct what it selects: * stays within a package, and ** crosses packages.",
                    new Clause(name.text(), kind));
            problems.add(new Problem(Rule.UNUSED_CONTRACT, message, name.location(), null, explanation));
        }
        return classes;
    }

    private Problem violation(BoundContract contract, Severity severity, LinkedClass type, FailedLine breach) {
        Member closest = breach.mismatch().closest();
        int line = closest != null && closest.owner() == type && closest.info() instanceof MethodInfo
                ? debug.firstLineOf(closest)
                : 0;
        Location subject = debug.locate(Locations.of(type), type, line > 0 ? line : debug.firstLineOf(type))
                .asDeclaration();
        String message = type + " breaks contract '" + contract.name() + "', which " + breach.demand() + ": "
                + breach.mismatch().text();
        String description = contract.written().description();
        Explanation explanation = Explanation.of(
                description == null
                        ? "Change the class, or narrow the applies-to of '" + contract.name() + "' if it is not meant."
                        : "Contract '" + contract.name() + "': " + description,
                new Clause(contract.name(), breach.clause()));
        return new Problem(Rule.CONTRACT_VIOLATION, message, subject, breach.target(), explanation).with(severity);
    }
}
