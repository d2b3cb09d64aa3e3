package dev.ifaceaudit.judge;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.testdata.judge.Outcome;
import dev.ifaceaudit.testdata.worlds.Oddity;
import dev.ifaceaudit.testdata.worlds.Ruling;
import dev.ifaceaudit.testdata.worlds.Ruling.Question;
import dev.ifaceaudit.testdata.worlds.World;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Holds an audit's findings against the JVM's rulings, world by world, and keeps count. */
final class Comparison {
    private static final Set<String> SELECTION_RULES = Set.of(
            Rule.UNIMPLEMENTED_METHOD.id(), Rule.INACCESSIBLE_IMPLEMENTATION.id(), Rule.CONFLICTING_DEFAULTS.id());

    private static final Set<String> LAMBDA_ERRORS = Set.of("BootstrapMethodError", "InternalError");

    final List<String> misses = new ArrayList<>();
    final List<String> falseAlarms = new ArrayList<>();
    final List<String> misnamed = new ArrayList<>();
    /** Failures that the audit reported, by question, rule and error. */
    final Map<String, Integer> caught = new TreeMap<>();

    final Map<Oddity, Integer> leftOut = new EnumMap<>(Oddity.class);
    int worlds;
    int aborted;
    int sound;
    int reportedAtCause;
    int brokenInBothOrders;
    int brokenInOneOrder;

    void add(World world, List<Ruling> rulings, List<Finding> findings) {
        for (Ruling ruling : rulings) {
            List<Finding> claims = findings.stream()
                    .filter(finding -> answers(finding, ruling) && !isForestalled(finding, ruling, rulings))
                    .toList();
            if (ruling.oddity().isPresent() && ruling.errors().isEmpty() != claims.isEmpty()) {
                leftOut.merge(ruling.oddity().get(), 1, Integer::sum);
            } else if (ruling.errors().isEmpty()) {
                expectSilence(world, ruling, claims);
            } else {
                expectReport(world, ruling, claims, findings);
            }
        }
        for (Finding finding : findings) {
            if (rulings.stream().noneMatch(ruling -> answers(finding, ruling) || isBeyondJudging(finding, ruling))) {
                falseAlarms.add("nothing like it failed: " + finding.message() + "\n" + world);
            }
        }
    }

    /**
     * When classes are loaded late, a constraint may fail at the load of a copy and not at the link. So there the question
     * is put of the world: does some constraint fail in it, as when they are loaded first, and has the audit said so?
     */
    void addOtherOrder(World world, List<Outcome> early, List<Outcome> late, List<Finding> findings) {
        boolean fails = breaksConstraint(late);
        if (fails && findings.stream().noneMatch(finding -> finding.is(Rule.LOADER_CONSTRAINT))) {
            misses.add("with classes loaded late: "
                    + late.stream().filter(Outcome::failed).toList() + "\n" + world);
        } else if (fails != breaksConstraint(early)) {
            brokenInOneOrder++;
        } else if (fails) {
            brokenInBothOrders++;
        }
    }

    private static boolean breaksConstraint(List<Outcome> outcomes) {
        return outcomes.stream().anyMatch(outcome -> outcome.message().contains("loader constraint violation"));
    }

    /** The JVM verifies a class before it imposes constraints on its methods, and says nothing of those if that fails. */
    private static boolean isForestalled(Finding finding, Ruling ruling, List<Ruling> rulings) {
        return finding.is(Rule.LOADER_CONSTRAINT)
                && ruling.question() == Question.LOADS
                && ruling.errors().isEmpty()
                && rulings.stream()
                        .anyMatch(code -> code.subject().equals(ruling.subject())
                                && (code.errors().contains("VerifyError")
                                        || code.errors().contains("NoClassDefFoundError")));
    }

    private void expectSilence(World world, Ruling ruling, List<Finding> claims) {
        if (claims.isEmpty()) {
            sound++;
        } else {
            falseAlarms.add(describe(world, ruling, claims));
        }
    }

    private void expectReport(World world, Ruling ruling, List<Finding> claims, List<Finding> findings) {
        Optional<Finding> exact =
                claims.stream().filter(claim -> namesError(claim, ruling)).findFirst();
        if (exact.isPresent()) {
            caught.merge(
                    ruling.question() + " " + exact.get().rule() + " "
                            + exact.get().jvmError(),
                    1,
                    Integer::sum);
        } else if (findings.stream().anyMatch(finding -> isAtCause(finding, ruling))) {
            reportedAtCause++;
        } else {
            (claims.isEmpty() ? misses : misnamed).add(describe(world, ruling, claims));
        }
    }

    private static boolean isAtCause(Finding finding, Ruling ruling) {
        return questionOf(finding) == Question.LOADS
                && ruling.causes().contains(subjectOf(finding))
                && namesError(finding, ruling);
    }

    private static boolean namesError(Finding finding, Ruling ruling) {
        return ruling.errors().contains(finding.jvmError());
    }

    private static boolean answers(Finding finding, Ruling ruling) {
        return ruling.subject().equals(subjectOf(finding))
                && ruling.question() == questionOf(finding)
                && (ruling.question() != Question.ANSWERS
                        || ruling.method()
                                .equals(finding.target().member()
                                        + finding.target().descriptor()));
    }

    /** The JVM says nothing of the code of a class that does not load, or of the methods of a lambda that does not link. */
    private static boolean isBeyondJudging(Finding finding, Ruling ruling) {
        return ruling.subject().equals(subjectOf(finding))
                && !ruling.errors().isEmpty()
                && (ruling.question() == Question.LOADS
                        || (ruling.question() == Question.LINKS && questionOf(finding) == Question.ANSWERS));
    }

    private static String subjectOf(Finding finding) {
        return Ruling.subjectOf(finding.subject().className(), WorldJars.loaderOf(finding));
    }

    static Question questionOf(Finding finding) {
        if (finding.is(Rule.FINAL_METHOD_OVERRIDDEN)
                || (finding.is(Rule.LOADER_CONSTRAINT) && finding.message().contains(" overrides "))) {
            return Question.LOADS;
        }
        if (finding.subject().member() != null || LAMBDA_ERRORS.contains(finding.jvmError())) {
            return Question.LINKS;
        }
        return SELECTION_RULES.contains(finding.rule()) ? Question.ANSWERS : Question.LOADS;
    }

    private static String describe(World world, Ruling ruling, List<Finding> claims) {
        return "%s %s %s: %s\n  audit: %s\n%s"
                .formatted(
                        ruling.question(),
                        ruling.subject(),
                        ruling.method(),
                        ruling.detail(),
                        claims.stream()
                                .map(claim -> claim.jvmError() + " " + claim.message())
                                .toList(),
                        world);
    }

    int failuresCaught() {
        return caught.values().stream().mapToInt(Integer::intValue).sum();
    }

    double shareNamedAlike() {
        return (double) failuresCaught() / (failuresCaught() + misnamed.size());
    }

    @Override
    public String toString() {
        return ("%d worlds, %d aborted the JVM; %d sound and quiet; %d failures reported with the same error, %d at their cause,"
                        + " %d with another error; %d missed; %d false alarms; left out: %s; worlds with a broken loader constraint: %d in both orders of loading, %d in one")
                .formatted(
                        worlds,
                        aborted,
                        sound,
                        failuresCaught(),
                        reportedAtCause,
                        misnamed.size(),
                        misses.size(),
                        falseAlarms.size(),
                        leftOut,
                        brokenInBothOrders,
                        brokenInOneOrder);
    }
}
