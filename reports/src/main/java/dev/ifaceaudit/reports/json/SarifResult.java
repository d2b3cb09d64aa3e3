package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.reports.review.Remark;
import dev.ifaceaudit.reports.wording.JavaNotation;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** One finding or change as a SARIF result. */
final class SarifResult {
    private static final int RELATED_ID = 1;

    private SarifResult() {}

    static void write(JsonGenerator json, Remark remark) throws IOException {
        Finding finding = remark.finding();
        Location target = finding.target();
        Place related = target == null || remark.place().equals(target.place()) ? null : target.place();
        String relation = target != null && target.path() != null ? "the declaration" : "the dependency";
        json.writeStartObject();
        json.writeStringField("ruleId", finding.rule());
        json.writeStringField("level", finding.severity().id());
        if (finding.state() != null) {
            json.writeStringField("baselineState", finding.state().id());
        }
        // GitHub shows a related location only where the message links to it.
        String link = related == null ? "" : " See [" + relation + "](" + RELATED_ID + ").";
        writeText(json, "message", inert(remark.text()) + link);
        writeLocation(json, remark);
        if (related != null) {
            json.writeArrayFieldStart("relatedLocations");
            json.writeStartObject();
            json.writeNumberField("id", RELATED_ID);
            writePlace(json, related);
            writeText(json, "message", relation);
            json.writeEndObject();
            json.writeEndArray();
        }
        json.writeObjectFieldStart("partialFingerprints");
        json.writeStringField("ifaceAudit/v1", finding.fingerprint());
        SharedFields.writeIfKnown(json, "ifaceAudit/v2", finding.strictFingerprint());
        if (!remark.isOnSource()) {
            // GitHub tells alerts apart by this alone, and would compute the same for all that share a stand-in.
            json.writeStringField("primaryLocationLineHash", finding.fingerprint());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    static void writeText(JsonGenerator json, String field, String text) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("text", text);
        json.writeEndObject();
    }

    /** In a SARIF message, braces mark a placeholder and "[text](target)" a link. */
    static String inert(String text) {
        return text.replace("{", "{{").replace("}", "}}").replace("](", "] (");
    }

    private static void writeLocation(JsonGenerator json, Remark remark) throws IOException {
        Location subject = remark.finding().subject();
        json.writeArrayFieldStart("locations");
        json.writeStartObject();
        writePlace(json, remark.place());
        if (subject.className() != null) {
            json.writeArrayFieldStart("logicalLocations");
            json.writeStartObject();
            json.writeStringField("fullyQualifiedName", JavaNotation.qualified(subject));
            json.writeStringField("kind", subject.member() == null ? "type" : "member");
            json.writeEndObject();
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeEndArray();
    }

    private static void writePlace(JsonGenerator json, Place place) throws IOException {
        String uri = URLEncoder.encode(place.path(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        json.writeObjectFieldStart("physicalLocation");
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField("uri", uri);
        json.writeEndObject();
        json.writeObjectFieldStart("region");
        json.writeNumberField("startLine", Math.max(1, place.line()));
        json.writeEndObject();
        json.writeEndObject();
    }
}
