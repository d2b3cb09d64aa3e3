package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.wording.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The findings of one rule and severity between one pair of jars. Several may have one cause. */
public record Symptom(List<Finding> findings) {

    /** Worst first; within a severity, what is certain, then the symptom with the most findings first. */
    public static List<Symptom> group(List<Finding> findings) {
        Map<List<Object>, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            List<Object> key = List.of(finding.severity(), finding.rule(), Parties.of(finding));
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(finding);
        }
        List<Symptom> symptoms = new ArrayList<>();
        for (List<Finding> group : groups.values()) {
            symptoms.add(new Symptom(group));
        }
        symptoms.sort(Comparator.comparing(Symptom::severity)
                // A war in the wrong container also lacks every class of its API, which only follows from this.
                .thenComparing(symptom -> !symptom.findings.get(0).is(Rule.JAVAX_JAKARTA_MISMATCH))
                .thenComparing(symptom -> !symptom.isCertain())
                .thenComparingInt(symptom -> -symptom.findings.size()));
        return symptoms;
    }

    public Severity severity() {
        return findings.get(0).severity();
    }

    /** Whether some of it lies on every path from a {@code main} method. */
    public boolean isCertain() {
        return findings.stream().anyMatch(finding -> finding.explanation().certain());
    }

    public String rule() {
        return findings.get(0).rule();
    }

    /** Which two jars disagree, and in how many places. */
    public String headline() {
        Finding first = findings.get(0);
        Parties parties = Parties.of(first);
        String origin = Objects.requireNonNullElse(parties.subject(), "the class path");
        String code = Parties.asNoun(origin);
        String other = parties.other();
        String places = Counts.of(findings.size(), "place");
        if (first.is(Rule.OPTIONAL_DEPENDENCY)) {
            return code + " refers to " + Counts.of(findings.size(), "absent package");
        }
        if (first.is(Rule.MISSING_DEPENDENCY)) {
            return code + " needs packages that the class path lacks, in " + places;
        }
        if (other == null) {
            return first.is(Rule.BROKEN_SERVICE_PROVIDER)
                    ? code + " lists " + Counts.of(findings.size(), "provider") + " that cannot be loaded"
                    : places + " in " + origin;
        }
        if (first.is(Rule.DUPLICATE_CLASS)) {
            return code + " is masked by " + Parties.asNoun(other);
        }
        return code + " disagrees with " + Parties.asNoun(other) + " in " + places;
    }

    /** The finding to tell the story by: of the most certain, the one that the program reaches in the fewest calls. */
    public Finding lead() {
        boolean certain = isCertain();
        List<Finding> candidates = findings.stream()
                .filter(finding -> finding.explanation().certain() == certain)
                .toList();
        Finding lead = candidates.get(0);
        int fewest = Integer.MAX_VALUE;
        for (Finding finding : candidates) {
            int steps = finding.explanation().chain().size();
            if (steps > 0 && steps < fewest) {
                lead = finding;
                fewest = steps;
            }
        }
        return lead;
    }

    public List<Finding> withLeadFirst() {
        List<Finding> ordered = new ArrayList<>(findings);
        ordered.add(0, ordered.remove(ordered.indexOf(lead())));
        return ordered;
    }

    public Set<String> jvmErrors() {
        Set<String> errors = new LinkedHashSet<>();
        for (Finding finding : findings) {
            if (finding.jvmError() != null) {
                errors.add(finding.jvmError());
            }
        }
        return errors;
    }

    /** Each sentence of advice once, the lead's first. */
    public List<String> advice(Terms terms) {
        Set<String> sentences = new LinkedHashSet<>(lead().explanation().adviceIn(terms));
        for (Finding finding : findings) {
            sentences.addAll(finding.explanation().adviceIn(terms));
        }
        return List.copyOf(sentences);
    }
}
