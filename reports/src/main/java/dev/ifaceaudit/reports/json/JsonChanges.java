package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Composition;
import dev.ifaceaudit.findings.ConsumerVerdict;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.findings.Unchecked;
import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The part of a JSON report that only a diff of two releases has. */
final class JsonChanges {
    private JsonChanges() {}

    static void writeCounts(JsonGenerator json, ApiDiff api) throws IOException {
        json.writeNumberField("oldTypes", api.compared().oldTypes());
        json.writeNumberField("newTypes", api.compared().newTypes());
        json.writeNumberField("changes", api.changes().size());
        json.writeNumberField("ignoredChanges", api.ignored());
    }

    static void write(JsonGenerator json, ApiDiff api, @Nullable Semver semver) throws IOException {
        json.writeStringField("semver", semver == null ? null : semver.id());
        if (!api.composition().complete()) {
            json.writeBooleanField("semverAtLeast", true);
        }
        if (!api.consumers().isEmpty()) {
            Documents.writeStrings(json, "consumers", api.consumers());
            writeVerdicts(json, api);
        }
        writeComposition(json, api.composition());
        json.writeArrayFieldStart("changes");
        for (ReportedChange reported : api.changes()) {
            json.writeStartObject();
            writeChange(json, reported);
            if (!api.consumers().isEmpty()) {
                writeUses(json, reported);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("unchecked");
        for (Unchecked gap : api.compared().unchecked()) {
            json.writeStartObject();
            json.writeStringField("missingClass", gap.missingClass());
            json.writeBooleanField("inOld", gap.inOld());
            json.writeBooleanField("inNew", gap.inNew());
            Documents.writeStrings(json, "types", gap.types());
            SharedFields.writeIfKnown(json, "unread", gap.unread());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeVerdicts(JsonGenerator json, ApiDiff api) throws IOException {
        json.writeArrayFieldStart("verdicts");
        for (ConsumerVerdict verdict : api.verdicts()) {
            json.writeStartObject();
            json.writeStringField("consumer", verdict.consumer());
            json.writeStringField("verdict", verdict.outcome().id());
            Documents.writeStrings(json, "binaryBreaks", verdict.binaryBreaks());
            Documents.writeStrings(json, "sourceBreaks", verdict.sourceBreaks());
            json.writeNumberField("errors", verdict.errors());
            json.writeNumberField("warnings", verdict.warnings());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeComposition(JsonGenerator json, Composition composition) throws IOException {
        json.writeArrayFieldStart("artifacts");
        for (Composition.Part part : composition.parts()) {
            json.writeStartObject();
            json.writeStringField("name", part.name());
            json.writeBooleanField("inOld", part.inOld());
            json.writeBooleanField("inNew", part.inNew());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("moves");
        for (Composition.Move move : composition.moves()) {
            json.writeStartObject();
            json.writeStringField("from", move.from());
            json.writeStringField("to", move.to());
            if (move.followed() != null) {
                json.writeBooleanField("followed", move.followed());
            }
            Documents.writeStrings(json, "types", move.types());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeChange(JsonGenerator json, ReportedChange reported) throws IOException {
        Change change = reported.change();
        json.writeStringField("change", change.kind().id());
        json.writeStringField("severity", change.severity().id());
        json.writeStringField("state", reported.state().id());
        json.writeStringField("fingerprint", change.fingerprint());
        json.writeStringField("message", change.message());
        SharedFields.writeIfKnown(json, "jvmError", change.jvmError());
        SharedFields.writeSubject(json, change.subject());
        SharedFields.writeIfKnown(json, "artifact", reported.artifact());
        if (reported.wasDeprecated() != null) {
            json.writeBooleanField("wasDeprecated", reported.wasDeprecated());
        }
        json.writeBooleanField("breaksBinary", change.breaksBinary());
        json.writeBooleanField("breaksSource", change.breaksSource());
        writeClients(json, "affects", change.affects());
        if (change.isBreak()) {
            writeClients(json, "affectsBinary", change.binary());
            writeClients(json, "affectsSource", change.source());
        }
        if (change.breaksSource()) {
            Documents.writeStrings(json, "languages", change.languageIds());
        }
        SharedFields.writeIfKnown(json, "related", change.related());
        if (change.seenIn().size() > 1) {
            Documents.writeStrings(json, "seenIn", change.seenIn());
        }
    }

    private static void writeUses(JsonGenerator json, ReportedChange reported) throws IOException {
        json.writeArrayFieldStart("usedBy");
        for (Finding use : reported.uses()) {
            json.writeStartObject();
            SharedFields.writePlace(json, use.subject());
            json.writeStringField("severity", use.severity().id());
            json.writeStringField("message", use.message());
            SharedFields.writeIfKnown(json, "jvmError", use.jvmError());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeClients(JsonGenerator json, String field, Collection<Client> clients) throws IOException {
        Documents.writeStrings(
                json, field, clients.stream().sorted().map(Client::id).toList());
    }
}
