package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every finding, for scripts and for later runs. Fields may be added; none is renamed or removed. */
public final class JsonReport {
    static final int SCHEMA_VERSION = 1;

    private JsonReport() {}

    public static void write(Report report, Terms terms, Writer out) throws IOException {
        ScanReport scan = report.scan();
        ApiDiff api = report instanceof DiffReport diff ? diff.api() : null;
        JsonGenerator json = Documents.begin(out, report instanceof DiffReport ? "diff" : "scan");
        if (report instanceof DiffReport diff) {
            json.writeStringField("old", diff.oldName());
            json.writeStringField("new", diff.newName());
        }
        json.writeNumberField("jdk", scan.jdk());
        writeOwnCode(json, scan.ownCode());
        writeSummary(json, report, api);
        writeSkipped(json, scan);
        if (scan.coverage().observed() != null) {
            writeObserved(json, scan.coverage().observed());
        }
        if (api != null) {
            JsonChanges.write(json, api, report instanceof DiffReport diff ? diff.semver() : null);
        }
        Causes causes = new Causes(scan.findings());
        writeCauses(json, causes.all(), terms);
        json.writeArrayFieldStart("findings");
        for (Finding finding : scan.findings()) {
            writeFinding(json, finding, causes.of(finding), terms);
        }
        json.writeEndArray();
        Documents.end(json);
    }

    static void writeSkipped(JsonGenerator json, ScanReport scan) throws IOException {
        json.writeArrayFieldStart("skipped");
        for (Skipped skipped : scan.coverage().skipped()) {
            json.writeStartObject();
            json.writeStringField("entry", skipped.entry());
            json.writeStringField("reason", skipped.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeObserved(JsonGenerator json, Observed observed) throws IOException {
        json.writeObjectFieldStart("observed");
        json.writeBooleanField("complete", observed.allowsVerdict());
        json.writeNumberField("jvms", observed.jvms());
        json.writeStringField("mode", observed.mode());
        json.writeNumberField("clauses", observed.clauses());
        json.writeNumberField("checkedClauses", observed.checkedClauses());
        json.writeNumberField(
                "unwovenClasses", observed.gapsOf(Observed.Kind.UNWOVEN).size());
        json.writeArrayFieldStart("gaps");
        for (Observed.Gap gap : observed.gaps()) {
            json.writeStartObject();
            json.writeStringField("kind", gap.kind().id());
            json.writeStringField("entry", gap.entry());
            json.writeStringField("reason", gap.reason());
            if (gap.place() != null) {
                json.writeStringField("path", gap.place().path());
                json.writeNumberField("line", gap.place().line());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    static void writeCauses(JsonGenerator json, List<Causes.Entry> causes, Terms terms) throws IOException {
        json.writeArrayFieldStart("causes");
        for (Causes.Entry cause : causes) {
            writeCause(json, cause, terms);
        }
        json.writeEndArray();
    }

    private static void writeOwnCode(JsonGenerator json, OwnCode own) throws IOException {
        json.writeObjectFieldStart("ownCode");
        Documents.writeStrings(json, "origins", own.origins());
        Documents.writeStrings(json, "patterns", own.patterns());
        json.writeBooleanField("guessed", own.guessed());
        json.writeEndObject();
    }

    private static void writeSummary(JsonGenerator json, Report report, @Nullable ApiDiff api) throws IOException {
        ScanReport scan = report.scan();
        Coverage coverage = scan.coverage();
        json.writeObjectFieldStart("summary");
        json.writeNumberField("classes", coverage.ownClasses());
        json.writeNumberField("errors", report.count(Severity.ERROR));
        json.writeNumberField("warnings", report.count(Severity.WARNING));
        json.writeNumberField("notes", report.count(Severity.NOTE));
        json.writeNumberField("ignored", scan.ignored());
        if (scan.compared()) {
            for (State state : State.values()) {
                json.writeNumberField(state.id(), scan.findingsIn(state).size());
            }
        }
        json.writeNumberField("libraryClasses", coverage.libraryClasses());
        json.writeNumberField("partlyCheckedClasses", coverage.partlyCheckedClasses());
        json.writeNumberField("uncheckedReferences", coverage.uncheckedReferences());
        if (api != null) {
            JsonChanges.writeCounts(json, api);
        }
        json.writeEndObject();
    }

    private static void writeCause(JsonGenerator json, Causes.Entry entry, Terms terms) throws IOException {
        Cause cause = entry.cause();
        json.writeStartObject();
        json.writeStringField("id", entry.id());
        json.writeStringField("artifact", cause.artifact());
        if (cause.place() != null) {
            json.writeStringField("path", cause.place().path());
            json.writeNumberField("line", cause.place().line());
        }
        json.writeNumberField("errors", entry.errors().size());
        Documents.writeStrings(json, "reasons", cause.reasons());
        Documents.writeStrings(json, "advice", CauseWords.advice(entry, terms));
        json.writeEndObject();
    }

    static void writeFinding(JsonGenerator json, Finding finding, Causes.@Nullable Entry cause, Terms terms)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", finding.rule());
        json.writeStringField("severity", finding.severity().id());
        if (finding.state() != null) {
            json.writeStringField("state", finding.state().id());
        }
        json.writeStringField("fingerprint", finding.fingerprint());
        SharedFields.writeIfKnown(json, "strictFingerprint", finding.strictFingerprint());
        json.writeStringField("message", finding.message());
        SharedFields.writeIfKnown(json, "cause", cause == null ? null : cause.id());
        SharedFields.writeIfKnown(json, "jvmError", finding.jvmError());
        SharedFields.writeIfKnown(
                json, "contract", finding.explanation().clause().contract());
        SharedFields.writeIfKnown(json, "clause", finding.explanation().clause().line());
        Explanation.Sighting sighting = finding.explanation().sighting();
        if (sighting != null) {
            SharedFields.writeIfKnown(json, "values", sighting.values());
            SharedFields.writeIfKnown(json, "test", sighting.test());
        }
        SharedFields.writeSubject(json, finding.subject());
        if (finding.target() != null) {
            json.writeObjectFieldStart("target");
            SharedFields.writeIdentity(json, finding.target());
            json.writeEndObject();
        }
        Explanation explanation = finding.explanation();
        SharedFields.writeIfKnown(json, "conflictsWith", Artifact.nameOf(explanation.conflictsWith()));
        if (!explanation.advice().isEmpty()) {
            Documents.writeStrings(json, "advice", explanation.adviceIn(terms));
        }
        if (!explanation.chain().isEmpty()) {
            Documents.writeStrings(json, "chain", explanation.chain());
        }
        if (explanation.lowered() != null) {
            json.writeStringField("lowered", explanation.lowered().reason());
            SharedFields.writeIfKnown(json, "loweredBy", explanation.lowered().id());
        }
        if (explanation.certain()) {
            json.writeBooleanField("certain", true);
        }
        if (explanation.inLibrary()) {
            json.writeBooleanField("inLibrary", true);
        }
        if (!explanation.modules().isEmpty()) {
            Documents.writeStrings(json, "modules", explanation.modules());
        }
        JsonDependencyChains.write(json, explanation.dependencyChains());
        json.writeEndObject();
    }
}
