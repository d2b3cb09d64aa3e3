package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Leads;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.DroppedPackages;
import dev.ifaceaudit.frameworks.Siblings;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.repair.Route.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to mend one cause, from what its errors tell of the jars that take part. */
final class Routes {
    /** The largest pairs of jars stand for a cause. */
    private static final int MAX_PAIRS = 3;

    private final Build build;
    private final Map<String, DependencyChain> chains = new HashMap<>();
    private final Set<List<?>> seen = new HashSet<>();
    private final List<Route> guesses = new ArrayList<>();
    private final List<Route> upwards = new ArrayList<>();
    private final List<Route> sideways = new ArrayList<>();
    private final List<Route> boms = new ArrayList<>();
    private final List<Route> downwards = new ArrayList<>();

    /** The jar with the site of an error and the one that it disagrees with, where they have coordinates. */
    private record Pair(
            @Nullable Coordinates user,
            @Nullable Coordinates used,
            Leads leads,
            @Nullable String droppedApi) {
        static Pair of(Finding error) {
            Artifact user = error.subject().artifact();
            Artifact used = error.explanation().conflictsWith();
            Cause cause = error.explanation().cause();
            Location target = error.target();
            return new Pair(
                    user == null ? null : user.coordinates(),
                    used == null || used.equals(user) ? null : used.coordinates(),
                    cause == null ? Leads.NONE : cause.leads(),
                    error.is(Rule.MISSING_DEPENDENCY) && target != null && target.className() != null
                            ? DroppedPackages.replacementFor(Names.internal(target.className()))
                            : null);
        }
    }

