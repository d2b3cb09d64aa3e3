package dev.ifaceaudit.clauses;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.frameworks.BeanValidation;
import dev.ifaceaudit.frameworks.JetBrains;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.Names;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says in Java what a constraint of Bean Validation, or a {@code Range}, asks of one value. Null means that it cannot. */
final class Constraints {
    private static final String DECIMAL = "java.math.BigDecimal";
    private static final String TEXT = "java/lang/CharSequence";
    private static final Set<String> WHOLE = Set.of(
            "byte",
            "short",
            "char",
            "int",
            "long",
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Character",
            "java.lang.Integer",
            "java.lang.Long");
    private static final Set<String> TEMPORAL = Set.of(
            "Instant",
            "LocalDate",
            "LocalDateTime",
            "LocalTime",
            "MonthDay",
            "OffsetDateTime",
            "OffsetTime",
            "Year",
            "YearMonth",
            "ZonedDateTime");
    private static final Map<String, Integer> FLAGS = Map.of(
            "UNIX_LINES", Pattern.UNIX_LINES,
            "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
            "COMMENTS", Pattern.COMMENTS,
            "MULTILINE", Pattern.MULTILINE,
            "DOTALL", Pattern.DOTALL,
            "UNICODE_CASE", Pattern.UNICODE_CASE,
            "CANON_EQ", Pattern.CANON_EQ);

    private final String value;
    private final JavaType type;
    private final String typeName;
    private final @Nullable LinkedClass typeClass;

    /** For the value of this name, whose type is erased. */
    Constraints(Generics generics, String value, JavaType type) {
        this.value = value;
        this.type = type;
        this.typeName = type.toString();
        this.typeClass = generics.classOf(type);
    }

    /** The constraints of the default group that an annotation is or holds. */
    static List<Annotation> in(Annotation annotation) {
        String name = BeanValidation.constraintName(annotation.type());
        if (name == null) {
            return annotation.type().equals(JetBrains.RANGE) ? List.of(annotation) : List.of();
        } else if (name.endsWith("$List")) {
            return annotation.items("value", Annotation.class).stream()
                    .flatMap(item -> in(item).stream())
                    .toList();
        }
        List<String> groups = annotation.items("groups", String.class);
        return groups.isEmpty() || !Collections.disjoint(groups, BeanValidation.DEFAULT_GROUP)
                ? List.of(annotation)
                : List.of();
    }

    /** Empty if every value of the type meets it. */
    @Nullable
    String expression(Annotation constraint) {
        boolean isPrimitive = type instanceof JavaType.Primitive;
        String name = Names.unqualified(constraint.type());
        if (name.equals("NotNull")) {
            return isPrimitive ? "" : value + " != null";
        } else if (name.equals("Null")) {
            return isPrimitive ? null : value + " == null";
        }
        String test;
        try {
            test = unlessNull(name, constraint);
        } catch (IllegalArgumentException | ArithmeticException malformedNumberOrPattern) {
            return null;
        }
        if (test == null || test.isEmpty() || isPrimitive) {
            return test;
        }
        return value + (name.equals("NotEmpty") || name.equals("NotBlank") ? " != null && " : " == null || ") + test;
    }

    private @Nullable String unlessNull(String name, Annotation constraint) {
        Map<String, Object> elements = constraint.elements();
        String orEqual = Objects.equals(elements.get("inclusive"), false) ? "" : "=";
        boolean isBoolean = typeName.equals("boolean") || typeName.equals("java.lang.Boolean");
        return switch (name) {
            case "AssertTrue" -> isBoolean ? value : null;
            case "AssertFalse" -> isBoolean ? "!" + value : null;
            case "Min", "DecimalMin" -> compared(">" + orEqual, elements.get("value"));
            case "Max", "DecimalMax" -> compared("<" + orEqual, elements.get("value"));
            case "Positive" -> compared(">", 0);
            case "PositiveOrZero" -> compared(">=", 0);
            case "Negative" -> compared("<", 0);
            case "NegativeOrZero" -> compared("<=", 0);
            case "Range" -> both(compared(">=", elements.get("from")), compared("<=", elements.get("to")));
            case "Digits" -> digits(elements.get("integer"), elements.get("fraction"));
            case "Size" -> both(sized(" >= ", elements.get("min")), sized(" <= ", elements.get("max")));
            case "NotEmpty" -> sized(" > ", 0);
            case "NotBlank" -> is(TEXT) ? "!" + value + ".toString().trim().isEmpty()" : null;
            case "Pattern" -> matching(elements.get("regexp"), constraint.items("flags", String.class));
            case "Past" -> inTime(true, false);
            case "PastOrPresent" -> inTime(true, true);
            case "Future" -> inTime(false, false);
            case "FutureOrPresent" -> inTime(false, true);
            default -> null;
        };
    }

