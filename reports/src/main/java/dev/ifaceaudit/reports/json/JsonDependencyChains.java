package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.DependencyChain.Overruled;
import java.io.IOException;
import java.util.List;

/** A finding's {@code dependencyChains}. */
final class JsonDependencyChains {
    private static final String FIELD = "dependencyChains";

    private JsonDependencyChains() {}

    static void write(JsonGenerator json, List<DependencyChain> chains) throws IOException {
        if (chains.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart(FIELD);
        for (DependencyChain chain : chains) {
            json.writeStartObject();
            json.writeStringField("origin", chain.artifact().name());
            Documents.writeStrings(json, "path", chain.path());
            json.writeArrayFieldStart("overruled");
            for (Overruled lost : chain.overruled()) {
                json.writeStartObject();
                json.writeStringField("version", lost.version());
                json.writeStringField("wantedBy", lost.wantedBy());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
