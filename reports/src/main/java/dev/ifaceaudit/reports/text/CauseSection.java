package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One cause: who disagrees, the evidence, what follows, how the program gets there, and what to do. */
final class CauseSection {
    private static final int CHAIN_HEAD = 3;
    private static final int CHAIN_TAIL = 3;
    private static final int MAX_ADVICE = 4;

    private CauseSection() {}

    static void writeBrief(Cause cause, Page page) {
        page.heading(cause.severity(), cause.rule(), cause.headline());
        if (Holes.areWorthFolding(cause)) {
            Holes.write(cause, page);
        } else {
            Examples.write(cause, page);
        }
        writeConsequence(cause, page);
        String reached = cause.findings().size() == 1 ? "  reached from " : "  one is reached from ";
        writeChain(reached, shortened(cause.lead().explanation().chain()), page);
        List<String> advice = cause.advice();
        advice.subList(0, Math.min(MAX_ADVICE, advice.size())).forEach(page::help);
        page.blank();
    }

    static void writeInFull(Cause cause, Page page) {
        page.heading(cause.severity(), cause.rule(), cause.headline());
        List<String> previousChain = List.of();
        for (Finding finding : cause.findings()) {
            Examples.writeOne(finding, page);
            Explanation explanation = finding.explanation();
            if (explanation.lowered() != null) {
                page.wrapped("    lowered: ", explanation.lowered());
            }
            if (!previousChain.isEmpty() && previousChain.equals(explanation.chain())) {
                page.line("    reached as above");
            } else {
                writeChain("    reached from ", explanation.chain(), page);
            }
            previousChain = explanation.chain();
        }
        writeConsequence(cause, page);
        cause.advice().forEach(page::help);
        page.blank();
    }

    private static void writeConsequence(Cause cause, Page page) {
        Set<String> errors = cause.jvmErrors();
        if (!errors.isEmpty()) {
            String lead = cause.severity() == Severity.ERROR ? "  fails with " : "  if it runs, fails with ";
            page.line(lead + String.join(" or ", errors));
        }
    }

    private static void writeChain(String opening, List<String> steps, Page page) {
        String lead = opening;
        for (String step : steps) {
            page.line(lead + step);
            lead = " ".repeat(opening.length() - opening.stripLeading().length()) + "  -> ";
        }
    }

    /** The ends say the most: where own code starts it, and where it breaks. */
    private static List<String> shortened(List<String> chain) {
        int hidden = chain.size() - CHAIN_HEAD - CHAIN_TAIL;
        if (hidden < 2) {
            return chain;
        }
        List<String> steps = new ArrayList<>(chain.subList(0, CHAIN_HEAD));
        steps.add("... " + Counts.of(hidden, "more step"));
        steps.addAll(chain.subList(chain.size() - CHAIN_TAIL, chain.size()));
        return steps;
    }
}
