package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Breaks;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.wording.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is listed under one heading: a symptom, changes that are alike, or the places that meet one break.
 *
 * @param id its anchor in the page
 * @param meaning the sentences that say what it is, and what follows from it
 * @param findings the one to tell the story by comes first
 */
record Group(String id, String headline, List<String> meaning, List<Finding> findings) {

    static Group ofSymptom(String id, Symptom symptom) {
        List<String> meaning = new ArrayList<>();
        Rule.byId(symptom.rule()).ifPresent(rule -> meaning.add(rule.summary()));
        if (!symptom.lead().isGone()) {
            meaning.addAll(consequenceOf(symptom));
        }
        return new Group(id, symptom.headline(), meaning, symptom.withLeadFirst());
    }

    static Group ofChanges(String id, List<ReportedChange> alike) {
        List<Change> changes = alike.stream().map(ReportedChange::change).toList();
        Change first = changes.get(0);
        return new Group(
                id,
                Counts.of(changes.size(), "change") + (first.isBreak() ? "; " + Breaks.harm(changes) : ""),
                List.of(first.kind().summary()),
                alike.stream().map(ReportedChange::asFinding).toList());
    }

    static Group ofUses(String id, ReportedChange met) {
        List<String> meaning = new ArrayList<>(List.of(met.change().kind().summary()));
        meaning.addAll(consequenceOf(new Symptom(met.uses())));
        List<Finding> uses =
                met.uses().stream().map(use -> use.withState(met.state())).toList();
        return new Group(id, met.change().message(), meaning, uses);
    }

    Severity severity() {
        return findings.get(0).severity();
    }

    String rule() {
        return findings.get(0).rule();
    }

    /** The first finding's advice, unless the headline has said it or there is nothing left to do. */
    List<String> advice(Terms terms) {
        return adviceOf(findings.get(0), terms)
                .filter(sentence -> !sentence.equals(headline + "."))
                .toList();
    }

    /** What a finding adds to the advice of the group. */
    List<String> adviceFor(Finding finding, Terms terms) {
        List<String> shared = findings.get(0).explanation().adviceIn(terms);
        return adviceOf(finding, terms)
                .filter(sentence -> !shared.contains(sentence))
                .toList();
    }

    private static Stream<String> adviceOf(Finding finding, Terms terms) {
        return finding.isGone() ? Stream.empty() : finding.explanation().adviceIn(terms).stream();
    }

    private static List<String> consequenceOf(Symptom symptom) {
        String lead = symptom.severity() == Severity.ERROR ? "It fails with " : "If it runs, it fails with ";
        return symptom.jvmErrors().isEmpty()
                ? List.of()
                : List.of(lead + String.join(" or ", symptom.jvmErrors()) + ".");
    }
}
