package dev.ifaceaudit.clauses;

import com.sun.source.util.JavacTask;
import dev.ifaceaudit.linker.Program;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** The running JDK's compiler, set up for one program. It runs no processor, and reads no source but what it is given. */
final class Javac implements AutoCloseable {
    /** The first with lambdas. */
    private static final int OLDEST_RELEASE = 8;

    private final JavaCompiler compiler;
    private final ProgramFiles files;
    private final List<String> options = new ArrayList<>(List.of("-proc:none", "-implicit:none", "-nowarn", "-g:none"));
    private final List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>();

    Javac(JavaCompiler compiler, Program program) throws IOException {
        this.compiler = compiler;
        files = new ProgramFiles(compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8), program);
        if (program.jdk().release() < Runtime.version().feature()) {
            options.add("--release=" + Math.max(OLDEST_RELEASE, program.jdk().release()));
        }
    }

    static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(
                ProgramFiles.uriOf(name, JavaFileObject.Kind.SOURCE), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return name.equals(simpleName) || name.endsWith("." + simpleName);
            }
        };
    }

    JavacTask task(List<JavaFileObject> sources) {
        errors.clear();
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, this::hear, options, null, sources);
        task.setLocale(Locale.ROOT);
        return task;
    }

    private void hear(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            errors.add(diagnostic);
        }
    }

    /** Those of the last task. */
    List<Diagnostic<? extends JavaFileObject>> errors() {
        return errors;
    }

    SortedMap<String, byte[]> classes() {
        return files.written();
    }

    /** On one line, and without the lines that speak of generated code. */
    static String wordsOf(Diagnostic<?> error) {
        return error.getMessage(Locale.ROOT)
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .filter(line -> !line.isEmpty() && !(line.startsWith("location:") && line.contains(CheckSource.SUFFIX)))
                .collect(Collectors.joining("; "))
                .replace("; symbol:", ":");
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
