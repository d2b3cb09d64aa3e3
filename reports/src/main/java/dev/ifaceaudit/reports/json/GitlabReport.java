package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.reports.review.Remark;
import dev.ifaceaudit.reports.wording.ObservedWords;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** GitLab's Code Quality report. */
public final class GitlabReport {
    private GitlabReport() {}

    public static void write(Report report, Terms terms, Writer out) throws IOException {
        JsonGenerator json = Documents.generator(out);
        json.writeStartArray();
        for (Remark remark : Remark.allOf(report, terms)) {
            Finding finding = remark.finding();
            writeIssue(json, remark.text(), finding.rule(), finding.fingerprint(), finding.severity(), remark.place());
        }
        Fingerprints fingerprints = new Fingerprints();
        for (Skipped skipped : report.scan().coverage().skipped()) {
            // The format knows nothing but issues on files.
            Place place = new Place(Remark.withinRoot(skipped.entry()), 0);
            writeIssue(
                    json,
                    Omitted.sentence(skipped),
                    "skipped",
                    fingerprints.next(skipped.entry()),
                    Severity.NOTE,
                    place);
        }
        for (ObservedWords.Told told : ObservedWords.gaps(report, false)) {
            Observed.Gap gap = told.gap();
            Place place = Objects.requireNonNullElse(gap.place(), new Place(gap.entry(), 0));
            writeIssue(
                    json,
                    told.sentence(),
                    gap.kind().id(),
                    fingerprints.next(gap.kind().id() + '\0' + gap.entry()),
                    Severity.NOTE,
                    new Place(Remark.withinRoot(place.path()), place.line()));
        }
        json.writeEndArray();
        json.writeRaw('\n');
        json.close();
    }

    private static void writeIssue(
            JsonGenerator json, String text, String check, String fingerprint, Severity severity, Place place)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("description", text);
        json.writeStringField("check_name", check);
        json.writeStringField("fingerprint", fingerprint);
        json.writeStringField("severity", level(severity));
        json.writeObjectFieldStart("location");
        json.writeStringField("path", place.path());
        json.writeObjectFieldStart("lines");
        json.writeNumberField("begin", Math.max(1, place.line()));
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String level(Severity severity) {
        return switch (severity) {
            case ERROR -> "critical";
            case WARNING -> "minor";
            case NOTE -> "info";
        };
    }
}
