package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Every finding, for scripts and for later runs. Fields may be added; none is renamed or removed. */
public final class JsonReport {
    private static final int SCHEMA_VERSION = 1;

    private JsonReport() {}

    public static void write(ScanReport report, Writer out) throws IOException {
        JsonGenerator json = Documents.begin(out);
        json.writeNumberField("schemaVersion", SCHEMA_VERSION);
        json.writeStringField("kind", "scan");
        json.writeObjectFieldStart("tool");
        json.writeStringField("name", Tool.NAME);
        json.writeStringField("version", Tool.version());
        json.writeEndObject();
        json.writeNumberField("jdk", report.jdk());
        writeOwnCode(json, report.ownCode());
        writeSummary(json, report);
        json.writeArrayFieldStart("findings");
        for (Finding finding : report.findings()) {
            writeFinding(json, finding);
        }
        json.writeEndArray();
        Documents.end(json);
    }

    private static void writeOwnCode(JsonGenerator json, OwnCode own) throws IOException {
        json.writeObjectFieldStart("ownCode");
        Documents.writeStrings(json, "origins", own.origins());
        Documents.writeStrings(json, "patterns", own.patterns());
        json.writeBooleanField("guessed", own.guessed());
        json.writeEndObject();
    }

    private static void writeSummary(JsonGenerator json, ScanReport report) throws IOException {
        Coverage coverage = report.coverage();
        json.writeObjectFieldStart("summary");
        json.writeNumberField("classes", coverage.ownClasses());
        json.writeNumberField("errors", report.count(Severity.ERROR));
        json.writeNumberField("warnings", report.count(Severity.WARNING));
        json.writeNumberField("notes", report.count(Severity.NOTE));
        json.writeNumberField("ignored", report.ignored());
        json.writeNumberField("libraryClasses", coverage.libraryClasses());
        json.writeNumberField("partlyCheckedClasses", coverage.partlyCheckedClasses());
        json.writeNumberField("uncheckedReferences", coverage.uncheckedReferences());
        json.writeEndObject();
    }

    private static void writeFinding(JsonGenerator json, Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", finding.rule());
        json.writeStringField("severity", finding.severity().id());
        json.writeStringField("fingerprint", finding.fingerprint());
        json.writeStringField("message", finding.message());
        writeIfKnown(json, "jvmError", finding.jvmError());
        writeIfKnown(json, "contract", finding.contract());
        writeIfKnown(json, "clause", finding.clause());
        writeSubject(json, finding.subject());
        if (finding.target() != null) {
            json.writeObjectFieldStart("target");
            writeIdentity(json, finding.target());
            json.writeEndObject();
        }
        Explanation explanation = finding.explanation();
        writeIfKnown(json, "conflictsWith", explanation.conflictsWith());
        if (!explanation.advice().isEmpty()) {
            Documents.writeStrings(json, "advice", explanation.advice());
        }
        if (!explanation.chain().isEmpty()) {
            Documents.writeStrings(json, "chain", explanation.chain());
        }
        writeIfKnown(json, "lowered", explanation.lowered());
        json.writeEndObject();
    }

    private static void writeSubject(JsonGenerator json, Location subject) throws IOException {
        json.writeObjectFieldStart("subject");
        writeIdentity(json, subject);
        json.writeStringField("source", subject.source());
        if (subject.line() == null) {
            json.writeNullField("line");
        } else {
            json.writeNumberField("line", subject.line());
        }
        json.writeEndObject();
    }

    private static void writeIdentity(JsonGenerator json, Location place) throws IOException {
        json.writeStringField("class", place.className());
        json.writeStringField("member", place.member());
        json.writeStringField("descriptor", place.descriptor());
        json.writeStringField("origin", place.origin());
    }

    private static void writeIfKnown(JsonGenerator json, String field, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(field, value);
        }
    }
}
