package dev.ifaceaudit.repair;

import dev.ifaceaudit.findings.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tries the routes that may mend one cause of a build, and keeps what came of them. */
final class Exploration {
    /** How many minor lines on to look. The gap before one that makes a difference is then halved. */
    private static final List<Integer> RUNGS = List.of(0, 1, 2, 3, 5, 9, 17);

    /** How many releases of a line are asked for before the line is given up. */
    private static final int MAX_FETCHES = 3;

    /** Once there is an upgrade, how many further candidates go to other ways; more if it is a rough one. */
    private static final int AFTER_A_SMALL_ONE = 3;

    private static final int AFTER_A_ROUGH_ONE = 8;

    /** How many moves that reached too far are made again in a narrower way. */
    private static final int MAX_NARROWER = 2;

    /** How many of the releases that were leapt over are tried before a cause is given up. */
    private static final int MAX_LEAPT_OVER = 8;

    /** A move on a route, and how far from the start of that it lies. */
    private record Step(Route route, Move move, int distance) {}

    private enum Outcome {
        UNTRIED,
        UNMENDED,
        HARMFUL,
        MENDED
    }

    private final Trials trials;
    private final Trial from;
    private final List<Finding> errors;
    private final List<String> modules;
    private final Regressions regressions;
    private final Routes routes;
    private final boolean wantsChoice;
    private final List<Trial> mended = new ArrayList<>();
    private final List<Trial> partly = new ArrayList<>();
    private final List<Trial> harmful = new ArrayList<>();
    private final List<Route> narrower = new ArrayList<>();
    private final List<Step> untried = new ArrayList<>();
    private int lastCandidate = Integer.MAX_VALUE;

    /** {@code wantsChoice} if repairs of other kinds are of use beside the best. */
    Exploration(Trials trials, Trial from, List<Finding> errors, boolean wantsChoice) {
        this.trials = trials;
        this.from = from;
        this.errors = errors;
        this.wantsChoice = wantsChoice;
        modules = errors.stream()
                .flatMap(error -> error.explanation().modules().stream())
                .distinct()
                .toList();
        regressions = new Regressions(from.report());
        routes = new Routes(from, errors, modules);
    }

    void tryGuessesAndUpgrades() {
        routes.guesses().forEach(this::take);
        routes.upgrades().forEach(this::take);
    }

    void tryDowngrades() {
        // Going back to the BOM is as good as a downgrade gets.
        if (hasUpgrade() || mended.stream().noneMatch(trial -> lastKindOf(trial) == Route.Kind.UNDO)) {
            routes.downgrades().forEach(this::take);
        }
    }

    /** A line may be shared with other modules or libraries that cannot go along. Then the modules get one of their own. */
    void tryNarrower() {
        narrower.stream()
                .limit(MAX_NARROWER)
                .takeWhile(route -> !hasUpgrade())
                .filter(route -> mended.isEmpty() || route.kind().raises())
                .forEach(route -> route.rungs().get().forEach(moves -> attempt(route, moves)));
        narrower.clear();
    }

    /** What mends may have come and gone between two leaps, or within one minor line. */
    void tryWhatWasLeaptOver() {
        untried.stream()
                .sorted(Comparator.comparingInt(Step::distance))
                .limit(MAX_LEAPT_OVER)
                .takeWhile(step -> mended.isEmpty() && partly.isEmpty())
                .forEach(step -> attempt(step.route(), List.of(step.move())));
    }

    /** Best first: those that mend the cause and do no harm, or failing that, those that mend some of it. */
    List<Trial> results() {
        return (mended.isEmpty() ? partly : mended)
                .stream().sorted(Trial.BEST_FIRST).toList();
    }

    /** The first upgrade of each kind that mends the cause and brings other errors, if nothing better than a plain downgrade was found. */
    List<Trial> halfway() {
        Set<Route.Kind> kinds = new HashSet<>();
        boolean settled =
                mended.stream().anyMatch(trial -> !trial.isDowngrade() || lastKindOf(trial) == Route.Kind.UNDO);
        return settled
                ? List.of()
                : harmful.stream()
                        .filter(trial ->
                                !trial.isDowngrade() && !trial.errors().isEmpty() && kinds.add(lastKindOf(trial)))
                        .toList();
    }

    void accept(Trial completed) {
        mended.add(completed);
    }

