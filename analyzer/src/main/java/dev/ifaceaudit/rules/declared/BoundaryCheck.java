package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.Boundary;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.GeneratedMethods;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.declared.InterfaceUses.MemberUse;
import dev.ifaceaudit.text.Glob;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds the code that one boundary selects to its interface. For one thread. */
final class BoundaryCheck {
    private final Semantics semantics;
    private final Boundary boundary;
    private final LinkedClass through;
    private final InterfaceUses uses;
    private final DebugInfo debug = new DebugInfo();

    BoundaryCheck(Semantics semantics, Boundary boundary, LinkedClass through) {
        this.semantics = semantics;
        this.boundary = boundary;
        this.through = through;
        this.uses = new InterfaceUses(semantics, through);
    }

    /** The code of a class includes that of the classes within it. */
    boolean selects(LinkedClass type) {
        return type.isOwn()
                && semantics.generics().scopesOf(type, false).stream()
                        .anyMatch(scope -> boundary.from().stream()
                                .anyMatch(from -> new Glob(from.text()).matches(scope.toString())));
    }

    /** One finding for each method and member. */
    Collection<Problem> check(LinkedClass type, Severity severity) {
        Map<List<String>, Problem> problems = new LinkedHashMap<>();
        for (MemberUse use : uses.isInsider(type) ? List.<MemberUse>of() : uses.in(type)) {
            if (use.isBeyond()) {
                Problem problem = violation(type, use, severity);
                problems.putIfAbsent(
                        List.of(
                                problem.subject().symbol(),
                                use.receiver().name(),
                                use.reference().member().toString()),
                        problem);
            }
        }
        return problems.values();
    }

    private Problem violation(LinkedClass type, MemberUse use, Severity severity) {
        Member author = GeneratedMethods.authorOf(use.method());
        MemberKey used = use.reference().member();
        int line = debug.bodyOf(use.method()).lineOf(use.reference());
        Location subject = debug.locate(author == null ? Locations.of(type) : Locations.of(author), type, line);
        String message = (author == null ? type : author) + " uses "
                + Names.qualifiedMember(use.receiver().name(), used) + ", which " + through + " does not have";
        Explanation explanation =
                Explanation.of(advice(), new Clause(boundary.name().text(), null));
        Location target = Locations.of(use.receiver(), used);
        return new Problem(Rule.BOUNDARY_VIOLATION, message, subject, target, explanation).with(severity);
    }

    private String advice() {
        String name = "Boundary '" + boundary.name().text() + "'";
        return boundary.description() != null
                ? name + ": " + boundary.description()
                : name + " holds this code to " + through + ": use only its members, or add to it what is missing.";
    }
}
