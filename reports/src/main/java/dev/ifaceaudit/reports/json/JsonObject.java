package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.ifaceaudit.failure.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object of a stored report. A field that is null counts as absent, and one of the wrong type is refused. Jackson's
 * own tree would do, but loading it takes longer than most diffs.
 */
final class JsonObject {
    private final Map<String, Object> fields = new HashMap<>();
    private final String file;
    private final int line;

    /** Reads from the opening brace, at which the parser stands, to the closing one. */
    JsonObject(JsonParser parser, String file) throws IOException {
        this.file = file;
        this.line = parser.currentTokenLocation().getLineNr();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            Object value = valueAt(parser, file);
            if (value != JsonToken.VALUE_NULL) {
                fields.put(name, value);
            }
        }
    }

    private static Object valueAt(JsonParser parser, String file) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> new JsonObject(parser, file);
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(valueAt(parser, file));
                }
                yield items;
            }
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> JsonToken.VALUE_NULL;
        };
    }

    /** A string, number or truth value as it is, or else a list or an object. */
    @Nullable
    Object get(String name) {
        return fields.get(name);
    }

    @Nullable
    String text(String name) {
        return typed(name, String.class, "a string");
    }

    String requiredText(String name) {
        String text = text(name);
        if (text == null) {
            throw damage("has no \"" + name + "\"");
        }
        return text;
    }

    @Nullable
    Integer number(String name) {
        return typed(name, Integer.class, "a whole number");
    }

    int count(String name) {
        Integer number = number(name);
        return number == null ? 0 : number;
    }

    @Nullable
    JsonObject object(String name) {
        return typed(name, JsonObject.class, "an object");
    }

    /** Empty if the field is absent. */
    <T> List<T> list(String name, Class<T> type) {
        List<?> items = typed(name, List.class, "a list");
        List<T> typed = new ArrayList<>();
        for (Object item : items == null ? List.of() : items) {
            if (!type.isInstance(item)) {
                throw damage("has an item of the wrong type in \"" + name + "\"");
            }
            typed.add(type.cast(item));
        }
        return typed;
    }

    InputException damage(String problem) {
        return new InputException(file, "a damaged report: the object at line " + line + " " + problem);
    }

    private <T> @Nullable T typed(String name, Class<T> type, String expected) {
        Object value = fields.get(name);
        if (value != null && !type.isInstance(value)) {
            throw damage("has a \"" + name + "\" that is not " + expected);
        }
        return type.cast(value);
    }
}
