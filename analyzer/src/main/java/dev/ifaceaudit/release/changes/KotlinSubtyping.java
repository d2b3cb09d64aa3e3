package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinType;
import dev.ifaceaudit.bytecode.attributes.KotlinType.Variable;
import dev.ifaceaudit.bytecode.attributes.KotlinType.Variance;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.ClassInfo;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether a value of one Kotlin type can stand for another, by the classes of the new release. */
record KotlinSubtyping(Program program, KotlinDeclarations declarations, List<Variable> variables) {
    private static final String COLLECTIONS = "kotlin/collections/";
    private static final String MUTABLE = COLLECTIONS + "Mutable";
    private static final Set<String> NUMBERS = Set.of("Byte", "Short", "Long", "Float", "Double", "Boolean");

    /** From worst to best. */
    enum Answer {
        NO,
        /** It depends on inference, or on a class that is missing. */
        UNKNOWN,
        YES;

        static Answer of(boolean holds) {
            return holds ? YES : NO;
        }

        Answer and(Answer other) {
            return compareTo(other) < 0 ? this : other;
        }
    }

    /** As overriding needs it, and an invariant type argument. */
    static boolean areSame(@Nullable KotlinType one, @Nullable KotlinType other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        boolean flexible = one.flexible() || other.flexible();
        return (one.variable() != null
                        ? one.variable().equals(other.variable())
                        : other.is(one.classifier())
                                || (flexible && jvmNameOf(one).equals(jvmNameOf(other))))
                && (flexible || (one.nullable() == other.nullable() && one.variance() == other.variance()))
                && one.suspending() == other.suspending()
                && one.extension() == other.extension()
                && one.arguments().size() == other.arguments().size()
                && IntStream.range(0, one.arguments().size())
                        .allMatch(i -> areSame(
                                one.arguments().get(i), other.arguments().get(i)));
    }

    /** Also where a projection only repeats the variance that its class declares. */
    boolean areEquivalent(KotlinType one, KotlinType other) {
        return isSubtype(one, other).and(isSubtype(other, one)) == Answer.YES;
    }

    Answer isSubtype(KotlinType type, KotlinType other) {
        if (areSame(type, other)) {
            return Answer.YES;
        }
        boolean takesNull = other.nullable() || other.flexible();
        if (type.nullable() && !type.flexible() && !takesNull) {
            return other.variable() == null || other.variable().equals(type.variable()) ? Answer.NO : Answer.UNKNOWN;
        }
        if (type.is("kotlin/Nothing") || (other.is("kotlin/Any") && (takesNull || type.variable() == null))) {
            return Answer.YES;
        }
        if (type.variable() != null || other.variable() != null) {
            return Objects.equals(type.variable(), other.variable())
                    ? Answer.YES
                    : other.is("kotlin/Any") && isUnbounded(type) ? Answer.NO : Answer.UNKNOWN;
        }
        if (type.isFunction() && other.isFunction() && type.extension() != other.extension()) {
            // Their values convert, but a lambda has either this or it.
            return Answer.NO;
        }
        if (type.suspending() != other.suspending()) {
            // A plain function converts to a suspending one, if all else fits.
            return type.suspending() ? Answer.NO : Answer.UNKNOWN;
        }
        Answer answer = other.is(type.classifier()) ? Answer.YES : extendsClass(type, other);
        if (answer == Answer.NO || other.arguments().isEmpty()) {
            return answer;
        }
        boolean sameArguments = other.is(type.classifier()) || type.classifier().startsWith(COLLECTIONS);
        if (!sameArguments || type.arguments().size() != other.arguments().size()) {
            return Answer.UNKNOWN;
        }
        for (int i = 0; i < type.arguments().size(); i++) {
            answer = answer.and(
                    contains(other.arguments().get(i), type.arguments().get(i), varianceOf(other, i)));
        }
        return answer;
    }

    private boolean isUnbounded(KotlinType type) {
        return variables.stream()
                .anyMatch(variable -> variable.position().equals(type.variable())
                        && variable.bounds().isEmpty());
    }

    private Answer contains(KotlinType wanted, KotlinType given, @Nullable Variance declared) {
        if (wanted.equals(KotlinType.STAR) || areSame(wanted, given)) {
            return Answer.YES;
        }
        Variance variance = wanted.variance() != Variance.NONE ? wanted.variance() : declared;
        if (variance == null) {
            return Answer.UNKNOWN;
        }
        if (given.variance() != Variance.NONE && given.variance() != variance) {
            return Answer.NO;
        }
        KotlinType value = given.equals(KotlinType.STAR) ? KotlinType.TOP : given;
        return switch (variance) {
            case OUT -> isSubtype(value, wanted);
            case IN -> isSubtype(wanted, value);
            case NONE -> isSubtype(value, wanted).and(isSubtype(wanted, value));
        };
    }

    /** Null if the class is missing. */
    private @Nullable Variance varianceOf(KotlinType type, int index) {
        String name = type.classifier();
        if (type.isFunction()) {
            return index == type.arguments().size() - 1 ? Variance.OUT : Variance.IN;
        } else if (name.equals("kotlin/Comparable")) {
            return Variance.IN;
        } else if (name.startsWith(COLLECTIONS) && !jvmNameOf(type).startsWith(COLLECTIONS)) {
            boolean invariant = name.startsWith(MUTABLE)
                    ? !name.equals(MUTABLE + "Iterable") && !name.equals(MUTABLE + "Iterator")
                    : name.equals(COLLECTIONS + "Map") && index == 0;
            return invariant ? Variance.NONE : Variance.OUT;
        }
        LinkedClass found = program.find(jvmNameOf(type));
        KotlinDeclaration header = declarations.factsOf(found).header();
        if (header != null && index < header.variables().size()) {
            return header.variables().get(index).variance();
        }
        return found != null || name.equals("kotlin/Array") ? Variance.NONE : null;
    }

    private Answer extendsClass(KotlinType type, KotlinType other) {
        if (other.classifier().startsWith(MUTABLE)
                && type.classifier().startsWith(COLLECTIONS)
                && !type.classifier().startsWith(MUTABLE)
                && !type.flexible()) {
            return Answer.NO;
        }
        LinkedClass found = program.find(jvmNameOf(type));
        if (found != null && (found.name().equals(jvmNameOf(other)) || found.isSubtypeOf(jvmNameOf(other)))) {
            return Answer.YES;
        }
        // A lambda also converts to an interface with one method.
        return found != null && found.isComplete() && !type.isFunction() ? Answer.NO : Answer.UNKNOWN;
    }

    /** Kotlin's built-in types are the JDK's under other names. */
    private static String jvmNameOf(KotlinType type) {
        String name = type.classifier().replace('.', '$');
        String simple = name.substring(name.lastIndexOf('/') + 1).replace("Mutable", "");
        if (name.startsWith(COLLECTIONS)) {
            return switch (simple) {
                case "Iterable" -> "java/lang/Iterable";
                case "Iterator", "ListIterator", "Collection", "List", "Set", "Map", "Map$Entry" ->
                    "java/util/" + simple;
                default -> name;
            };
        }
        if (!name.equals("kotlin/" + simple)) {
            return name;
        }
        return switch (simple) {
            case "Any" -> ClassInfo.OBJECT;
            case "Int" -> "java/lang/Integer";
            case "Char" -> "java/lang/Character";
            case "String", "CharSequence", "Number", "Comparable", "Throwable", "Enum", "Cloneable" ->
                "java/lang/" + simple;
            default -> NUMBERS.contains(simple) ? "java/lang/" + simple : name;
        };
    }
}
