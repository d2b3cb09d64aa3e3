package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.wording.Option;
import java.util.List;

/** One dependency to blame: the line that decides, why, and what to do. Then come its symptoms. */
final class CauseSection {
    private static final int MAX_SYMPTOMS = 3;

    private CauseSection() {}

    static void write(Causes.Entry entry, boolean verbose, Page page) {
        Cause cause = entry.cause();
        page.verdict(Severity.ERROR, "cause: " + CauseWords.headline(entry));
        if (cause.place() != null) {
            page.line("  at " + cause.place());
        }
        cause.reasons().forEach(reason -> page.wrapped("  why: ", reason));
        CauseWords.advice(entry, page.terms()).forEach(page::help);
        page.blank();

        List<Symptom> symptoms = Symptom.group(entry.errors());
        if (verbose) {
            symptoms.forEach(symptom -> SymptomSection.writeInFull(symptom, page));
            return;
        }
        int left = entry.errors().size();
        for (Symptom symptom : symptoms.subList(0, Math.min(MAX_SYMPTOMS, symptoms.size()))) {
            SymptomSection.writeUnder(cause, symptom, page);
            left -= symptom.findings().size();
        }
        if (left > 0) {
            page.line(
                    Counts.of(left, "more error") + " of this cause, which " + page.nameOf(Option.VERBOSE) + " lists.");
            page.blank();
        }
    }
}
