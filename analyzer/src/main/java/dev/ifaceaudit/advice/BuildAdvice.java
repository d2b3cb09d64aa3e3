package dev.ifaceaudit.advice;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Line;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which edit of the build would move a dependency, where a line of the build decides its version. */
final class BuildAdvice {
    private static final int MAX_NAMED = 4;

    private final Blame blame;
    private final Library culprit;
    private final Coordinates artifact;
    private final Decision decision;
    private final Line deciding;
    private final List<Library> family;

    /** {@code family} is what is released together with the culprit and is on the class path, itself included. */
    BuildAdvice(Blame blame, Library culprit, List<Library> family) {
        this.blame = blame;
        this.culprit = culprit;
        this.family = family;
        artifact = Objects.requireNonNull(culprit.coordinates());
        decision = Objects.requireNonNull(culprit.decision());
        deciding = Objects.requireNonNull(decision.line());
    }

    /** Null where the build adds nothing to what the jars tell. */
    @Nullable
    String sentence() {
        Decision.Bom bom = decision.bom();
        if (bom != null && decision.overrides()) {
            return rejoin(bom);
        }
        Library user = blame.user();
        Library used = blame.used();
        if (used == null) {
            return null;
        }
        Library other = culprit.equals(used) ? user : used;
        if (culprit.equals(used) && culprit.precedes(blame.asked())) {
            return move("Upgrade ", highestAsked(Objects.requireNonNull(blame.asked())));
        }
        if (other == null) {
            return null;
        }
        if (other.isRelatedTo(culprit) && culprit.precedes(other.name().version())) {
            return move("Upgrade ", other.name().version());
        }
        String upgrade = "Upgrade " + declaredFor(Objects.requireNonNull(user)) + " to a release that is made for ";
        if (culprit.equals(user)) {
            Coordinates platform = used.bom();
            return upgrade + (platform == null ? used.name() : platform.name()) + ".";
        }
        return blame.asked() == null ? null : move(upgrade + used.name() + ", or take ", blame.asked());
    }

    private String rejoin(Decision.Bom bom) {
        Coordinates own = decision.of();
        String name = bom.name();
        String property = decision.property();
        String managed = "the " + bom.version() + " that " + name + " manages";
        String line = property != null
                ? "the " + deciding.termForProperty() + " " + property
                : decision.kind() == Decision.Kind.PINNED ? "this pin" : "this version";
        // A version that names a property of the project's own would be left without a value.
        String undo = property != null && !property.equals(bom.property())
                ? "set " + line + " to " + managed
                : "remove " + line + ", so that " + own.artifact() + " is at " + managed;
        String first = Character.toUpperCase(undo.charAt(0)) + undo.substring(1);
        if (JarName.VERSIONS.compare(own.version(), bom.version()) < 0) {
            return first + ".";
        }
        return bom.isOfFamily()
                ? "Upgrade " + bom.coordinates().key() + " to " + own.version()
                        + ", so that the whole family moves; or " + undo + "."
                : first + "; or upgrade " + name + " to a release that manages " + own.version() + ".";
    }

    private String move(String verb, String version) {
        Decision.Bom bom = decision.bom();
        boolean managed =
                decision.kind() == Decision.Kind.MANAGED && decision.of().equals(artifact);
        // Gradle takes the highest request, so a plain version cannot go below another.
        boolean strict = deciding.isOfGradle() && JarName.VERSIONS.compare(version, artifact.version()) < 0;
        List<Library> moving = family.stream()
                .filter(member -> !member.name().version().equals(version))
                .toList();
        String how;
        if (managed && bom != null && bom.isOfFamily()) {
            how = ": set " + bom.coordinates().key() + " to that version";
        } else if (managed && bom != null && bom.property() != null) {
            how = ": set the " + (deciding.isOfGradle() ? "extra " : "") + "property " + bom.property();
        } else if (decision.states(artifact)) {
            how = strict ? ", with strictly if anything asks for more" : "";
        } else if (decision.states(decision.of()) && Family.of(decision.of()).equals(Family.of(artifact))) {
            how = ": set " + decision.of().key() + " to that version";
        } else if (deciding.isOfGradle()) {
            how = ": add a constraint" + (moving.size() > 1 ? " for each" : "") + (strict ? ", with strictly" : "");
        } else {
            how = ": pin " + (moving.size() > 1 ? "them" : "it") + " in dependencyManagement";
        }
        return verb + namesOf(culprit, moving) + " to " + version + how + ".";
    }

    /** A family moves once, so it goes as far as any of its members is asked to. */
    private String highestAsked(String asked) {
        return Stream.concat(
                        Stream.of(asked),
                        family.stream().flatMap(member -> Stream.ofNullable(member.higherVersionAsked())))
                .max(JarName.VERSIONS)
                .orElseThrow();
    }

    /** A user edits what the POM names, and not what that brings. */
    private static String declaredFor(Library library) {
        Decision decision = library.decision();
        return decision == null || decision.kind() == Decision.Kind.MANAGED
                ? library.name().toString()
                : decision.of().name();
    }

    static String namesOf(Library first, List<Library> family) {
        List<String> others = family.stream()
                .filter(member -> !member.equals(first))
                .map(member -> member.name().artifactId())
                .distinct()
                .toList();
        String named = others.stream().limit(MAX_NAMED).collect(Collectors.joining(", "));
        String more = others.size() > MAX_NAMED ? " and " + (others.size() - MAX_NAMED) + " more" : "";
        return first.name().artifactId() + (others.isEmpty() ? "" : " (together with " + named + more + ")");
    }
}
