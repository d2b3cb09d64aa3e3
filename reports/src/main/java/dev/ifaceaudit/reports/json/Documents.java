package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout that every JSON document of ours shares: the same bytes on every platform, and safe to print. */
final class Documents {
    private Documents() {}

    /** Starts the top object. */
    static JsonGenerator begin(Writer out) throws IOException {
        JsonGenerator json = generator(out);
        json.writeStartObject();
        return json;
    }

    static JsonGenerator generator(Writer out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        JsonGenerator json = new JsonFactoryBuilder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .characterEscapes(new InertEscapes())
                .build()
                .createGenerator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
        return new WholeCharacters(json);
    }

    /** Starts one of our own documents, with the fields that all of them have. */
    static JsonGenerator begin(Writer out, String kind) throws IOException {
        JsonGenerator json = begin(out);
        json.writeNumberField("schemaVersion", JsonReport.SCHEMA_VERSION);
        json.writeStringField("kind", kind);
        json.writeObjectFieldStart("tool");
        json.writeStringField("name", Tool.NAME);
        json.writeStringField("version", Tool.version());
        json.writeEndObject();
        return json;
    }

    static void end(JsonGenerator json) throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    static void writeStrings(JsonGenerator json, String field, List<String> values) throws IOException {
        json.writeArrayFieldStart(field);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    /** A name in a class file may hold half a surrogate pair, for which strict parsers refuse a whole document. */
    private static final class WholeCharacters extends JsonGeneratorDelegate {
        WholeCharacters(JsonGenerator json) {
            super(json);
        }

        @Override
        public void writeFieldName(String name) throws IOException {
            super.writeFieldName(whole(name));
        }

        @Override
        public void writeString(@Nullable String text) throws IOException {
            super.writeString(text == null ? null : whole(text));
        }

        private static String whole(String text) {
            for (int at = 0; at < text.length(); at++) {
                if (Character.isSurrogate(text.charAt(at))) {
                    return text.replaceAll("\\p{Cs}", "\uFFFD");
                }
            }
            return text;
        }
    }

    /** JSON goes to terminals and CI logs too, and JSON's own escapes stop at U+001F. */
    private static final class InertEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final char DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            codes['#'] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int unit) {
            return Printable.isUnsafe(unit) ? new SerializedString(Printable.escape((char) unit)) : null;
        }
    }
}
