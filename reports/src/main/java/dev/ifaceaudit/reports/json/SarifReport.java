package dev.ifaceaudit.reports.json;

import static dev.ifaceaudit.reports.json.SarifResult.writeText;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.reports.review.Remark;
import dev.ifaceaudit.reports.rules.RuleGuide;
import dev.ifaceaudit.reports.rules.RulePages;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.reports.wording.Tool;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** SARIF 2.1.0, in the subset that GitHub's code scanning accepts. */
public final class SarifReport {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    /** GitHub keeps no more than this, and GitLab takes no more. */
    private static final int MAX_RESULTS = 5_000;

    private SarifReport() {}

    public static void write(Report report, Terms terms, Writer out) throws IOException {
        List<Remark> items = Remark.allOf(report, terms);
        List<Remark> kept = items.stream()
                .sorted(Comparator.comparing(remark -> remark.finding().severity()))
                .limit(MAX_RESULTS)
                .toList();

        JsonGenerator json = Documents.begin(out);
        json.writeStringField("$schema", SCHEMA);
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        json.writeStartObject();
        writeTool(json, kept);
        List<String> warnings = new ArrayList<>(Omitted.sentences(report));
        if (kept.size() < items.size()) {
            warnings.add("Kept the worst " + Counts.of(MAX_RESULTS, "result") + " and left out "
                    + Counts.number(items.size() - kept.size()) + ". The JSON report lists all.");
        }
        writeInvocation(json, report.scan().coverage().allowsVerdict(), warnings);
        json.writeArrayFieldStart("results");
        for (Remark item : kept) {
            SarifResult.write(json, item);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
        Documents.end(json);
    }

    private static void writeTool(JsonGenerator json, List<Remark> results) throws IOException {
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", Tool.NAME);
        json.writeStringField("version", Tool.version());
        json.writeArrayFieldStart("rules");
        for (Rule rule : Rule.values()) {
            writeRule(json, rule);
        }
        Set<String> others = new TreeSet<>();
        results.forEach(item -> others.add(item.finding().rule()));
        others.removeIf(id -> Rule.byId(id).isPresent());
        for (String id : others) {
            writeOtherRule(json, id);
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
        writeTags(json, "reliability");
        json.writeEndObject();
    }

    /** A kind of change, or a rule of a later release that a stored report holds. */
    private static void writeOtherRule(JsonGenerator json, String id) throws IOException {
        String summary = ChangeKind.byId(id).map(ChangeKind::summary).orElse("A rule that this release does not know.");
        json.writeStartObject();
        json.writeStringField("id", id);
        writeText(json, "shortDescription", summary);
        writeText(json, "fullDescription", summary);
        writeText(json, "help", ChangeKind.byId(id).map(RulePages::explain).orElse(summary));
        writeTags(json, "compatibility");
        json.writeEndObject();
    }

    private static void writeTags(JsonGenerator json, String tag) throws IOException {
        json.writeObjectFieldStart("properties");
        Documents.writeStrings(json, "tags", List.of(tag));
        json.writeEndObject();
    }

    private static void writeInvocation(JsonGenerator json, boolean successful, List<String> warnings)
            throws IOException {
        json.writeArrayFieldStart("invocations");
        json.writeStartObject();
        json.writeBooleanField("executionSuccessful", successful);
        if (!warnings.isEmpty()) {
            json.writeArrayFieldStart("toolExecutionNotifications");
            for (String warning : warnings) {
                json.writeStartObject();
                json.writeStringField("level", "warning");
                writeText(json, "message", SarifResult.inert(warning));
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeEndArray();
    }
}
