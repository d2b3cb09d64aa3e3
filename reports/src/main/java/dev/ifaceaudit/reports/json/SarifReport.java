package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.rules.RuleGuide;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** SARIF 2.1.0, in the subset that GitHub's code scanning accepts. */
public final class SarifReport {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    /** GitHub keeps no more than this, and GitLab takes no more. */
    private static final int MAX_RESULTS = 5_000;

    private SarifReport() {}

    public static void write(ScanReport report, Writer out) throws IOException {
        List<Finding> findings = new ArrayList<>(report.findings());
        findings.removeIf(finding -> isLibraryNote(finding, report.ownCode()));
        int kept = Math.min(MAX_RESULTS, findings.size());

        JsonGenerator json = Documents.begin(out);
        json.writeStringField("$schema", SCHEMA);
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        json.writeStartObject();
        writeTool(json);
        writeInvocation(json, findings.size() - kept);
        json.writeArrayFieldStart("results");
        for (Finding finding : findings.subList(0, kept)) {
            SarifResult.write(json, finding);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
        Documents.end(json);
    }

    /** Each result becomes an alert, and a healthy application has thousands of these. */
    private static boolean isLibraryNote(Finding finding, OwnCode own) {
        String origin = finding.subject().origin();
        return finding.severity() == Severity.NOTE
                && (origin == null || !own.origins().contains(origin));
    }

    private static void writeTool(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", Tool.NAME);
        json.writeStringField("version", Tool.version());
        json.writeArrayFieldStart("rules");
        for (Rule rule : Rule.values()) {
            writeRule(json, rule);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeRule(JsonGenerator json, Rule rule) throws IOException {
        RuleGuide guide = RuleGuide.of(rule);
        json.writeStartObject();
        json.writeStringField("id", rule.id());
        writeText(json, "shortDescription", rule.summary());
        writeText(json, "fullDescription", guide.description());
        json.writeObjectFieldStart("help");
        json.writeStringField("text", guide.plainText());
        json.writeStringField("markdown", guide.markdown());
        json.writeEndObject();
        json.writeObjectFieldStart("defaultConfiguration");
        json.writeStringField("level", rule.defaultSeverity().id());
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeInvocation(JsonGenerator json, int leftOut) throws IOException {
        json.writeArrayFieldStart("invocations");
        json.writeStartObject();
        json.writeBooleanField("executionSuccessful", true);
        if (leftOut > 0) {
            json.writeArrayFieldStart("toolExecutionNotifications");
            json.writeStartObject();
            json.writeStringField("level", "warning");
            writeText(
                    json,
                    "message",
                    "Kept the worst " + Counts.of(MAX_RESULTS, "result") + " and left out " + Counts.number(leftOut)
                            + ". The JSON report lists all.");
            json.writeEndObject();
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeEndArray();
    }

    private static void writeText(JsonGenerator json, String field, String text) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("text", text);
        json.writeEndObject();
    }
}