    Routes(Trial trial, List<Finding> errors, List<String> modules) {
        build = trial.build();
        trial.project().modules().stream()
                .filter(module -> modules.contains(module.name()))
                .flatMap(module -> module.chains().stream())
                .forEach(chain ->
                        chains.putIfAbsent(String.valueOf(chain.artifact().coordinates()), chain));
        errors.stream()
                .collect(Collectors.groupingBy(Pair::of, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MAX_PAIRS)
                .forEachOrdered(pair -> add(pair.getKey()));
    }

    /** Single moves that the POMs suggest, up or down. They are cheap, and mend most. */
    List<Route> guesses() {
        return guesses;
    }

    /** Later releases and siblings. */
    List<Route> upgrades() {
        return Stream.of(upwards, sideways, boms).flatMap(List::stream).toList();
    }

    List<Route> downgrades() {
        return downwards;
    }

    private void add(Pair pair) {
        Leads leads = pair.leads();
        List<Coordinates> all = Stream.concat(Stream.of(pair.used(), pair.user()), leads.bystanders().stream())
                .filter(Objects::nonNull)
                .toList();
        if (leads.exclusion() != null && leads.exclusion().means() != Exclusion.Means.TEST_SCOPE) {
            String reason = leads.exclusion().artifact().artifact() + " is excluded, and needed.";
            guess(Kind.UNDO, reason, new Move.Unexclude(leads.exclusion()));
        }
        if (leads.hider() != null && leads.hidden() != null) {
            Kind kind = Releases.compare(leads.hider().version(), leads.hidden().version()) > 0
                    ? Kind.REMOVE_NEWER
                    : Kind.REMOVE;
            String reason = leads.hider().name() + " hides the classes of "
                    + leads.hidden().name() + ".";
            guess(kind, reason, new Move.Remove(leads.hider()));
        }
        all.forEach(this::unpin);
        if (pair.used() != null) {
            versions(pair.user(), pair.used(), leads.asked());
        } else if (pair.user() != null) {
            user(pair.user(), "needs what is not there", true, false);
        }
        for (Coordinates other : leads.bystanders()) {
            String reason = "What is missing may belong in " + other.name() + ".";
            ladder(other, Kind.RAISE_LIBRARY, reason);
            ladder(other, Kind.LOWER_LIBRARY, reason);
        }
        Stream.ofNullable(leads.lacking()).forEach(this::supply);
        Stream.ofNullable(pair.droppedApi())
                .map(api -> Coordinates.parse(api + ":0"))
                .filter(Objects::nonNull)
                .forEach(api -> supply(api.withVersion("")));
        all.forEach(this::raiseBom);
    }

    /** A module of a project is built against the others of its own release. */
    private static @Nullable String versionInStep(@Nullable Coordinates user, Coordinates used) {
        return user != null && Family.related(user, used) && !Family.of(user).equals(Family.of(used))
                ? user.version()
                : null;
    }

    private void unpin(Coordinates artifact) {
        Decision decision = decisionOn(artifact);
        if (decision != null && decision.bom() != null && decision.overrides()) {
            String reason =
                    decision.of().name() + " goes against " + decision.bom().name() + ", whose versions go together.";
            guess(Kind.UNDO, reason, new Move.Unpin(decision.of()));
        }
    }

    /** What a POM has {@code stated} tells which way the library is off. Without it, either may be. */
    private void versions(@Nullable Coordinates user, Coordinates used, @Nullable String stated) {
        String asked = stated != null ? stated : versionInStep(user, used);
        int off = asked == null ? 0 : Releases.compare(asked, used.version());
        String who = user == null ? "Your code" : user.name();
        if (asked != null) {
            String reason = who + " is built for " + used.artifact() + " " + asked + ".";
            if (off <= 0) {
                setVersion(used, Releases.inFlavourOf(used.version(), asked), true, reason);
            } else {
                // It should then serve all its users, also on paths that no error shows.
                Stream.ofNullable(chains.get(used.toString()))
                        .flatMap(chain -> chain.overruled().stream())
                        .max(Comparator.comparing(DependencyChain.Overruled::version, JarName.VERSIONS))
                        .filter(highest -> Releases.compare(highest.version(), asked) > 0)
                        .ifPresent(highest -> setVersion(
                                used,
                                highest.version(),
                                true,
                                highest.wantedBy() + " asks for " + used.artifact() + " " + highest.version() + "."));
            }
            setVersion(used, asked, true, reason, stated != null);
            Decision decision = decisionOn(used);
            if (decision != null
                    && decision.kind() == Decision.Kind.PINNED
                    && decision.states(used)
                    && decision.bom() == null) {
                guess(Kind.UNDO, reason, new Move.Unpin(used));
            }
        }
        if (user != null && Family.of(user).project().equals(Family.of(used).project())) {
            String reason = user.artifact() + " and " + used.artifact() + " are released together.";
            setVersion(used, user.version(), true, reason);
            setVersion(user, used.version(), false, reason);
        }
        if (off >= 0) {
            ladder(used, Kind.RAISE_LIBRARY, who + " needs a later " + used.artifact() + ".");
        }
        if (user != null) {
            user(user, "does not link with " + used.name(), off <= 0, off >= 0);
        }
        if (off <= 0) {
            ladder(used, Kind.LOWER_LIBRARY, who + " needs an earlier " + used.artifact() + ".");
        } else {
            Coordinates bringer = bringerOf(used);
            ladder(bringer, Kind.RAISE_LIBRARY, bringer.name() + " brings a " + used.artifact() + " that is too old.");
        }
    }

    /** A team would rather move what its POM names than pin what that brings. */
    private void user(Coordinates user, String trouble, boolean up, boolean down) {
        String reason = user.name() + " " + trouble + ".";
        for (Coordinates artifact : List.of(bringerOf(user), user)) {
            if (up) {
                ladder(artifact, Kind.RAISE_USER, reason);
            }
            if (down) {
                ladder(artifact, Kind.LOWER_USER, reason);
            }
            if (seen.add(List.of(Kind.REPLACE, artifact))) {
                sideways.add(new Route(Kind.REPLACE, reason, () -> siblingsOf(artifact)));
            }
        }
    }

    private void setVersion(Coordinates artifact, String version, boolean isLibrary, String reason) {
        setVersion(artifact, version, isLibrary, reason, false);
    }

    private void setVersion(Coordinates artifact, String version, boolean isLibrary, String reason, boolean asked) {
        boolean up = Releases.compare(version, artifact.version()) >= 0;
        Kind ofLibrary = up ? Kind.RAISE_LIBRARY : Kind.LOWER_LIBRARY;
        Kind ofUser = up ? Kind.RAISE_USER : Kind.LOWER_USER;
        Move move = new Move.SetVersion(artifact, version);
        if (!version.equals(artifact.version()) && seen.add(List.of(move))) {
            Supplier<List<List<Move>>> rungs = () -> {
                // A repository need not list its versions.
                List<String> listed = build.releasesOf(artifact);
                return listed.isEmpty() || listed.contains(version) ? List.of(List.of(move)) : List.of();
            };
            guesses.add(new Route(isLibrary ? ofLibrary : ofUser, reason, rungs, asked));
        }
    }

    private void ladder(Coordinates artifact, Kind kind, String reason) {
        boolean up = kind.raises();
        if (seen.add(List.of(up, Family.of(artifact)))) {
            (up ? upwards : downwards).add(new Route(kind, reason, () -> {
                Releases releases = releasesOf(artifact);
                return moves(
                        up ? releases.later() : releases.earlier(), version -> new Move.SetVersion(artifact, version));
            }));
        }
    }

    private void raiseBom(Coordinates artifact) {
        Decision decision = decisionOn(artifact);
        Decision.Bom bom = decision == null || decision.kind() != Decision.Kind.MANAGED ? null : decision.bom();
        if (bom != null && !bom.isOfFamily() && seen.add(List.of(bom.coordinates()))) {
            boms.add(new Route(
                    Kind.RAISE_BOM,
                    bom.name() + " holds " + artifact.artifact() + " at " + artifact.version() + ".",
                    () -> moves(
                            releasesOf(bom.coordinates()).later(),
                            version -> new Move.SetBom(bom.coordinates(), version))));
        }
    }

    /** At the version that a POM names, or else the newest. */
    private void supply(Coordinates lacking) {
        if (seen.add(List.of(Kind.ADD, lacking.key()))) {
            sideways.add(new Route(Kind.ADD, "A package of " + lacking.artifact() + " is needed, and absent.", () -> {
                Optional<String> version =
                        lacking.version().isEmpty() ? releasesOf(lacking).newest() : Optional.of(lacking.version());
                return moves(
                        version.map(List::of).stream().toList(), chosen -> new Move.Add(lacking.withVersion(chosen)));
            }));
        }
    }

    /** Each at the same release if it has that, or else at its newest. */
    private List<List<Move>> siblingsOf(Coordinates artifact) {
        List<List<Move>> rungs = new ArrayList<>();
        for (String name : Siblings.of(artifact.artifact())) {
            Coordinates sibling =
                    new Coordinates(artifact.group(), name, artifact.version(), artifact.type(), artifact.classifier());
            Releases releases = releasesOf(sibling);
            releases.nearest(artifact.version())
                    .or(releases::newest)
                    .ifPresent(version -> rungs.add(List.of(new Move.Replace(artifact, sibling.withVersion(version)))));
        }
        return rungs;
    }

    private void guess(Kind kind, String reason, Move move) {
        if (seen.add(List.of(move))) {
            guesses.add(Route.of(kind, reason, move));
        }
    }

    private Coordinates bringerOf(Coordinates artifact) {
        Decision decision = decisionOn(artifact);
        return decision != null && decision.states(decision.of()) ? decision.of() : artifact;
    }

    private @Nullable Decision decisionOn(Coordinates artifact) {
        DependencyChain chain = chains.get(artifact.toString());
        return chain == null ? null : chain.decision();
    }

    private Releases releasesOf(Coordinates artifact) {
        return new Releases(artifact.version(), build.releasesOf(artifact));
    }

    private static List<List<Move>> moves(List<List<String>> lines, Function<String, Move> move) {
        return lines.stream().map(line -> line.stream().map(move).toList()).toList();
    }
}
