package dev.ifaceaudit.config;

import dev.ifaceaudit.config.MemberPattern.Parameter;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a constructor, method, field or property that is written as in Java, without a body. */
public final class MemberParser {
    /** In the order in which a pattern lists them, whatever the order written. */
    static final List<String> MODIFIERS = List.of(
            "declared",
            "any-access",
            "public",
            "protected",
            "private",
            "abstract",
            "default",
            "static",
            "final",
            "transient",
            "volatile",
            "synchronized",
            "native");

    private static final List<String> ACCESS = List.of("any-access", "public", "protected", "private");

    private final Words words;
    private final TypeParser types;
    private final List<String> annotations = new ArrayList<>();
    private final List<String> modifiers = new ArrayList<>();
    private final List<JavaType> parameterTypes = new ArrayList<>();

    private MemberParser(Setting line) {
        this.words = new Words(line);
        this.types = new TypeParser(words);
    }

    /**
     * Parses one line.
     *
     * @throws UsageException if it does not parse
     */
    public static Contract.WrittenMember parse(Setting line) {
        return new Contract.WrittenMember(line, new MemberParser(line).member());
    }

    private MemberPattern member() {
        readModifiers();
        if (words.accept(MemberPattern.PROPERTY)) {
            return property();
        }
        List<TypeParameter> typeParameters = types.typeParameters();
        boolean isConstructor = words.accept("new");
        JavaType result = isConstructor ? TypeParser.VOID : types.resultType();
        if (!isConstructor && words.peek().equals("(")) {
            throw words.mistake("a method needs a result type, and a constructor is written new(...)");
        }
        String name = isConstructor ? MemberKey.CONSTRUCTOR : simpleName();
        boolean isField = !isConstructor
                && !result.equals(TypeParser.VOID)
                && !words.peek().equals("(");
        List<Parameter> parameters = isField ? List.of() : parameters();
        result = result.equals(TypeParser.VOID) ? result : types.withBrackets(result);
        List<JavaType> exceptions = !isField && words.accept("throws") ? types.references(",") : List.of();
        words.accept(";");
        words.expectEnd();
        MemberType type = new MemberType(typeParameters, parameterTypes, result, exceptions);
        return new MemberPattern(annotations, modifiers, isField, name, type, parameters);
    }

    private MemberPattern property() {
        readModifiers();
        for (String modifier : modifiers) {
            if (!ACCESS.contains(modifier) && !modifier.equals("static") && !modifier.equals(MemberPattern.DECLARED)) {
                throw words.mistake("a property takes an access word, static or declared, but not '" + modifier + "'");
            }
        }
        JavaType type = types.type();
        if (!words.atName()) {
            throw words.mistake("a property is written with a type and a name, as in 'property String name'");
        }
        String name = simpleName();
        MemberType whole = new MemberType(List.of(), List.of(), types.withBrackets(type), List.of());
        words.accept(";");
        words.expectEnd();
        modifiers.add(MemberPattern.PROPERTY);
        return new MemberPattern(annotations, modifiers, true, name, whole, List.of());
    }

    private void readModifiers() {
        annotations.addAll(annotations());
        while (MODIFIERS.contains(words.peek()) || words.peek().equals("not")) {
            boolean negated = words.accept("not");
            if (negated && (!MODIFIERS.contains(words.peek()) || words.peek().equals(MemberPattern.ANY_ACCESS))) {
                throw words.expected("a modifier after 'not'");
            }
            modifiers.add((negated ? MemberPattern.NOT : "") + words.next());
            annotations.addAll(annotations());
        }
        if (ACCESS.stream().filter(modifiers::contains).count() > 1) {
            throw words.mistake("it has more than one access word");
        }
        modifiers.sort(Comparator.comparingInt(word -> MODIFIERS.indexOf(word.replace(MemberPattern.NOT, ""))));
    }

    private List<String> annotations() {
        List<String> names = new ArrayList<>();
        while (words.accept("@")) {
            names.add(words.name("the name of an annotation"));
            if (words.peek().equals("(")) {
                throw words.mistake("write the annotation without its elements");
            }
        }
        return names;
    }

    private @Nullable List<Parameter> parameters() {
        words.expect("(");
        if (words.accept("..")) {
            words.expect(")");
            return null;
        }
        List<Parameter> parameters = new ArrayList<>();
        if (!words.accept(")")) {
            do {
                List<String> annotated = annotations();
                if (words.accept("final")) {
                    annotated.addAll(annotations());
                }
                JavaType type = types.type();
                boolean isVariadic = words.accept("...");
                parameters.add(new Parameter(annotated, words.atName() ? simpleName() : MemberPattern.ANY));
                parameterTypes.add(isVariadic ? new JavaType.ArrayType(type) : types.withBrackets(type));
            } while (words.accept(","));
            words.expect(")");
        }
        return parameters;
    }

    private String simpleName() {
        String word = words.peek();
        boolean isReserved = TypeParser.PRIMITIVES.contains(word)
                || word.equals("new")
                || (MODIFIERS.contains(word) && !word.equals(MemberPattern.DECLARED));
        if (isReserved || word.contains(".")) {
            throw words.expected("a name");
        }
        return words.name("a name");
    }
}
