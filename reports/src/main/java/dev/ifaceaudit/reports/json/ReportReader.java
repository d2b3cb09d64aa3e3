package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.reports.wording.Tool;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the JSON of a scan or a diff, from any release. It skips unknown fields and keeps unknown rules. */
public final class ReportReader {
    private static final String NOT_A_REPORT = "not a JSON report of " + Tool.NAME;

    private static final int MAX_DEPTH = 100;

    private static final ObjectMapper JSON = JsonMapper.builder(new JsonFactoryBuilder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxDocumentLength(Limits.REPORT_BYTES)
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .withConfigOverride(
                    List.class, lists -> lists.setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL)))
            .build();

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
        JsonNode root = parse(in, file);
        checkHead(root, file);
        try {
            return JSON.treeToValue(root, StoredJson.class).report();
        } catch (JsonMappingException e) {
            throw new InputException(file, "a damaged report: " + damage(e, root), e);
        }
    }

    private static JsonNode parse(InputStream in, String file) throws IOException {
        boolean begun = false;
        try (JsonParser parser = JSON.createParser(in)) {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw new InputException(file, first == null ? "the file is empty" : NOT_A_REPORT);
            }
            begun = true;
            JsonNode root = JSON.readTree(parser);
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
            throw begun ? new InputException(file, syntaxError(e), e) : otherFormat(file, "");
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
    private static void checkHead(JsonNode root, String file) {
        if (!root.hasNonNull("schemaVersion")) {
            throw root.has("runs")
                    ? otherFormat(file, " but SARIF")
                    : new InputException(file, NOT_A_REPORT + ": it has no schemaVersion");
        }
        JsonNode version = root.path("schemaVersion");
        if (!version.equals(IntNode.valueOf(JsonReport.SCHEMA_VERSION))) {
            throw new InputException(
                    file,
                    "unknown schemaVersion" + (version.isValueNode() ? " " + version : "") + "; " + Tool.NAME + " "
                            + Tool.version() + " reads version " + JsonReport.SCHEMA_VERSION);
        }
        if (!Set.of("scan", "diff").contains(root.path("kind").asText("scan"))) {
            throw new InputException(
                    file, "its kind is " + root.path("kind") + ", and only a scan or a diff has findings");
        }
        if (!root.hasNonNull("findings")) {
            throw new InputException(file, NOT_A_REPORT + ": it has no findings");
        }
    }

    private static InputException otherFormat(String file, String but) {
        return new InputException(file, Phrase.of(NOT_A_REPORT + but + "; ", Option.JSON_FORMAT, " writes one"));
    }

    /** Jackson's own message speaks of our classes, so this names the place as a JSON Pointer. */
    private static String damage(JsonMappingException error, JsonNode root) {
        JsonPointer place = JsonPointer.empty();
        for (JsonMappingException.Reference step : error.getPath()) {
            place = step.getFieldName() == null
                    ? place.appendIndex(step.getIndex())
                    : place.appendProperty(step.getFieldName());
        }
        if (root.at(place).isMissingNode()) {
            return place.head() + " has no \"" + place.last().getMatchingProperty() + "\"";
        }
        Class<?> wanted = error instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        if (error instanceof InvalidFormatException && Severity.class.equals(wanted)) {
            return place.head() + " has the unknown severity " + root.at(place);
        }
        return place + (ArrayList.class.equals(wanted) ? " is not a list" : " has the wrong type");
    }
}
