package dev.ifaceaudit.config;

import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A member that is asked for. Within its type, each {@code _} and {@code Self} is a variable of its own.
 *
 * @param modifiers words such as {@code static}, {@code any-access} or {@code not final}
 * @param isField true for a property as well, whose last modifier is {@code property}
 * @param name {@code _} for any, and {@code <init>} for a constructor
 * @param parameters one for each of the type's; null for {@code (..)}
 */
public record MemberPattern(
        List<String> annotations,
        List<String> modifiers,
        boolean isField,
        String name,
        MemberType type,
        @Nullable List<Parameter> parameters) {

    public static final String ANY = "_";
    public static final String SELF = "Self";
    public static final String ANY_ACCESS = "any-access";
    public static final String DECLARED = "declared";
    public static final String PROPERTY = "property";
    public static final String NOT = "not ";

    /** What is asked of a parameter beyond its type; the name is {@code _} where none is given. */
    public record Parameter(List<String> annotations, String name) {}

    /** The variable for one occurrence of {@code _} or {@code Self}. */
    static Variable placeholder(String word, int occurrence) {
        return new Variable("<" + word + ">", occurrence, word);
    }

    public static boolean isPlaceholder(JavaType type) {
        return type instanceof Variable variable && variable.owner().equals("<" + variable.name() + ">");
    }

    public boolean has(String modifier) {
        return modifiers.contains(modifier);
    }

    public boolean isConstructor() {
        return name.equals(MemberKey.CONSTRUCTOR);
    }

    /** Whether a getter and a setter meet it, as a writable field does. */
    public boolean isProperty() {
        return has(PROPERTY);
    }

    public boolean hasAnyName() {
        return name.equals(ANY);
    }

    /** Whether only the class's own members count. */
    public boolean mustBeDeclared() {
        return isConstructor() || has(DECLARED);
    }

    public String kind() {
        return isProperty() ? PROPERTY : isField ? "field" : isConstructor() ? "constructor" : "method";
    }

    /** In Java's notation, without the names of parameters. It is part of a fingerprint. */
    @Override
    public String toString() {
        return written(false);
    }

    /** In Java's notation, with the names that it has for parameters if those are wanted. */
    public String written(boolean withNames) {
        StringJoiner words = new StringJoiner(" ");
        annotations.forEach(annotation -> words.add("@" + Names.binary(annotation)));
        modifiers.forEach(words::add);
        if (!type.typeParameters().isEmpty()) {
            words.add("<" + listed(type.typeParameters()) + ">");
        }
        String list = isField
                ? ""
                : "(" + (parameters == null ? ".." : listed(withNames ? named(parameters) : type.parameters())) + ")";
        words.add((isConstructor() ? "new" : type.result() + " " + name) + list);
        if (!type.exceptions().isEmpty()) {
            words.add("throws " + listed(type.exceptions()));
        }
        return words.toString();
    }

    private List<String> named(List<Parameter> written) {
        List<String> named = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            String word = written.get(i).name();
            named.add(type.parameters().get(i) + (word.equals(ANY) ? "" : " " + word));
        }
        return named;
    }

    private static String listed(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