    private static @Nullable String both(@Nullable String first, @Nullable String second) {
        if (first == null || second == null) {
            return null;
        }
        return first.isEmpty() || second.isEmpty() ? first + second : first + " && " + second;
    }

    private @Nullable String compared(String operator, @Nullable Object written) {
        BigDecimal bound = new BigDecimal(String.valueOf(written));
        String start = value + " " + operator + " ";
        if (WHOLE.contains(typeName) && written instanceof Number whole) {
            return start + whole + (whole.longValue() == whole.intValue() ? "" : "L");
        } else if (typeName.equals("double") || typeName.equals("java.lang.Double")) {
            return Double.isFinite(bound.doubleValue()) ? start + bound.doubleValue() : null;
        } else if (typeName.equals("float") || typeName.equals("java.lang.Float")) {
            return Float.isFinite(bound.floatValue()) ? start + bound.floatValue() + "f" : null;
        }
        String decimal = asDecimal();
        if (decimal == null) {
            return null;
        }
        return decimal + (bound.signum() == 0 ? ".signum() " : ".compareTo(new " + DECIMAL + "(\"" + bound + "\")) ")
                + operator + " 0";
    }

    private @Nullable String asDecimal() {
        if (is("java/math/BigDecimal")) {
            return value;
        }
        return WHOLE.contains(typeName) || is("java/math/BigInteger") ? "new " + DECIMAL + "(" + value + ")" : null;
    }

    private @Nullable String digits(@Nullable Object integer, @Nullable Object fraction) {
        String decimal = asDecimal();
        return decimal == null || !(integer instanceof Integer) || !(fraction instanceof Integer)
                ? null
                : decimal + ".precision() - " + decimal + ".scale() <= " + integer + " && " + decimal + ".scale() <= "
                        + fraction;
    }

    private @Nullable String sized(String operator, @Nullable Object bound) {
        String size = is("java/util/Collection") || is("java/util/Map") ? ".size()" : is(TEXT) ? ".length()" : null;
        size = type instanceof JavaType.ArrayType ? ".length" : size;
        return size == null ? null : bound instanceof Integer ? value + size + operator + bound : "";
    }

    private @Nullable String matching(@Nullable Object regexp, List<String> flagNames) {
        if (!is(TEXT) || !(regexp instanceof String text) || !FLAGS.keySet().containsAll(flagNames)) {
            return null;
        }
        int flags =
                flagNames.stream().mapToInt(name -> FLAGS.getOrDefault(name, 0)).reduce(0, (a, b) -> a | b);
        String literal = literal(Pattern.compile(text, flags).pattern());
        return flags == 0
                ? value + ".toString().matches(" + literal + ")"
                : "java.util.regex.Pattern.compile(" + literal + ", " + flags + ").matcher(" + value + ").matches()";
    }

    private static String literal(String text) {
        return text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .transform(escaped -> '"' + escaped + '"');
    }

    private @Nullable String inTime(boolean isPast, boolean orPresent) {
        String millis = is("java/util/Date") ? ".getTime()" : is("java/util/Calendar") ? ".getTimeInMillis()" : null;
        if (millis != null) {
            return value + millis + (isPast ? " <" : " >") + (orPresent ? "=" : "")
                    + " java.lang.System.currentTimeMillis()";
        } else if (!typeName.startsWith("java.time.")
                || !TEMPORAL.contains(typeName.substring("java.time.".length()))) {
            return null;
        }
        return (orPresent ? "!" : "") + value + (isPast == orPresent ? ".isAfter(" : ".isBefore(") + typeName
                + ".now())";
    }

    private boolean is(String supertype) {
        return typeClass != null && typeClass.isSubtypeOf(supertype);
    }
}
