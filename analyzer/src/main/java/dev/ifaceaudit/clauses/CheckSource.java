package dev.ifaceaudit.clauses;

import dev.ifaceaudit.clauses.ValueClause.Kind;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.SourceVersion;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * The source of one type's check class. A draft has the clauses as they were written, with {@code old} as a method that
 * returns its argument. From it javac tells their mistakes, and the types that the final source needs.
 */
final class CheckSource {
    static final String SELF = "self";
    static final String RESULT = "result";
    static final String SUFFIX = "$$Clauses";

    private static final String IMPORTS = "import java.util.*; import java.util.stream.*;\n";
    private static final String GIVEN = "java.lang.Object $self, java.lang.Object[] $arguments";
    private static final List<String> PRIMITIVES =
            List.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

    /** A method that starts at some place of the text. */
    private record Part(Expression expression, boolean isOld) {}

    private final Generics generics;
    private final LinkedClass type;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Long, Part> parts = new TreeMap<>();
    private final JavaFileObject file;

    /** {@code oldTypes} has for each {@code old(...)} in turn a primitive type's keyword, or nothing; null for a draft. */
    CheckSource(
            Generics generics, LinkedClass type, List<Expression> expressions, @Nullable Iterator<String> oldTypes) {
        this.generics = generics;
        this.type = type;
        header(expressions.stream().allMatch(expression -> expression.clause().derived()));
        for (Expression expression : expressions) {
            method(
                    expression,
                    false,
                    "boolean c" + expression.number() + "(" + GIVEN
                            + ", java.lang.Object $result, java.lang.Object[] $old)",
                    oldTypes == null ? expression.clause().text() : withOldValues(expression, oldTypes));
            for (int k = 0; k < expression.olds().size(); k++) {
                method(
                        expression,
                        true,
                        "java.lang.Object o" + expression.number() + "_" + k + "(" + GIVEN + ")",
                        expression.olds().get(k).argument());
            }
        }
        if (expressions.stream().anyMatch(expression -> !expression.olds().isEmpty())) {
            helpers(oldTypes == null);
        }
        file = Javac.source(nameFor(type), text.append("}\n").toString());
    }

    /** The binary name of a type's check class. */
    static String nameFor(LinkedClass type) {
        return type.isJdk()
                ? SourceTypes.packageFor(type) + "." + type.name().replace('/', '_') + SUFFIX
                : type + SUFFIX;
    }

    JavaFileObject file() {
        return file;
    }

    /** An error of javac in this source, as a mistake in the clause that it lies in. */
    UsageException mistake(Diagnostic<?> error) {
        Part part = Objects.requireNonNullElse(parts.floorEntry(error.getPosition()), parts.firstEntry())
                .getValue();
        ValueClause clause = part.expression().clause();
        if (!error.getCode().startsWith("compiler.err.cant.resolve")
                || error.getEndPosition() <= error.getStartPosition()) {
            return clause.mistake(Javac.wordsOf(error));
        }
        String name = text.substring((int) error.getStartPosition(), (int) error.getEndPosition());
        if (part.isOld()) {
            return clause.mistake("old(...) is evaluated before the call, when there is no '" + name + "' yet");
        } else if (name.equals(RESULT)) {
            return clause.mistake(
                    clause.kind() == Kind.ENSURES
                            ? "a void method has no result"
                            : "result is only for a postcondition (ensures)");
        }
        boolean mayBeParameter = Javac.wordsOf(error).endsWith("variable " + name)
                && !clause.parameterNames().isEmpty();
        return clause.mistake(Javac.wordsOf(error) + (mayBeParameter ? parametersOf(clause) : ""));
    }

    private static String parametersOf(ValueClause clause) {
        boolean areUnknown =
                clause.contract() == null && clause.parameterNames().contains(ValueClause.positional(0));
        return "; the method's parameters are " + String.join(", ", clause.parameterNames())
                + (areUnknown
                        ? ", since the class file has no names (javac's -parameters) and no source was found"
                        : "");
    }

