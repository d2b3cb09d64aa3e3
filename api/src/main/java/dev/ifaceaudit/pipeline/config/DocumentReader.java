package dev.ifaceaudit.pipeline.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.pipeline.config.Node.Entry;
import dev.ifaceaudit.pipeline.config.Node.Shape;
import dev.ifaceaudit.text.Spelling;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Builds a tree with line numbers from Jackson's tokens. Scalars stay as written, so {@code off} is no boolean. */
final class DocumentReader {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_VALUES = 100_000;
    private static final String MERGE = "<<";
    private static final char NO_BREAK_SPACE = '\u00A0';

    private final JsonParser parser;
    private final String file;
    private final Map<String, Anchored> anchors = new LinkedHashMap<>();

    /** How many values the document has so far, if its aliases were written out. */
    private int values;

    private record Anchored(Node node, int values) {}

    private DocumentReader(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static Node read(String saved, String file) {
        // Text that was copied from a web page has no-break spaces, which nobody can see.
        String text = saved.replace(NO_BREAK_SPACE, ' ');
        try {
            // YAML includes JSON, except that it refuses tabs, some escapes, and the comments that editors allow.
            if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("/")) {
                try {
                    return read(lenientJson(), text, file);
                } catch (JsonProcessingException notJson) {
                    if (file.endsWith(".json")) {
                        throw notJson;
                    }
                }
            }
            String yaml = text.lines().map(DocumentReader::withoutHarmlessTabs).collect(Collectors.joining("\n"));
            return read(new AnchorParser.Factory(), yaml, file);
        } catch (JsonProcessingException e) {
            throw SyntaxErrors.describe(e, text, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonFactory lenientJson() {
        return new JsonFactoryBuilder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
    }

    /** YAML forbids a tab only where it indents, but SnakeYAML refuses more. */
    private static String withoutHarmlessTabs(String line) {
        String content = line.stripLeading();
        int indent = content.isEmpty() || content.startsWith("#") ? 0 : line.length() - content.length();
        return line.substring(0, indent) + line.substring(indent).replace('\t', ' ');
    }

    private static Node read(JsonFactory factory, String text, String file) throws IOException {
        try (JsonParser parser = factory.createParser(new StringReader(text))) {
            DocumentReader reader = new DocumentReader(parser, file);
            Node document = Node.empty(new Setting("", file, 1));
            while (parser.nextToken() != null) {
                Node next = reader.node(0);
                if (document.isNothing()) {
                    document = next;
                } else if (!next.isNothing()) {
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
        } else if (parser instanceof AnchorParser yaml && yaml.isCurrentAlias()) {
            return aliased(here);
        } else if (parser.canReadTypeId() && parser.getTypeId() != null) {
            // Jackson drops a tag, so '!com.acme.Foo' would be read as nothing.
            throw here.mistake("'!" + parser.getTypeId()
                    + "' is a YAML tag, which is not supported; put quotes around a value that starts with '!'");
        }
        String anchor = parser instanceof AnchorParser yaml ? yaml.anchor() : null;
        int before = values;
        count(1, here);
        Node node = content(here, depth);
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private Node content(Setting here, int depth) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return new Node(Shape.MAPPING, here, List.of(), merged(entries(depth)));
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node(Shape.LIST, here, items, Map.of());
        }
        return parser.currentToken() == JsonToken.VALUE_NULL
                ? Node.empty(here)
                : new Node(here.text().isEmpty() ? Shape.BLANK : Shape.SCALAR, here, List.of(), Map.of());
    }

    private Node aliased(Setting alias) {
        Anchored anchored = anchors.get(alias.text());
        if (anchored == null) {
            String suggestion = Spelling.suggestion(alias.text(), anchors.keySet());
            throw alias.mistake("'*" + alias.text() + "' is a YAML alias without an anchor before it"
                    + (suggestion.isEmpty() ? "; put quotes around a pattern that starts with '*'" : suggestion));
        }
        count(anchored.values(), alias);
        return anchored.node();
    }

    private void count(int more, Setting here) {
        values += more;
        if (values > MAX_VALUES) {
            throw here.mistake("more values than the limit of " + MAX_VALUES + ", counting those of aliases");
        }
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

    /** A mapping's own keys win over merged ones, and earlier merged ones over later. */
    private static Map<String, Entry> merged(Map<String, Entry> entries) {
        Entry merge = entries.remove(MERGE);
        for (Node other : merge == null ? List.<Node>of() : merge.value().asList()) {
            other.named("'" + MERGE + "'")
                    .forEach(entry -> entries.putIfAbsent(entry.key().text(), entry));
        }
        return entries;
    }

    private Setting current() throws IOException {
        String text = Objects.requireNonNullElse(parser.getText(), "");
        return new Setting(text.strip(), file, parser.currentTokenLocation().getLineNr());
    }
}
