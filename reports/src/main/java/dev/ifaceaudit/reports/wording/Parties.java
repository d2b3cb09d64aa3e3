package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Finding;
import org.jspecify.annotations.Nullable;

/**
 * The jars or folders that a finding is about, as a person reads them.
 *
 * @param other what the subject's disagrees with; null if that is nothing, or itself
 */
public record Parties(@Nullable String subject, @Nullable String other) {

    public static Parties of(Finding finding) {
        Artifact at = finding.subject().artifact();
        Artifact against = finding.explanation().conflictsWith();
        String subject = at == null ? null : at.label();
        String other = against == null ? null : against.label();
        return new Parties(subject, other == null || other.equals(subject) ? null : other);
    }

    /** A folder's bare name, such as "classes", would read as a word of the sentence. */
    public static String asNoun(String party) {
        return party.endsWith("/") ? "the code in " + party : party;
    }
}
