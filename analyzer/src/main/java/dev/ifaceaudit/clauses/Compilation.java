package dev.ifaceaudit.clauses;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.ifaceaudit.clauses.CompiledClauses.Check;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Takes clauses through javac: each is parsed, then typed in a draft, then compiled. */
final class Compilation {
    private Compilation() {}

    static CompiledClauses run(List<ValueClause> clauses, Generics generics) {
        try (Javac javac = new Javac(ToolProvider.getSystemJavaCompiler(), generics.program())) {
            Map<LinkedClass, List<Expression>> byType = new LinkedHashMap<>();
            List<Check> checks = new ArrayList<>();
            for (Expression expression : Expression.parse(clauses, javac)) {
                ValueClause clause = expression.clause();
                LinkedClass type = typeOf(clause, generics);
                byType.computeIfAbsent(type, key -> new ArrayList<>()).add(expression);
                List<String> guarded = clause.method() == null ? publicMethods(type, generics) : List.of();
                checks.add(new Check(
                        clause, CheckSource.nameFor(type), expression.olds().size(), guarded));
            }
            List<CheckSource> sources = sources(generics, byType, null);
            if (checks.stream().anyMatch(check -> check.olds() > 0)) {
                sources = sources(generics, byType, typesOfOlds(javac, sources).iterator());
            }
            // Unlike call, it tells if javac gave up.
            taskFor(javac, sources).generate();
            requireNoError(javac, sources);
            return new CompiledClauses(javac.classes(), checks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (IllegalStateException | StackOverflowError crash) {
            // Nothing says in which clause, so the half that has it must throw.
            if (clauses.size() > 1) {
                run(clauses.subList(0, clauses.size() / 2), generics);
                run(clauses.subList(clauses.size() / 2, clauses.size()), generics);
            }
            Throwable cause = Objects.requireNonNullElse(crash.getCause(), crash);
            String words =
                    cause instanceof StackOverflowError ? "it is nested too deeply" : "javac fails with " + cause;
            throw clauses.get(0).mistake(words + "; move a part of it into a method");
        }
    }

    private static LinkedClass typeOf(ValueClause clause, Generics generics) {
        LinkedClass type = generics.program().find(Names.internal(clause.type()));
        if (type == null) {
            throw clause.mistake("the type '" + clause.type() + "' is not on the class path");
        } else if (!SourceTypes.canHaveChecks(type)) {
            throw clause.mistake("'" + type + "' is not a name that Java can write");
        }
        return type;
    }

    private static List<String> publicMethods(LinkedClass type, Generics generics) {
        return new TypeView(generics, type)
                .instanceMethods().stream()
                        .filter(MemberView::isPublic)
                        .map(method -> method.name() + method.key().descriptor().text())
                        .distinct()
                        .sorted()
                        .toList();
    }

    private static List<CheckSource> sources(
            Generics generics, Map<LinkedClass, List<Expression>> byType, @Nullable Iterator<String> oldTypes) {
        List<CheckSource> sources = new ArrayList<>();
        byType.forEach((type, expressions) -> sources.add(new CheckSource(generics, type, expressions, oldTypes)));
        return sources;
    }

    /** A primitive must come out as one, or {@code ==} would compare its boxes. */
    private static List<String> typesOfOlds(Javac javac, List<CheckSource> drafts) throws IOException {
        JavacTask task = taskFor(javac, drafts);
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        requireNoError(javac, drafts);
        Trees trees = Trees.instance(task);
        List<String> types = new ArrayList<>();
        TreePathScanner<@Nullable Void, @Nullable Void> scanner = new TreePathScanner<>() {
            @Override
            public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
                if (Expression.isOld(call)) {
                    TypeKind kind = trees.getTypeMirror(getCurrentPath()).getKind();
                    types.add(kind.isPrimitive() ? kind.name().toLowerCase(Locale.ROOT) : "");
                }
                return super.visitMethodInvocation(call, null);
            }
        };
        units.forEach(unit -> scanner.scan(unit, null));
        return types;
    }

    private static JavacTask taskFor(Javac javac, List<CheckSource> sources) {
        return javac.task(sources.stream().map(CheckSource::file).toList());
    }

    private static void requireNoError(Javac javac, List<CheckSource> sources) {
        if (!javac.errors().isEmpty()) {
            Diagnostic<? extends JavaFileObject> error = javac.errors().get(0);
            throw sources.stream()
                    .filter(source -> source.file().equals(error.getSource()))
                    .findFirst()
                    .orElse(sources.get(0))
                    .mistake(error);
        }
    }
}
