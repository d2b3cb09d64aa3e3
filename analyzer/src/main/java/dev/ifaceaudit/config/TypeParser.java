package dev.ifaceaudit.config;

import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.JavaType.Wildcard;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;

/** Parses types in Java's notation. The name of a class stays as it was written. */
public final class TypeParser {
    public static final List<String> PRIMITIVES =
            List.of("void", "boolean", "byte", "char", "short", "int", "long", "float", "double");

    static final JavaType VOID = new JavaType.Primitive("void");

    private final Words words;
    private final List<String> variables = new ArrayList<>();
    private int placeholders;

    TypeParser(Words words) {
        this.words = words;
    }

    /** A line that is one class or interface. */
    public static Contract.WrittenType parse(Setting line) {
        Words words = new Words(line);
        if (!(new TypeParser(words).type() instanceof ClassType type)) {
            throw words.mistake("expected a class or interface");
        }
        words.expectEnd();
        return new Contract.WrittenType(line, type);
    }

    /** Those of a method, if it has any; later types may use them. */
    List<TypeParameter> typeParameters() {
        List<List<JavaType>> bounds = new ArrayList<>();
        if (words.accept("<")) {
            do {
                variables.add(words.name("a type variable"));
                bounds.add(words.accept("extends") ? references("&") : List.of(ClassType.OBJECT));
            } while (words.accept(","));
            words.expect(">");
        }
        List<TypeParameter> parameters = new ArrayList<>();
        for (int i = 0; i < bounds.size(); i++) {
            parameters.add(new TypeParameter(variables.get(i), bounds.get(i)));
        }
        return parameters;
    }

    JavaType resultType() {
        return words.accept("void") ? VOID : type();
    }

    JavaType type() {
        if (words.peek().equals("void")) {
            throw words.mistake("only a result can be void");
        }
        return withBrackets(named(words.name("a type")));
    }

    /** Java admits them after a type, and after the name that is declared. */
    JavaType withBrackets(JavaType component) {
        JavaType type = component;
        while (words.accept("[")) {
            words.expect("]");
            type = new JavaType.ArrayType(type);
        }
        return type;
    }

    List<JavaType> references(String separator) {
        List<JavaType> types = new ArrayList<>();
        do {
            types.add(reference());
        } while (words.accept(separator));
        return types;
    }

    private JavaType reference() {
        JavaType type = type();
        if (type instanceof JavaType.Primitive) {
            throw words.mistake("expected a class, but found '" + type + "'");
        }
        return type;
    }

    private JavaType named(String name) {
        if (PRIMITIVES.contains(name)) {
            return new JavaType.Primitive(name);
        } else if (name.equals(MemberPattern.ANY) || name.equals(MemberPattern.SELF)) {
            return MemberPattern.placeholder(name, placeholders++);
        } else if (variables.contains(name)) {
            return new Variable(Variable.OF_METHOD, variables.indexOf(name), name);
        }
        List<JavaType> arguments = new ArrayList<>();
        if (words.accept("<")) {
            do {
                arguments.add(words.accept("?") ? wildcard() : reference());
            } while (words.accept(","));
            words.expect(">");
        }
        return new ClassType(name, arguments, null);
    }

    private JavaType wildcard() {
        boolean isSuper = words.accept("super");
        return isSuper || words.accept("extends") ? new Wildcard(isSuper, reference()) : Wildcard.ANY;
    }
}
