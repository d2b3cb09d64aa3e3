package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Place;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The fields that findings and changes share. */
final class SharedFields {
    private SharedFields() {}

    static void writeSubject(JsonGenerator json, Location subject) throws IOException {
        json.writeObjectFieldStart("subject");
        writePlace(json, subject);
        json.writeEndObject();
    }

    static void writePlace(JsonGenerator json, Location place) throws IOException {
        writeIdentity(json, place);
        json.writeStringField("source", place.source());
        if (place.line() == null) {
            json.writeNullField("line");
        } else {
            json.writeNumberField("line", place.line());
        }
        writeIfKnown(json, "path", place.path());
        Place standIn = place.position().standIn();
        // A stand-in without a line says nothing about the finding, and may depend on where the jars lie.
        if (standIn != null && standIn.hasLine()) {
            json.writeObjectFieldStart("dependency");
            json.writeStringField("path", standIn.path());
            json.writeNumberField("line", standIn.line());
            json.writeEndObject();
        }
    }

    static void writeIdentity(JsonGenerator json, Location place) throws IOException {
        json.writeStringField("class", place.className());
        json.writeStringField("member", place.member());
        json.writeStringField("descriptor", place.descriptor());
        json.writeStringField("origin", place.origin());
    }

    static void writeIfKnown(JsonGenerator json, String field, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(field, value);
        }
    }
}
