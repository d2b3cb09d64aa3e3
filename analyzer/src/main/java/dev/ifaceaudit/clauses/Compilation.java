package dev.ifaceaudit.clauses;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Takes clauses through javac: each is parsed, then typed in a draft, then compiled.
 *
 * @param classes by internal name
 * @param olds how many {@code old(...)} each clause has
 */
record Compilation(SortedMap<String, byte[]> classes, List<Integer> olds) {

    static Compilation of(List<ValueClause> clauses, Generics generics) {
        try (Javac javac = new Javac(ToolProvider.getSystemJavaCompiler(), generics.program())) {
            List<Expression> parsed = Expression.parse(clauses, javac);
            Map<LinkedClass, List<Expression>> byType = new LinkedHashMap<>();
            for (Expression expression : parsed) {
                byType.computeIfAbsent(ClauseCompiler.typeOf(expression.clause(), generics), type -> new ArrayList<>())
                        .add(expression);
            }
            List<Integer> olds =
                    parsed.stream().map(expression -> expression.olds().size()).toList();
            List<CheckSource> sources = sources(generics, byType, null);
            if (olds.stream().anyMatch(count -> count > 0)) {
                sources = sources(generics, byType, typesOfOlds(javac, sources).iterator());
            }
            taskFor(javac, sources).call();
            requireNoError(javac, sources);
            return new Compilation(javac.classes(), olds);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