    private void header(boolean onlyDerived) {
        String packageName = SourceTypes.packageFor(type);
        String name = onlyDerived ? null : new SourceTypes(generics, type, List.of()).safeNameOf(type);
        if (!packageName.isEmpty()) {
            text.append("package ").append(packageName).append(";\n");
            text.append(name == null ? "" : "import static " + name + ".*;\n");
        }
        text.append(IMPORTS)
                .append("public final class ")
                .append(Names.unqualified(nameFor(type)))
                .append(" {\n");
    }

    private void method(Expression expression, boolean isOld, String head, String body) {
        parts.put((long) text.length(), new Part(expression, isOld));
        ValueClause clause = expression.clause();
        MemberType method = typeOf(clause);
        SourceTypes types = new SourceTypes(generics, type, method == null ? List.of() : method.typeParameters());
        // Nobody could mend a derived clause, so it must compile whatever the class path lacks.
        Function<JavaType, String> written = clause.derived() ? types::widened : types::write;
        Map<String, String> variables = new LinkedHashMap<>();
        for (int i = 0; method != null && i < method.parameters().size(); i++) {
            String value = "$arguments[" + i + "]";
            for (String name : List.of(clause.parameterNames().get(i), ValueClause.positional(i))) {
                variables.put(name, variable(written.apply(method.parameters().get(i)), name, value));
            }
        }
        if (method != null
                && clause.kind() == Kind.ENSURES
                && !method.result().equals(new JavaType.Primitive("void"))) {
            // Within old(...) it must not fall back on a parameter of that name.
            variables.put(RESULT, isOld ? "" : variable(written.apply(method.result()), RESULT, "$result"));
        }
        variables.put(SELF, variable(written.apply(generics.thisType(type)), SELF, "$self"));
        // A cast that the clause does not need could only load a class, or fail.
        variables.keySet().removeIf(name -> !expression.names().contains(name) || !SourceVersion.isName(name));
        text.append("public static ")
                .append(clause.derived() ? "" : types.typeParameters())
                .append(' ')
                .append(head);
        text.append(" throws java.lang.Throwable {\n").append(String.join("", variables.values()));
        text.append("return (").append(body).append("\n);\n}\n");
    }

    private static String variable(String type, String name, String value) {
        return "final " + type + " " + name + " = (" + type + ") " + value + ";\n";
    }

    private @Nullable MemberType typeOf(ValueClause clause) {
        MemberKey key = clause.key();
        if (key == null) {
            return null;
        }
        return new TypeView(generics, type)
                .members(key.name()::equals).stream()
                        .filter(view -> view.key().equals(key))
                        .findFirst()
                        .orElseThrow(() -> clause.mistake(type + " has no method " + Names.member(type.name(), key)))
                        .type();
    }

    private static String withOldValues(Expression expression, Iterator<String> types) {
        StringBuilder body = new StringBuilder();
        String written = expression.clause().text();
        int done = 0;
        for (int k = 0; k < expression.olds().size(); k++) {
            Expression.Old old = expression.olds().get(k);
            String primitive = types.next();
            // Not every type can be written. The lambda, which is never made, lets javac infer it.
            body.append(written, done, old.start())
                    .append(
                            primitive.isEmpty()
                                    ? "$typed($old[" + k + "], true ? null : () -> " + old.argument() + ")"
                                    : "((" + primitive + ") $old[" + k + "])");
            done = old.end();
        }
        return body.append(written, done, written.length()).toString();
    }

    private void helpers(boolean isDraft) {
        if (isDraft) {
            PRIMITIVES.forEach(name -> text.append("static " + name + " old(" + name + " v) { return v; }\n"));
            text.append("static <T> T old(T v) { return v; }\n");
        } else {
            text.append(
                    "static <T> T $typed(java.lang.Object v, java.util.concurrent.Callable<T> c) { return (T) v; }\n");
        }
    }
}
