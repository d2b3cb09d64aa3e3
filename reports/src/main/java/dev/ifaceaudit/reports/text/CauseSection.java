package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Cause;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.DependencyPaths;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.Modules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One cause: who disagrees, the evidence, what follows, how the program gets there, and what to do. */
final class CauseSection {
    private static final int CHAIN_HEAD = 3;
    private static final int CHAIN_TAIL = 3;
    private static final int MAX_ADVICE = 4;
    private static final Pattern CLASS_NAME = Pattern.compile("(?<= )(?:[a-z]\\w*\\.)++[A-Z][\\w$]*+(?=[ ,])");

    private CauseSection() {}

    static void writeBrief(Cause cause, Page page) {
        page.heading(cause.severity(), cause.rule(), cause.headline());
        if (Holes.areWorthFolding(cause)) {
            Holes.write(cause, page);
        } else if (cause.lead().is(Rule.CONTRACT_VIOLATION)) {
            Clauses.write(cause, page);
        } else {
            Examples.write(cause, page);
        }
        writeConsequence(cause, page);
        String reached = cause.findings().size() == 1 ? "  reached from " : "  the first is reached from ";
        writeChain(reached, shortened(cause.lead().explanation().chain()), page);
        writeArrivals(cause, page);
        distinctInKind(cause.advice(page.terms())).stream().limit(MAX_ADVICE).forEach(page::help);
        page.blank();
    }

    static void writeInFull(Cause cause, Page page) {
        page.heading(cause.severity(), cause.rule(), cause.headline());
        List<String> previousChain = List.of();
        for (Finding finding : cause.findings()) {
            Examples.writeOne(finding, page);
            Explanation explanation = finding.explanation();
            if (explanation.lowered() != null) {
                page.wrapped("    lowered: ", explanation.lowered().reason());
            }
            if (!previousChain.isEmpty() && previousChain.equals(explanation.chain())) {
                page.line("    reached as above");
            } else {
                writeChain("    reached from ", explanation.chain(), page);
            }
            previousChain = explanation.chain();
        }
        writeConsequence(cause, page);
        writeArrivals(cause, page);
        cause.advice(page.terms()).forEach(page::help);
        page.blank();
    }

    private static void writeConsequence(Cause cause, Page page) {
        Set<String> errors = cause.jvmErrors();
        if (!errors.isEmpty()) {
            String lead = cause.severity() == Severity.ERROR ? "  fails with " : "  if it runs, fails with ";
            page.line(lead + String.join(" or ", errors));
        }
        writeCertainty(cause, page);
    }

    static void writeCertainty(Cause cause, Page page) {
        if (cause.isCertain()) {
            page.line("  certain: " + (cause.findings().size() == 1 ? "it" : "the first")
                    + " is on every path from main");
        }
    }

    private static void writeArrivals(Cause cause, Page page) {
        Modules.of(cause.findings()).ifPresent(modules -> page.wrapped("  in ", modules));
        Location target = cause.lead().target();
        Stream.of(
                        cause.lead().subject().position().standIn(),
                        target == null ? null : target.position().standIn())
                .filter(place -> place != null && place.hasLine())
                .map(String::valueOf)
                .distinct()
                .reduce((first, second) -> first + " and " + second)
                .ifPresent(places -> page.line("  dependency declared at " + places));
        DependencyPaths.of(cause.findings()).forEach(sentence -> page.wrapped("  maven: ", sentence));
    }

    private static void writeChain(String opening, List<String> steps, Page page) {
        String lead = opening;
        for (String step : steps) {
            page.line(lead + step);
            lead = " ".repeat(opening.length() - opening.stripLeading().length()) + "  -> ";
        }
    }

    /** Sentences that differ only in which class they name give the same advice. */
    private static Collection<String> distinctInKind(List<String> advice) {
        Map<String, String> byKind = new LinkedHashMap<>();
        for (String sentence : advice) {
            byKind.putIfAbsent(CLASS_NAME.matcher(sentence).replaceAll(""), sentence);
        }
        return byKind.values();
    }

    /** The ends say the most: where own code starts it, and where it breaks. */
    private static List<String> shortened(List<String> chain) {
        List<String> steps = new ArrayList<>();
        for (String step : chain) {
            // Overloads that call each other would read as the same line twice.
            String brief = JavaNotation.withoutLongParameters(step);
            if (steps.isEmpty() || !steps.get(steps.size() - 1).equals(brief)) {
                steps.add(brief);
            }
        }
        int hidden = steps.size() - CHAIN_HEAD - CHAIN_TAIL;
        if (hidden > 1) {
            steps.subList(CHAIN_HEAD, CHAIN_HEAD + hidden).clear();
            steps.add(CHAIN_HEAD, "... " + Counts.of(hidden, "more step"));
        }
        return steps;
    }
}
