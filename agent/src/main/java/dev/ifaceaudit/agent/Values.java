package dev.ifaceaudit.agent;

import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values as short text, without a call that the program could notice. */
final class Values {
    private static final int ALL = 200;
    private static final int EACH = 80;

    private Values() {}

    /** Renders names and values, given in turn. Without {@code mayCall}, no code of the program runs. */
    static String render(@Nullable Object[] values, boolean mayCall) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.length; i += 2) {
            text.append(i == 0 ? "" : ", ").append(values[i]).append(" = ");
            text.append(cut(render(values[i + 1], mayCall), EACH));
        }
        return cut(text.toString(), ALL);
    }

    private static String render(@Nullable Object value, boolean mayCall) {
        if (value == null) {
            return "null";
        }
        Class<?> type = value.getClass();
        if (value instanceof String text) {
            return '"' + cut(text, EACH - 2) + '"';
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (type.isArray()) {
            return type.getComponentType().getTypeName() + "[" + Array.getLength(value) + "]";
        }
        if (type.getClassLoader() == null
                && (value instanceof Number || value instanceof Boolean || value instanceof Character)) {
            return value.toString();
        }
        String name = "a " + Subject.hostOf(type) + (type.isHidden() ? " lambda" : "");
        if (!mayCall
                || value instanceof Iterable
                || value instanceof Map
                || value instanceof Map.Entry
                || value instanceof Iterator
                || Shape.of(type).intercepted
                || Mocks.isMock(value)) {
            return name;
        }
        try {
            // Object's own says nothing, and calls hashCode.
            return type.getMethod("toString").getDeclaringClass() == Object.class
                    ? name
                    : value.toString().strip();
        } catch (Throwable e) {
            return name;
        }
    }

    /** The class and message of an exception, whose own code may be at fault too. */
    static String describe(Throwable thrown) {
        try {
            return thrown.toString();
        } catch (RuntimeException e) {
            return thrown.getClass().getName();
        }
    }

    static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = length - "...".length();
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "...";
    }
}
