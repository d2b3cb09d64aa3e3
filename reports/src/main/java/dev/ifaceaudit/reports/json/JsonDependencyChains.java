package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.DependencyChain.Managed;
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
            writeManaged(json, chain.managed());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeManaged(JsonGenerator json, List<Managed> versions) throws IOException {
        if (versions.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("managed");
        for (Managed managed : versions) {
            json.writeStartObject();
            json.writeStringField("artifact", managed.artifact());
            json.writeStringField("managedBy", managed.managedBy());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
