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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Checks own code against the contracts and boundaries of a configuration. */
public final class DeclaredRules {
    private final Semantics semantics;
    private final Declarations declarations;
    private final DebugInfo debug = new DebugInfo();
    private final List<Problem> problems = new ArrayList<>();

    private DeclaredRules(Semantics semantics, Configuration configuration) {
        this.semantics = semantics;
        this.declarations = new Declarations(configuration, semantics);
    }

    /** It throws as {@link Declarations} does. */
    public static List<Problem> check(Semantics semantics, Configuration configuration) {
        if (configuration.contracts().isEmpty() && configuration.boundaries().isEmpty()) {
            return List.of();
        }
        DeclaredRules rules = new DeclaredRules(semantics, configuration);
        rules.declarations.contracts().values().forEach(rules::check);
        rules.declarations.boundaries().forEach(rules::check);
        return rules.problems;
    }

    private void check(BoundContract contract) {
        Severity severity = contract.written().level().severity();
        if (severity == null || contract.written().appliesTo() == null) {
            return;
        }
        for (LinkedClass type :
                selected("contract", contract.written().name(), type -> contract.selects(type, semantics.program()))) {
            for (FailedLine breach : new ContractCheck(semantics, declarations, contract, type).breaches()) {
                problems.add(violation(contract, severity, type, breach));
            }
        }
    }

    private void check(Boundary boundary, LinkedClass through) {
        Severity severity = boundary.level().severity();
        if (severity != null) {
            BoundaryCheck check = new BoundaryCheck(semantics, boundary, through);
            for (LinkedClass type : selected("boundary", boundary.name(), check::selects)) {
                problems.addAll(check.check(type, severity));
            }
        }
    }

    private List<LinkedClass> selected(String kind, Setting name, Predicate<LinkedClass> selects) {
        List<LinkedClass> classes =
                semantics.program().classes().stream().filter(selects).toList();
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
