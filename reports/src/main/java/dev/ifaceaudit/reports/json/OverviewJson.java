package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.query.NamedType;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.Overview.Promise;
import dev.ifaceaudit.query.Signature;
import dev.ifaceaudit.query.Usage;
import dev.ifaceaudit.query.Usage.Caller;
import dev.ifaceaudit.query.Usage.Extra;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answer of {@code show}, for scripts. Fields may be added; none is renamed or removed. */
public final class OverviewJson {
    private OverviewJson() {}

    public static void write(Overview overview, Writer out) throws IOException {
        JsonGenerator json = Documents.begin(out, "show");
        json.writeStringField("type", overview.type().name());
        json.writeStringField("typeKind", overview.type().kind().id());
        json.writeStringField("origin", overview.type().origin());
        writeTypes(json, "supertypes", overview.hierarchy().supertypes());
        writeTypes(json, "abstractSubtypes", overview.hierarchy().abstractSubtypes());
        json.writeArrayFieldStart("methods");
        for (Method method : overview.methods()) {
            json.writeStartObject();
            json.writeStringField("method", method.signature().id());
            json.writeStringField("declaredIn", method.declaredIn());
            json.writeBooleanField("abstract", method.isAbstract());
            json.writeStringField("javadoc", method.summary());
            writeClauses(json, "clauses", method.clauses());
            json.writeEndObject();
        }
        json.writeEndArray();
        writeClauses(json, "invariants", overview.invariants());
        json.writeArrayFieldStart("implementations");
        for (Implementation implementation : overview.implementations()) {
            writeImplementation(json, implementation, overview.methods());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("lambdas");
        for (Map.Entry<String, Integer> holder : overview.lambdas().entrySet()) {
            json.writeNumberField(holder.getKey(), holder.getValue());
        }
        json.writeEndObject();
        Documents.writeStrings(
                json, "undecided", List.copyOf(overview.undecided().keySet()));
        Documents.writeStrings(json, "unreadable", overview.unreadable());
        writeUsage(json, overview.usage());
        Documents.end(json);
    }

    private static void writeClauses(JsonGenerator json, String field, List<Promise> clauses) throws IOException {
        json.writeArrayFieldStart(field);
        for (Promise clause : clauses) {
            json.writeStartObject();
            json.writeStringField("kind", clause.kind());
            json.writeStringField("text", clause.text());
            json.writeStringField("declaredFor", clause.declaredFor());
            json.writeStringField("contract", clause.contract());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTypes(JsonGenerator json, String field, List<NamedType> types) throws IOException {
        json.writeArrayFieldStart(field);
        for (NamedType type : types) {
            json.writeStartObject();
            json.writeStringField("class", type.name());
            json.writeStringField("typeKind", type.kind().id());
            json.writeStringField("origin", type.origin());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeImplementation(JsonGenerator json, Implementation one, List<Method> methods)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("class", one.type().name());
        json.writeBooleanField("declared", one.declared());
        json.writeStringField("origin", one.type().origin());
        json.writeBooleanField("own", one.type().own());
        writeCells(json, "members", one, methods, cell -> cell.state().id());
        writeCells(json, "from", one, methods, cell -> one.type().name().equals(cell.from()) ? null : cell.from());
        writeCells(json, "reasons", one, methods, Cell::reason);
        Documents.writeStrings(json, "missingSupertypes", one.missingSupertypes());
        json.writeEndObject();
    }

    private static void writeCells(
            JsonGenerator json,
            String field,
            Implementation one,
            List<Method> methods,
            Function<Cell, @Nullable String> value)
            throws IOException {
        json.writeObjectFieldStart(field);
        for (int i = 0; i < methods.size(); i++) {
            String text = value.apply(one.cells().get(i));
            if (text != null) {
                json.writeStringField(methods.get(i).signature().id(), text);
            }
        }
        json.writeEndObject();
    }

    private static void writeUsage(JsonGenerator json, Usage usage) throws IOException {
        json.writeArrayFieldStart("callers");
        for (Caller caller : usage.callers()) {
            json.writeStartObject();
            json.writeStringField("package", caller.packageName());
            json.writeBooleanField("own", caller.own());
            writeIds(json, "methods", caller.methods());
            json.writeEndObject();
        }
        json.writeEndArray();
        writeIds(json, "calledThroughSupertypes", usage.calledThroughSupertypes());
        writeIds(json, "uncalled", usage.uncalled());
        json.writeArrayFieldStart("beyond");
        for (Extra extra : usage.beyond()) {
            json.writeStartObject();
            json.writeStringField("class", extra.className());
            json.writeStringField("member", extra.member().id());
            json.writeBooleanField("own", extra.own());
            Documents.writeStrings(json, "packages", extra.packages());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeIds(JsonGenerator json, String field, List<Signature> methods) throws IOException {
        Documents.writeStrings(json, field, methods.stream().map(Signature::id).toList());
    }
}
