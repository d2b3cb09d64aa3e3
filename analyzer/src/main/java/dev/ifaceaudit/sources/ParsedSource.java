package dev.ifaceaudit.sources;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberKey;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The methods of a Java file and their comments. Javac only parses it: no name is resolved, and no processor runs. */
final class ParsedSource {
    /** By the binary name of the class, a space and the name of the method. */
    private final Map<String, List<Declared>> methods = new HashMap<>();

    /**
     * A method.
     *
     * @param parameters their erased types, qualified as far as they are written
     */
    private record Declared(
            List<String> parameters, @Nullable String summary) {}

    private ParsedSource() {}

    /** Empty if there is no javac, or it gives up on the file. It reads on past mere syntax errors. */
    static Optional<ParsedSource> of(Path file, String text) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            return Optional.empty();
        }
        JavaFileObject source = new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
        try {
            JavacTask task = (JavacTask) javac.getTask(
                    Writer.nullWriter(), null, problem -> {}, List.of("-proc:none"), null, List.of(source));
            ParsedSource parsed = new ParsedSource();
            for (CompilationUnitTree unit : task.parse()) {
                String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
                parsed.addTypes(new TreePath(unit), unit.getTypeDecls(), prefix, DocTrees.instance(task));
            }
            return Optional.of(parsed);
        } catch (IOException | IllegalStateException | StackOverflowError e) {
            // Javac wraps its own failures in an IllegalStateException. A comment is not worth the answer.
            return Optional.empty();
        }
    }

    /** Where both {@code Date} and {@code java.sql.Date} could be meant, the one that is written out is. */
    @Nullable
    String summaryOf(String className, MemberKey method) {
        List<String> actual = method.descriptor().parameters().stream()
                .map(parameter -> JavaType.ofDescriptor(parameter).toString().replace('$', '.'))
                .toList();
        Declared best = null;
        int longest = -1;
        for (Declared declared : methods.getOrDefault(className + " " + method.name(), List.of())) {
            int length = String.join("", declared.parameters()).length();
            if (length >= longest && couldBe(declared.parameters(), actual)) {
                best = length > longest ? declared : null;
                longest = length;
            }
        }
        return best == null ? null : best.summary();
    }

    private static boolean couldBe(List<String> written, List<String> actual) {
        boolean fits = written.size() == actual.size();
        for (int i = 0; fits && i < written.size(); i++) {
            fits = ("." + actual.get(i)).endsWith("." + written.get(i).replace('$', '.'));
        }
        return fits;
    }

    private void addTypes(TreePath parent, List<? extends Tree> members, String prefix, DocTrees comments) {
        for (Tree member : members) {
            if (member instanceof ClassTree type) {
                TreePath path = new TreePath(parent, type);
                String name = prefix + type.getSimpleName();
                addMethods(path, type, name, comments);
                addTypes(path, type.getMembers(), name + "$", comments);
            }
        }
    }

    private void addMethods(TreePath parent, ClassTree type, String className, DocTrees comments) {
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method) {
                TreePath path = new TreePath(parent, method);
                List<String> parameters = method.getParameters().stream()
                        .map(parameter -> erasure(parameter.getType(), path, new HashSet<>()))
                        .toList();
                DocCommentTree comment = comments.getDocCommentTree(path);
                methods.computeIfAbsent(className + " " + method.getName(), key -> new ArrayList<>())
                        .add(new Declared(parameters, comment == null ? null : FirstSentence.of(comment)));
            }
        }
    }

    /** {@code seen} ends a cycle of bounds, which a file that does not compile may have. */
    private static String erasure(@Nullable Tree type, TreePath scope, Set<Tree> seen) {
        if (type instanceof AnnotatedTypeTree annotated) {
            return erasure(annotated.getUnderlyingType(), scope, seen);
        } else if (type instanceof ParameterizedTypeTree generic) {
            return erasure(generic.getType(), scope, seen);
        } else if (type instanceof ArrayTypeTree array) {
            return erasure(array.getType(), scope, seen) + "[]";
        } else if (type instanceof MemberSelectTree qualified) {
            return erasure(qualified.getExpression(), scope, seen) + "." + qualified.getIdentifier();
        }
        String name = String.valueOf(type);
        for (TreePath around = scope; around != null; around = around.getParentPath()) {
            for (TypeParameterTree variable : variablesOf(around.getLeaf())) {
                if (variable.getName().contentEquals(name) && seen.add(variable)) {
                    return variable.getBounds().isEmpty()
                            ? "java.lang.Object"
                            : erasure(variable.getBounds().get(0), around, seen);
                }
            }
        }
        return name;
    }

    private static List<? extends TypeParameterTree> variablesOf(Tree declaration) {
        if (declaration instanceof MethodTree method) {
            return method.getTypeParameters();
        }
        return declaration instanceof ClassTree type ? type.getTypeParameters() : List.of();
    }
}
