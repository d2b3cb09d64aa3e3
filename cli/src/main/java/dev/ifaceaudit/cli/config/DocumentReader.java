package dev.ifaceaudit.cli.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.ifaceaudit.cli.config.Node.Entry;
import dev.ifaceaudit.cli.config.Node.Shape;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.input.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Builds a tree with line numbers from Jackson's tokens. Scalars stay as written, so {@code off} is no boolean. */
final class DocumentReader {
    private static final int MAX_DEPTH = 16;
    private static final String QUOTES =
            "put quotes around a value that starts with '@' or '*', or holds ',', '?' or '[]' inside brackets";

    private final JsonParser parser;
    private final String file;

    private DocumentReader(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static Node read(String text, String file) {
        try {
            // YAML includes JSON, except that it refuses tabs and some escapes.
            if (text.stripLeading().startsWith("{")) {
                try {
                    return read(new JsonFactory(), text, file);
                } catch (JsonProcessingException notJson) {
                    if (file.endsWith(".json")) {
                        throw notJson;
                    }
                }
            }
            return read(new YAMLFactory(), text, file);
        } catch (JsonProcessingException e) {
            throw syntaxError(e, text, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node read(JsonFactory factory, String text, String file) throws IOException {
        try (JsonParser parser = factory.createParser(text)) {
            DocumentReader reader = new DocumentReader(parser, file);
            Node document = Node.empty(new Setting("", file, 1));
            while (parser.nextToken() != null) {
                Node next = reader.node(0);
                if (document.shape() == Shape.EMPTY) {
                    document = next;
                } else if (next.shape() != Shape.EMPTY) {
                    throw next.value().mistake("a second document starts here; the file may hold only one");
                }
            }
            return document;
        }
    }

    private Node node(int depth) throws IOException {
        Setting here = current();
        if (depth > MAX_DEPTH) {
            throw here.mistake("nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        // Jackson hands over an alias as its bare name, and drops a tag: either would be misread.
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw here.mistake("'*" + here.text() + "' is a YAML alias, which is not supported;"
                    + " write the value out, or put quotes around a pattern");
        } else if (parser.canReadTypeId() && parser.getTypeId() != null) {
            throw here.mistake("'!" + parser.getTypeId() + "' is a YAML tag, which is not supported");
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            return new Node(Shape.MAPPING, here, List.of(), entries(depth));
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node(Shape.LIST, here, items, Map.of());
        }
        return parser.currentToken() == JsonToken.VALUE_NULL || here.text().isEmpty()
                ? Node.empty(here)
                : new Node(Shape.SCALAR, here, List.of(), Map.of());
    }

    private Map<String, Entry> entries(int depth) throws IOException {
        Map<String, Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            Setting key = current();
            parser.nextToken();
            Entry earlier = entries.put(key.text(), new Entry(key, node(depth + 1)));
            if (earlier != null) {
                throw key.mistake("duplicate key '" + key.text() + "'; it is also on line "
                        + earlier.key().line());
            }
        }
        return entries;
    }

    private Setting current() throws IOException {
        String text = Objects.requireNonNullElse(parser.getText(), "");
        return new Setting(text.strip(), file, parser.currentTokenLocation().getLineNr());
    }

    private static UsageException syntaxError(JsonProcessingException error, String text, String file) {
        JsonLocation location = error.getLocation();
        int line = location == null ? 1 : Math.max(1, location.getLineNr());
        String cause = error.getOriginalMessage()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(" \\(for .*| \\(start marker.*", "");
        if (error.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            cause = marked.getProblem();
            if (marked.getContextMark() != null && marked.getContextMark().getLine() + 1 != line) {
                cause += ", " + marked.getContext() + " from line "
                        + (marked.getContextMark().getLine() + 1);
            }
        } else if (error.getCause() instanceof ReaderException unprintable) {
            int at = Math.max(0, text.indexOf(unprintable.getCodePoint()));
            line = (int) text.substring(0, at + 1).lines().count();
        }
        String written = text.lines().skip(line - 1L).findFirst().orElse("");
        boolean wantsQuotes = written.matches("[^'\"#]*([\\s\\[,][@*]|[\\[{].*(\\?|\\[])).*");
        return new Setting("", file, line).mistake("cannot parse this: " + cause + (wantsQuotes ? "; " + QUOTES : ""));
    }
}
