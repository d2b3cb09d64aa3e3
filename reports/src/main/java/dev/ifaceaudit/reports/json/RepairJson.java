package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.Repair;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.reports.wording.RepairWords;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;

/** Repairs for scripts, best first. */
public final class RepairJson {
    private RepairJson() {}

    public static void write(RepairReport report, Terms terms, Writer out) throws IOException {
        JsonGenerator json = Documents.begin(out, "fix");
        json.writeNumberField("jdk", report.before().jdk());
        json.writeNumberField("errors", report.errors().size());
        json.writeBooleanField("applied", report.applied());
        json.writeObjectFieldStart("search");
        json.writeNumberField("candidates", report.effort().candidates());
        json.writeBooleanField("cutShort", report.effort().cutShort());
        Documents.writeStrings(json, "rejected", report.effort().rejected());
        Documents.writeStrings(json, "unavailable", report.effort().unavailable());
        json.writeEndObject();
        JsonReport.writeSkipped(json, report.before());
        Causes causes = new Causes(report.before().findings());
        JsonReport.writeCauses(json, causes.gating(), terms);
        json.writeArrayFieldStart("repairs");
        for (Repair repair : report.repairs()) {
            writeRepair(json, repair, report);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("remaining");
        for (Finding error : report.errorsLeft()) {
            JsonReport.writeFinding(json, error, causes.of(error), terms);
        }
        json.writeEndArray();
        Documents.end(json);
    }

    private static void writeRepair(JsonGenerator json, Repair repair, RepairReport report) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("edits");
        for (Edit edit : repair.edits()) {
            json.writeStartObject();
            json.writeStringField("action", edit.action().id());
            json.writeStringField("artifact", edit.artifact());
            SharedFields.writeIfKnown(json, "from", edit.from());
            SharedFields.writeIfKnown(json, "to", edit.to());
            Line line = edit.line();
            if (line != null) {
                json.writeStringField("path", report.pathOf(line.file()));
                json.writeNumberField("line", line.number());
            }
            json.writeStringField("message", edit.sentence());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("remainingErrors", repair.remainingErrors().size());
        json.writeBooleanField("downgrade", repair.downgrade());
        json.writeBooleanField("newMajor", repair.newMajor());
        Documents.writeStrings(json, "reasons", repair.reasons());
        Documents.writeStrings(json, "doubts", repair.doubts());
        Documents.writeStrings(json, "diff", RepairWords.diff(repair, report));
        json.writeEndObject();
    }
}