    private void take(Route route) {
        boolean hasKind = mended.stream()
                .anyMatch(trial ->
                        lastKindOf(trial) == route.kind() && trial.doubts().isEmpty());
        // Short of an upgrade, a smaller step back is worth looking for. Siblings are guessed by name, and are a last
        // resort before a downgrade.
        if ((hasKind && hasUpgrade()) || isDone() || (route.kind() == Route.Kind.REPLACE && hasUpgrade())) {
            return;
        }
        List<List<Move>> rungs = route.rungs().get();
        for (int at = 0; at < rungs.size(); at++) {
            for (int patch = 0; patch < rungs.get(at).size(); patch++) {
                untried.add(new Step(route, rungs.get(at).get(patch), at + patch));
            }
        }
        // Siblings are no steps on one way, so none says anything of another.
        boolean ordered = route.kind() != Route.Kind.REPLACE;
        int below = -1;
        Outcome last = Outcome.UNMENDED;
        for (int at = 0; at < rungs.size() && !isDone(); at++) {
            if (!ordered || RUNGS.contains(at) || at == rungs.size() - 1 || last == Outcome.UNTRIED) {
                Outcome outcome = attempt(route, rungs.get(at));
                boolean turned = outcome == Outcome.MENDED || (outcome == Outcome.HARMFUL && last == Outcome.UNMENDED);
                if ((turned && narrow(route, rungs.subList(below + 1, at))) || outcome == Outcome.MENDED) {
                    return;
                }
                below = at;
                last = outcome;
            }
        }
    }

    /** Looks among rungs that were leapt over for the first that mends. */
    private boolean narrow(Route route, List<List<Move>> rungs) {
        if (rungs.isEmpty() || trials.isSpent()) {
            return false;
        }
        int middle = rungs.size() / 2;
        Outcome outcome = attempt(route, rungs.get(middle));
        boolean turned = outcome == Outcome.MENDED || outcome == Outcome.HARMFUL;
        return narrow(route, turned ? rungs.subList(0, middle) : rungs.subList(middle + 1, rungs.size()))
                || outcome == Outcome.MENDED;
    }

    private Outcome attempt(Route route, List<Move> moves) {
        for (Move move : moves.subList(0, Math.min(MAX_FETCHES, moves.size()))) {
            untried.removeIf(step -> step.move().equals(move));
            Optional<Trial> trial = trials.attempt(from, route, move, modules);
            if (trial.isPresent()) {
                return weigh(trial.get(), route, move);
            }
        }
        moves.stream().limit(1).forEach(move -> reachedTooFar(route, move));
        return Outcome.UNTRIED;
    }

    private void reachedTooFar(Route route, Move move) {
        if (move instanceof Move.SetVersion set && !set.here()) {
            narrower.add(route.by(set.hereAlone(trials.bounds())));
        }
    }

    private Outcome weigh(Trial trial, Route route, Move move) {
        Optional<String> objection = trials.objectionTo(trial, from);
        if (objection.isPresent()) {
            trials.reject(trial, "With it, " + objection.get() + ".");
            return Outcome.HARMFUL;
        }
        int left = regressions.unmended(errors, trial.report()).size();
        Optional<Finding> harm = regressions.in(trial);
        if (left > 0) {
            trials.reject(trial, "It leaves " + left + " of " + errors.size() + " errors.");
            if (left < errors.size()
                    && harm.isEmpty()
                    && trials.harmToNeighbours(trial, from).isEmpty()) {
                partly.add(trial);
            }
            return Outcome.UNMENDED;
        }
        if (harm.isPresent()) {
            trials.reject(trial, "With it, " + harm.get().message() + ".");
            harmful.add(trial);
            if (Collections.disjoint(modules, harm.get().explanation().modules())) {
                reachedTooFar(route, move);
            }
            return Outcome.HARMFUL;
        }
        Optional<String> nextDoor = trials.harmToNeighbours(trial, from);
        if (nextDoor.isPresent()) {
            trials.reject(trial, "With it, " + nextDoor.get() + ".");
            reachedTooFar(route, move);
            return Outcome.HARMFUL;
        }
        if (route.kind().raises() && trial.isDowngrade()) {
            reachedTooFar(route, move);
        }
        Optional<Finding> doubt = regressions.doubtIn(trial.report());
        mended.add(doubt.map(trial::doubting).orElse(trial));
        if (!trial.isDowngrade()) {
            boolean small = !trial.isNewMajor()
                    && trial.build().edits().size() <= from.build().edits().size() + 1;
            int more = !small ? AFTER_A_ROUGH_ONE : wantsChoice || doubt.isPresent() ? AFTER_A_SMALL_ONE : 0;
            lastCandidate = Math.min(lastCandidate, trials.candidates() + more);
        }
        // A later release may do without the package.
        return doubt.isPresent() ? Outcome.HARMFUL : Outcome.MENDED;
    }

    private boolean hasUpgrade() {
        return lastCandidate < Integer.MAX_VALUE;
    }

    private boolean isDone() {
        return trials.candidates() >= lastCandidate;
    }

    private static Route.Kind lastKindOf(Trial trial) {
        return trial.routes().get(trial.routes().size() - 1).kind();
    }
}
