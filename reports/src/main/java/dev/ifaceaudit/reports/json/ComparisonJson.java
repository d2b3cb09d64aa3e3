package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.Comparison.Shared;
import dev.ifaceaudit.query.Comparison.Side;
import dev.ifaceaudit.query.Comparison.Unshared;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The answer of {@code compare}, for scripts. Fields may be added; none is renamed or removed. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static void write(Comparison comparison, Writer out) throws IOException {
        JsonGenerator json = Documents.begin(out, "compare");
        writeSide(json, "a", comparison.a());
        writeSide(json, "b", comparison.b());
        json.writeStringField("policy", comparison.policy().id());
        json.writeStringField("relation", comparison.relation().id());
        Documents.writeStrings(
                json,
                "shared",
                comparison.shared().stream().map(pair -> pair.common().id()).toList());
        Documents.writeStrings(json, "onlyA", idsOf(comparison.onlyA()));
        Documents.writeStrings(json, "onlyB", idsOf(comparison.onlyB()));
        json.writeArrayFieldStart("oneWay");
        for (Shared pair : comparison.shared()) {
            if (pair.aStandsIn() != pair.bStandsIn()) {
                json.writeStartObject();
                json.writeStringField("a", pair.a().id());
                json.writeStringField("b", pair.b().id());
                json.writeStringField("standsIn", pair.aStandsIn() ? "a" : "b");
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        Documents.end(json);
    }

    private static void writeSide(JsonGenerator json, String field, Side side) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("name", side.type().name());
        json.writeStringField("typeKind", side.type().kind().id());
        json.writeStringField("origin", side.type().origin());
        json.writeBooleanField("extendsOther", side.extendsOther());
        Documents.writeStrings(json, "missingSupertypes", side.missingSupertypes());
        json.writeEndObject();
    }

    private static List<String> idsOf(List<Unshared> members) {
        return members.stream().map(unshared -> unshared.member().id()).toList();
    }
}
