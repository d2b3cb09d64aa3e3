package dev.ifaceaudit.bytecode.attributes;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A type as Kotlin's source has it, with aliases expanded.
 *
 * @param classifier a class as {@code kotlin/collections/Map.Entry}, a type variable's name, or {@code *}
 * @param variable null for a class; else the variable's position, which tells it from others whatever its name
 * @param flexible whether it was inferred from Java, and so is nullable or not as each use needs
 * @param extension whether a function type's first argument is a receiver
 * @param variance its projection as a type argument
 */
public record KotlinType(
        String classifier,
        @Nullable String variable,
        List<KotlinType> arguments,
        boolean nullable,
        boolean flexible,
        boolean suspending,
        boolean extension,
        Variance variance) {
    public static final KotlinType STAR = new KotlinType("*", null, List.of(), true, false, false, false, Variance.OUT);
    public static final KotlinType TOP =
            new KotlinType("kotlin/Any", null, List.of(), true, false, false, false, Variance.NONE);

    /** Of a type parameter or argument. */
    public enum Variance {
        NONE,
        IN,
        OUT
    }

    /** A type parameter. Without bounds it takes any type, nullable ones too. */
    public record Variable(String name, String position, Variance variance, boolean reified, List<KotlinType> bounds) {}

    public boolean is(String className) {
        return variable == null && classifier.equals(className);
    }

    public boolean isFunction() {
        return classifier.startsWith("kotlin/Function") && !arguments.isEmpty();
    }

    /** The same with no question mark at any depth. */
    public KotlinType withoutNullability() {
        return equals(STAR)
                ? this
                : new KotlinType(
                        classifier,
                        variable,
                        arguments.stream().map(KotlinType::withoutNullability).toList(),
                        false,
                        false,
                        suspending,
                        extension,
                        variance);
    }

    @Override
    public String toString() {
        if (equals(STAR)) {
            return classifier;
        }
        return (variance == Variance.NONE ? "" : variance.name().toLowerCase(Locale.ROOT) + " ")
                + (isFunction() && !suspending ? asFunction() : asClass());
    }

    private String asFunction() {
        List<String> parts = arguments.stream().map(KotlinType::toString).toList();
        int last = parts.size() - 1;
        int first = extension && last > 0 ? 1 : 0;
        String text = (first > 0 ? parts.get(0) + "." : "") + "(" + String.join(", ", parts.subList(first, last))
                + ") -> " + parts.get(last);
        return nullable ? "(" + text + ")?" : text;
    }

    private String asClass() {
        return (suspending ? "suspend " : "")
                + classifier.substring(classifier.lastIndexOf('/') + 1)
                + (arguments.isEmpty()
                        ? ""
                        : arguments.stream().map(KotlinType::toString).collect(Collectors.joining(", ", "<", ">")))
                + (flexible ? "!" : nullable ? "?" : "");
    }
}
