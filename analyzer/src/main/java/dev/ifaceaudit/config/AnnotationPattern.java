package dev.ifaceaudit.config;

import dev.ifaceaudit.model.Names;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An annotation that is looked for.
 *
 * @param name qualified, or any end of the qualified name
 * @param elements those that must have a value; the others may have any
 */
public record AnnotationPattern(Setting source, String name, List<Element> elements) {

    /** An element with its value, or with the items of an array. */
    public record Element(String name, List<Value> values) {
        /** An array must hold all that is written, and a single value be one of those written. */
        public boolean admits(Object actual) {
            if (!(actual instanceof List<?>) && !actual.getClass().isArray()) {
                return values.stream().anyMatch(value -> value.is(actual));
            }
            List<?> items = itemsOf(actual);
            return values.isEmpty()
                    ? items.isEmpty()
                    : values.stream().allMatch(value -> items.stream().anyMatch(value::is));
        }

        @Override
        public String toString() {
            String list = values.stream().map(Value::written).collect(Collectors.joining(", "));
            return name + " = " + (values.size() == 1 ? list : "{" + list + "}");
        }
    }

    /** How a value is written. */
    public enum Form {
        QUOTED,
        WORD,
        CLASS
    }

    /**
     * A constant. Quotes decide little, since a shell and YAML both take them away.
     *
     * @param text without quotes, escapes or {@code .class}
     * @param number what it is as a number, if it is one
     */
    public record Value(
            String written,
            Form form,
            String text,
            @Nullable BigDecimal number) {
        /** {@code actual} is as in a class file, with an enum constant or a class by its name. */
        public boolean is(Object actual) {
            String found = actual.toString();
            if (actual instanceof Number amount) {
                return number != null
                        && Double.isFinite(amount.doubleValue())
                        && number.compareTo(new BigDecimal(found)) == 0;
            }
            return switch (form) {
                case QUOTED -> text.equals(found);
                case WORD -> text.equals(found) || (number == null && text.endsWith("." + found));
                case CLASS -> isNameOf(text, found);
            };
        }
    }

    /** The items of an element's value as a class file has it; a single value is the one item. */
    public static List<?> itemsOf(Object actual) {
        if (actual.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(actual))
                    .mapToObj(index -> Array.get(actual, index))
                    .toList();
        }
        return actual instanceof List<?> items ? items : List.of(actual);
    }

    /** Whether it names the annotation type of this internal name. */
    public boolean names(String type) {
        return isNameOf(name, type);
    }

    private static boolean isNameOf(String written, String type) {
        return ("." + Names.binary(type)).replace('$', '.').endsWith("." + written.replace('$', '.'));
    }

    /** In Java's notation. It is part of a fingerprint. */
    @Override
    public String toString() {
        return "@" + name
                + (elements.isEmpty()
                        ? ""
                        : elements.stream().map(Element::toString).collect(Collectors.joining(", ", "(", ")")));
    }
}
