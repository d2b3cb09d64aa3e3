package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.DependencyPaths;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.ModuleWords;
import dev.ifaceaudit.reports.wording.Symptom;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One symptom: who disagrees, the evidence, what follows, how the program gets there, and what to do. */
final class SymptomSection {
    private static final int CHAIN_HEAD = 3;
    private static final int CHAIN_TAIL = 3;
    private static final int MAX_ADVICE = 4;
    private static final Pattern CLASS_NAME = Pattern.compile("(?<= )(?:[a-z]\\w*\\.)++[A-Z][\\w$]*+(?=[ ,])");

    private SymptomSection() {}

    static void writeBrief(Symptom symptom, Page page) {
        writeEvidence(symptom, page);
        writeArrivals(symptom, page);
        distinctInKind(symptom.advice(page.terms())).stream().limit(MAX_ADVICE).forEach(page::help);
        page.blank();
    }

    /** Without what its cause has said. */
    static void writeUnder(Cause cause, Symptom symptom, Page page) {
        writeEvidence(symptom, page);
        if (cause.reasons().isEmpty()) {
            writeArrivals(symptom, page);
        } else {
            writeModules(symptom, page);
        }
        page.blank();
    }

    private static void writeEvidence(Symptom symptom, Page page) {
        page.heading(symptom.severity(), symptom.rule(), symptom.headline());
        if (Holes.areWorthFolding(symptom)) {
            Holes.write(symptom, page);
        } else if (symptom.lead().is(Rule.CONTRACT_VIOLATION)
                || symptom.lead().problem().isObserved()) {
            Clauses.write(symptom, page);
        } else {
            Examples.write(symptom, page);
        }
        writeConsequence(symptom, page);
        String reached = symptom.findings().size() == 1 ? "  reached from " : "  the first is reached from ";
        writeChain(reached, shortened(symptom.lead().explanation().chain()), page);
    }

    static void writeInFull(Symptom symptom, Page page) {
        page.heading(symptom.severity(), symptom.rule(), symptom.headline());
        List<String> previousChain = List.of();
        for (Finding finding : symptom.findings()) {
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
        writeConsequence(symptom, page);
        writeArrivals(symptom, page);
        symptom.advice(page.terms()).forEach(page::help);
        page.blank();
    }

    private static void writeConsequence(Symptom symptom, Page page) {
        Set<String> errors = symptom.jvmErrors();
        if (!errors.isEmpty()) {
            String lead = symptom.severity() == Severity.ERROR ? "  fails with " : "  if it runs, fails with ";
            page.line(lead + String.join(" or ", errors));
        }
        writeCertainty(symptom, page);
    }

    static void writeCertainty(Symptom symptom, Page page) {
        if (symptom.isCertain()) {
            page.line("  certain: " + (symptom.findings().size() == 1 ? "it" : "the first")
                    + " is on every path from main");
        }
    }

    private static void writeModules(Symptom symptom, Page page) {
        ModuleWords.of(symptom.findings()).ifPresent(modules -> page.wrapped("  in ", modules));
    }

    private static void writeArrivals(Symptom symptom, Page page) {
        writeModules(symptom, page);
        Location target = symptom.lead().target();
        Stream.of(
                        symptom.lead().subject().position().standIn(),
                        target == null ? null : target.position().standIn())
                .filter(place -> place != null && place.hasLine())
                .map(String::valueOf)
                .distinct()
                .reduce((first, second) -> first + " and " + second)
                .ifPresent(places -> page.line("  dependency declared at " + places));
        DependencyPaths.of(symptom.findings()).forEach(sentence -> page.wrapped("  graph: ", sentence));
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
