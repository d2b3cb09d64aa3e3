package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.ReportOptions;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a team accepts, for a person to review: a JSON report with one line for each finding that can gate. It has no
 * field that a rebuild or an upgrade changes, such as a line, a count or the name of a jar.
 */
public final class BaselineReport {
    private static final Comparator<Finding> ORDER = Comparator.comparing(
                    (Finding finding) -> Objects.toString(finding.subject().className(), ""))
            .thenComparing(finding -> Objects.toString(finding.subject().member(), ""))
            .thenComparing(Finding::rule)
            .thenComparing(Finding::message)
            .thenComparing(Finding::fingerprint);

    private BaselineReport() {}

    public static void write(Report report, ReportOptions options, Writer out) throws IOException {
        ApiDiff api = report instanceof DiffReport diff ? diff.api() : null;
        JsonGenerator json = Documents.begin(out);
        json.writeNumberField("schemaVersion", JsonReport.SCHEMA_VERSION);
        json.writeStringField("kind", api == null ? "scan" : "diff");
        if (api != null) {
            writeLines(
                    json,
                    "changes",
                    "change",
                    api.changes().stream()
                            .filter(change -> !api.sparesConsumers(change))
                            .map(BaselineReport::asFelt),
                    options);
        }
        writeLines(
                json,
                "findings",
                "rule",
                report.scan().findings().stream().filter(finding -> finding.state() != State.FIXED),
                options);
        Documents.end(json);
    }

    /** For consumers, a change is as severe as the worst place that meets it. */
    private static Finding asFelt(ReportedChange change) {
        Finding finding = change.asFinding();
        return change.uses().isEmpty()
                ? finding
                : finding.with(finding.problem().with(change.uses().get(0).severity()));
    }

    private static void writeLines(
            JsonGenerator json, String list, String idField, Stream<Finding> findings, ReportOptions options)
            throws IOException {
        json.writeArrayFieldStart(list);
        for (Finding finding : findings.filter(it -> options.notesGate() || it.severity() != Severity.NOTE)
                .sorted(ORDER)
                .toList()) {
            StringWriter line = new StringWriter();
            try (JsonGenerator compact = Documents.generator(line).setPrettyPrinter(null)) {
                writeFinding(compact, idField, finding);
            }
            json.writeRawValue(line.toString());
        }
        json.writeEndArray();
    }

    /** After the words for a person come the fields that tell whether a finding that is gone was fixed. */
    private static void writeFinding(JsonGenerator json, String idField, Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("severity", finding.severity().id());
        json.writeStringField(idField, finding.rule());
        json.writeStringField("message", finding.message());
        writeSymbol(json, "subject", finding.subject());
        writeSymbol(json, "target", finding.target());
        SharedFields.writeIfKnown(
                json, "contract", finding.explanation().clause().contract());
        if (finding.problem().isObserved()) {
            json.writeStringField("clause", finding.explanation().clause().line());
        }
        if (finding.explanation().inLibrary()) {
            json.writeBooleanField("inLibrary", true);
        }
        List<String> modules = finding.explanation().modules();
        if (!modules.isEmpty()) {
            Documents.writeStrings(json, "modules", modules.stream().sorted().toList());
        }
        SharedFields.writeIfKnown(json, "state", finding.state() == State.UNCHECKED ? State.UNCHECKED.id() : null);
        json.writeStringField("fingerprint", finding.fingerprint());
        SharedFields.writeIfKnown(json, "strictFingerprint", finding.strictFingerprint());
        json.writeEndObject();
    }

    private static void writeSymbol(JsonGenerator json, String field, @Nullable Location place) throws IOException {
        if (place != null) {
            json.writeObjectFieldStart(field);
            SharedFields.writeIfKnown(json, "class", place.className());
            SharedFields.writeIfKnown(json, "member", place.member());
            json.writeEndObject();
        }
    }
}
