package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.review.Remark;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;

/** GitLab's Code Quality report. */
public final class GitlabReport {
    private GitlabReport() {}

    public static void write(Report report, Terms terms, Writer out) throws IOException {
        JsonGenerator json = Documents.generator(out);
        json.writeStartArray();
        for (Remark remark : Remark.allOf(report, terms)) {
            json.writeStartObject();
            json.writeStringField("description", remark.text());
            json.writeStringField("check_name", remark.finding().rule());
            json.writeStringField("fingerprint", remark.finding().fingerprint());
            json.writeStringField("severity", level(remark.finding().severity()));
            json.writeObjectFieldStart("location");
            json.writeStringField("path", remark.place().path());
            json.writeObjectFieldStart("lines");
            json.writeNumberField("begin", remark.line());
            json.writeEndObject();
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeRaw('\n');
        json.close();
    }

    private static String level(Severity severity) {
        return switch (severity) {
            case ERROR -> "critical";
            case WARNING -> "minor";
            case NOTE -> "info";
        };
    }
}
