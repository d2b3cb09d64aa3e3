package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of a scan or a diff, from any release. It skips unknown fields and keeps unknown rules. */
public final class ReportReader {
    private static final String NOT_A_REPORT = "not a JSON report of " + Tool.NAME;

    private static final int MAX_DEPTH = 100;

    private ReportReader() {}

    /** Reads a file, or throws an {@link InputException} that names it. */
    public static StoredReport read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "a folder, not a JSON report");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.isRegularFile(file) && Files.size(file) > Limits.REPORT_BYTES) {
                throw new InputException(file, "larger than " + Limits.describe(Limits.REPORT_BYTES) + " for a report");
            }
            return read(in, file.toString());
        } catch (IOException e) {
            throw new InputException(file, FileProblems.describe(e), e);
        }
    }

    /**
     * Reads UTF-8 or UTF-16, with or without a byte order mark.
     *
     * @throws InputException if the content is not such a report
     */
    public static StoredReport read(InputStream in, String file) throws IOException {
        JsonObject root = parse(in, file);
        checkHead(root, file);
        List<Finding> findings = new ArrayList<>();
        for (JsonObject finding : root.list("findings", JsonObject.class)) {
            if (!State.FIXED.id().equals(finding.text("state"))) {
                findings.add(finding(finding, "rule"));
            }
        }
        List<Finding> changes = new ArrayList<>();
        for (JsonObject change : root.list("changes", JsonObject.class)) {
            List<JsonObject> uses = change.list("usedBy", JsonObject.class);
            if (change.get("usedBy") == null) {
                changes.add(finding(change, "change"));
            } else if (!uses.isEmpty()) {
                changes.add(finding(change, "change").withSeverity(severity(uses.get(0))));
            }
        }
        JsonObject summary = root.object("summary");
        int ignored = summary == null ? 0 : summary.count("ignored");
        return new StoredReport(
                new ScanReport(
                        root.count("jdk"), ownCode(root.object("ownCode")), coverage(summary), findings, ignored),
                changes);
    }

    private static JsonObject parse(InputStream in, String file) throws IOException {
        boolean begun = false;
        JsonFactory factory = new JsonFactoryBuilder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(Limits.REPORT_BYTES)
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(in)) {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw new InputException(file, first == null ? "the file is empty" : NOT_A_REPORT);
            }
            begun = true;
            JsonObject root = new JsonObject(parser, file);
            if (parser.nextToken() != null) {
                throw new InputException(
                        file,
                        "more follows the report, at line "
                                + parser.currentTokenLocation().getLineNr());
            }
            return root;
        } catch (StreamConstraintsException e) {
            // Jackson's message names the limit, and ends with the method that sets it.
            throw new InputException(
                    file, "past a limit for a report: " + e.getOriginalMessage().replaceAll(", from `.*`", ""), e);
        } catch (JsonProcessingException e) {
            throw new InputException(file, begun ? syntaxError(e) : NOT_A_REPORT + "; -f json writes one", e);
        } catch (CharConversionException e) {
            throw new InputException(file, NOT_A_REPORT, e);
        }
    }

    /** Jackson has no one type for input that ends early, nor can it tell a cut word from a wrong one. */
    private static String syntaxError(JsonProcessingException error) {
        JsonLocation place = error.getLocation();
        String problem = error.getOriginalMessage().contains("end-of-input")
                ? "the report is truncated"
                : "the report is truncated or not valid JSON";
        return problem + (place == null ? "" : " at line " + place.getLineNr());
    }

    /** The version comes first, since a later one may differ in all the rest. */
    private static void checkHead(JsonObject root, String file) {
        Object version = root.get("schemaVersion");
        if (version == null) {
            String hint = root.get("runs") == null ? ": it has no schemaVersion" : " but SARIF; -f json writes one";
            throw new InputException(file, NOT_A_REPORT + hint);
        }
        if (!version.equals(JsonReport.SCHEMA_VERSION)) {
            String shown =
                    version instanceof Number ? " " + version : version instanceof String ? " \"" + version + '"' : "";
            throw new InputException(
                    file,
                    "unknown schemaVersion" + shown + "; " + Tool.NAME + " " + Tool.version() + " reads version "
                            + JsonReport.SCHEMA_VERSION);
        }
        String kind = root.text("kind");
        if (kind != null && !kind.equals("scan") && !kind.equals("diff")) {
            throw new InputException(file, "its kind is \"" + kind + "\", and only a scan or a diff has findings");
        }
        if (root.get("findings") == null) {
            throw new InputException(file, NOT_A_REPORT + ": it has no findings");
        }
    }

    private static OwnCode ownCode(@Nullable JsonObject own) {
        return own == null
                ? new OwnCode(List.of(), List.of(), false)
                : new OwnCode(
                        own.list("origins", String.class),
                        own.list("patterns", String.class),
                        Objects.equals(own.get("guessed"), true));
    }

    private static Coverage coverage(@Nullable JsonObject summary) {
        return summary == null
                ? new Coverage(0, 0, 0, 0)
                : new Coverage(
                        summary.count("classes"),
                        summary.count("libraryClasses"),
                        summary.count("partlyCheckedClasses"),
                        summary.count("uncheckedReferences"));
    }

    private static Finding finding(JsonObject json, String ruleField) {
        JsonObject subject = json.object("subject");
        JsonObject target = json.object("target");
        String rule = json.requiredText(ruleField);
        Finding finding = new Finding(
                rule,
                severity(json),
                json.requiredText("fingerprint"),
                Objects.requireNonNullElse(json.text("message"), rule),
                json.text("jvmError"),
                subject == null ? Location.ofClass(null, null) : location(subject),
                target == null ? null : location(target),
                new Explanation(
                                json.text("conflictsWith"),
                                json.list("advice", String.class),
                                json.list("chain", String.class),
                                json.text("lowered"),
                                JsonDependencyChains.read(json))
                        .inLibrary(Boolean.TRUE.equals(json.get("inLibrary"))));
        return finding.withClause(json.text("contract"), json.text("clause"));
    }

    private static Severity severity(JsonObject finding) {
        String id = finding.requiredText("severity");
        for (Severity severity : Severity.values()) {
            if (severity.id().equals(id)) {
                return severity;
            }
        }
        throw finding.damage("has the unknown severity \"" + id + "\"");
    }

    private static Location location(JsonObject place) {
        return new Location(
                place.text("class"),
                place.text("member"),
                place.text("descriptor"),
                place.text("origin"),
                place.text("source"),
                place.number("line"),
                place.text("path"));
    }
}
