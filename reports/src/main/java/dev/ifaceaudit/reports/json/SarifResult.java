package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Item;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.Printable;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.StringJoiner;

/** One finding or change as a SARIF result. */
final class SarifResult {
    /** Within GitLab's limit on a message. */
    private static final int MAX_MESSAGE = 2_000;

    private SarifResult() {}

    static void write(JsonGenerator json, Item item) throws IOException {
        Finding finding = item.finding();
        Location subject = finding.subject();
        json.writeStartObject();
        json.writeStringField("ruleId", finding.rule());
        json.writeStringField("level", finding.severity().id());
        if (finding.state() != null) {
            json.writeStringField("baselineState", finding.state().id());
        }
        json.writeObjectFieldStart("message");
        json.writeStringField("text", message(item));
        json.writeEndObject();
        writeLocation(json, subject);
        json.writeObjectFieldStart("partialFingerprints");
        json.writeStringField("ifaceAudit/v1", finding.fingerprint());
        if (!hasLine(subject)) {
            // GitHub tells alerts apart by this alone, and would compute the same for all that stand on line 1.
            json.writeStringField("primaryLocationLineHash", finding.fingerprint());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String message(Item item) {
        Finding finding = item.finding();
        StringBuilder text = new StringBuilder(finding.message()).append('.');
        Explanation explanation = finding.explanation();
        String origin = finding.subject().origin();
        if (origin != null) {
            String other = explanation.conflictsWith();
            boolean twoJars = other != null && !other.equals(origin);
            text.append(twoJars ? " " + origin + " disagrees with " + other + "." : " It is in " + origin + ".");
        }
        if (finding.jvmError() != null) {
            text.append(
                            item.isChange() && finding.target() == null
                                    ? " Code that was compiled before can fail with "
                                    : " If it runs, it fails with ")
                    .append(finding.jvmError())
                    .append('.');
        }
        for (String advice : explanation.advice()) {
            text.append(' ').append(advice).append(advice.endsWith(".") ? "" : ".");
        }
        if (!explanation.chain().isEmpty()) {
            text.append(" Reached from ")
                    .append(String.join(" -> ", explanation.chain()))
                    .append('.');
        }
        // In a SARIF message, braces mark a placeholder and "[text](target)" a link.
        String inert = Printable.of(text.toString())
                .replace("{", "{{")
                .replace("}", "}}")
                .replace("](", "] (");
        return inert.codePointCount(0, inert.length()) <= MAX_MESSAGE
                ? inert
                : inert.substring(0, inert.offsetByCodePoints(0, MAX_MESSAGE)) + "...";
    }

    /** One result without a location fails a whole upload, so the jar stands in for an unknown source. */
    private static void writeLocation(JsonGenerator json, Location subject) throws IOException {
        String file = subject.path() != null
                ? subject.path()
                : subject.source() != null ? subject.source() : subject.origin();
        json.writeArrayFieldStart("locations");
        json.writeStartObject();
        json.writeObjectFieldStart("physicalLocation");
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField("uri", relativeUri(file == null ? "" : file));
        json.writeEndObject();
        json.writeObjectFieldStart("region");
        json.writeNumberField("startLine", hasLine(subject) ? Objects.requireNonNull(subject.line()) : 1);
        json.writeEndObject();
        json.writeEndObject();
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

    private static boolean hasLine(Location place) {
        return place.source() != null && place.line() != null && place.line() > 0;
    }

    /** A class names its own source file, so the path is kept from having a scheme or leaving the root. */
    private static String relativeUri(String path) {
        StringJoiner uri = new StringJoiner("/").setEmptyValue("unknown");
        for (String segment : path.split("/", -1)) {
            if (!segment.isEmpty() && !segment.equals(".") && !segment.equals("..")) {
                uri.add(URLEncoder.encode(segment, StandardCharsets.UTF_8).replace("+", "%20"));
            }
        }
        return uri.toString();
    }
}
