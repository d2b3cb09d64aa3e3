package dev.ifaceaudit.advice;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.input.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** States a cause: who asked for which version, why this one won, and on which line. */
final class Reasons {
    private static final int MAX_ASKERS = 3;

    private Reasons() {}

    /** {@code outdated} if it is a user of other libraries that has fallen behind them. */
    static Cause of(Library culprit, boolean outdated) {
        Coordinates artifact = culprit.coordinates();
        Decision decision = culprit.decision();
        DependencyChain chain = culprit.chain();
        if (artifact == null) {
            String label = culprit.jar().artifact().label();
            return new Cause(label, label, null, List.of());
        }
        if (decision == null || chain == null) {
            return new Cause(artifact.toString(), Family.of(artifact).toString(), null, List.of());
        }
        Line line = Objects.requireNonNull(decision.line());
        // What an overriding or outdated dependency brings along is part of that one mistake.
        boolean lifted = decision.overrides() || (outdated && decision.states(decision.of()));
        Coordinates blamed = lifted ? decision.of() : artifact;
        List<String> reasons = new ArrayList<>();
        if (!blamed.equals(decision.of())) {
            reasons.add(arrival(artifact, chain, decision, line));
        }
        reasons.add(stated(decision, line));
        if (artifact.equals(decision.of()) && decision.range() != null) {
            reasons.add("That comes from the range " + decision.range() + ".");
        }
        if (blamed.equals(artifact) && !chain.overruled().isEmpty()) {
            reasons.add(overruled(artifact, chain.overruled()));
        }
        return new Cause(blamed.toString(), Family.of(blamed) + " in " + line.file(), placeOf(line), reasons);
    }

    static Cause of(Exclusion exclusion, Origin user) {
        String required = exclusion.artifact().toString();
        return new Cause(
                required,
                exclusion.line() + " " + Family.of(exclusion.artifact()),
                placeOf(exclusion.line()),
                List.of((exclusion.means() == Exclusion.Means.TEST_SCOPE
                                ? "The POM gives only tests "
                                : "The " + exclusion.line().document() + " excludes ")
                        + exclusion.artifact().artifact() + ", which "
                        + (user.isFolder() ? "your code" : user) + " needs."));
    }

    private static String arrival(Coordinates artifact, DependencyChain chain, Decision decision, Line line) {
        String winner = line.isOfGradle() ? "highest" : "nearest";
        return artifact.name() + " arrives by "
                + String.join(" -> ", chain.path().subList(1, chain.path().size() - 1))
                + (decision.range() != null
                        ? ", whose range " + decision.range() + " overrules every plain version."
                        : chain.overruled().isEmpty() ? "." : ", and the " + winner + " request wins.");
    }

    private static String stated(Decision decision, Line line) {
        Decision.Bom bom = decision.bom();
        String artifact = decision.of().artifact();
        String version = decision.of().version();
        if (decision.kind() == Decision.Kind.MANAGED && bom != null) {
            return bom.name() + " " + bom.coordinates().version() + " manages " + artifact + " at " + version + ".";
        }
        String what = decision.property() != null
                ? "The " + line.termForProperty() + " " + decision.property() + " sets " + artifact + " to "
                : decision.kind() == Decision.Kind.PINNED
                        ? "The " + line.document() + " pins " + artifact + " to "
                        : "The " + line.document() + " declares " + artifact + " ";
        return what
                + version
                + (bom != null && decision.overrides()
                        ? ", in place of the " + bom.version() + " that " + bom.name() + " manages."
                        : ".");
    }

    private static String overruled(Coordinates artifact, List<DependencyChain.Overruled> lost) {
        String askers = lost.stream()
                .sorted(Comparator.comparing(DependencyChain.Overruled::version, JarName.VERSIONS.reversed()))
                .limit(MAX_ASKERS)
                .map(request -> request.wantedBy() + " asks for " + request.version())
                .collect(Collectors.joining(", "));
        return "That overrules other versions of " + artifact.artifact() + ": " + askers
                + (lost.size() > MAX_ASKERS ? ", and " + (lost.size() - MAX_ASKERS) + " more." : ".");
    }

    private static Place placeOf(Line line) {
        return new Place(line.file().toString(), line.number());
    }
}
