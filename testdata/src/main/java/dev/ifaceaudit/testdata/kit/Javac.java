package dev.ifaceaudit.testdata.kit;

import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac in this process, from strings to bytes. */
final class Javac {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    /** Opening the JDK is most of a small compilation. A file manager remembers options, so each set has its own. */
    private static final Map<List<String>, StandardJavaFileManager> JDK_FILES = new HashMap<>();

    private static final Pattern COMMENT_OR_LITERAL =
            Pattern.compile("\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'\\\\?.'|//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern INNERMOST_BRACKETS = Pattern.compile("\\{[^{}]*}|\\([^(){}]*\\)");
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^\\s;]+)");
    private static final String TYPE = "\\b(?:class|interface|enum|record)\\s+(\\p{javaJavaIdentifierPart}+)";
    private static final Pattern PUBLIC_TYPE = Pattern.compile("\\bpublic\\b.*?" + TYPE, Pattern.DOTALL);
    private static final Pattern ANY_TYPE = Pattern.compile(TYPE);
    private static final Pattern MODULE = Pattern.compile("(?:^|\\s)module\\s");

    private Javac() {}

    static synchronized Map<String, byte[]> compile(
            List<String> options, Map<String, byte[]> classPath, List<String> sources) {
        MemoryFiles files = new MemoryFiles(jdkFiles(options), classPath);
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn"));
        if (options.stream().noneMatch(option -> option.startsWith("-g"))) {
            arguments.add("-g");
        }
        arguments.addAll(options);
        StringWriter diagnostics = new StringWriter();
        List<JavaFileObject> units = sources.stream().map(Javac::sourceFile).toList();
        if (!COMPILER.getTask(diagnostics, files, null, arguments, null, units).call()) {
            throw new IllegalArgumentException("The sources do not compile:\n" + diagnostics);
        }
        return files.written();
    }

    /** The first error in each source that has one, by that source. No error keeps another source from being checked. */
    static synchronized Map<String, String> errors(Map<String, byte[]> classPath, List<String> sources) {
        List<String> arguments = List.of("-proc:none", "-nowarn", "-Xmaxerrs", "100000", "--should-stop=ifError=FLOW");
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Map<URI, String> byFile = new HashMap<>();
        List<JavaFileObject> units = new ArrayList<>();
        for (String source : sources) {
            JavaFileObject unit = sourceFile(source);
            units.add(unit);
            byFile.put(unit.toUri(), source);
        }
        COMPILER.getTask(null, new MemoryFiles(jdkFiles(arguments), classPath), diagnostics, arguments, null, units)
                .call();
        Map<String, String> errors = new HashMap<>();
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                errors.putIfAbsent(byFile.get(diagnostic.getSource().toUri()), diagnostic.getMessage(Locale.ROOT));
            }
        }
        return errors;
    }

    private static StandardJavaFileManager jdkFiles(List<String> options) {
        return JDK_FILES.computeIfAbsent(
                List.copyOf(options),
                key -> COMPILER.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8));
    }

    private static JavaFileObject sourceFile(String source) {
        return new SimpleJavaFileObject(URI.create("source:///" + pathOf(source)), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }
        };
    }

    private static String pathOf(String source) {
        String outline = COMMENT_OR_LITERAL.matcher(source).replaceAll(" ");
        while (INNERMOST_BRACKETS.matcher(outline).find()) {
            outline = INNERMOST_BRACKETS.matcher(outline).replaceAll(" ");
        }
        Matcher declared = PACKAGE.matcher(outline);
        String folder = declared.find() ? declared.group(1).replace('.', '/') + "/" : "";
        for (Pattern pattern : List.of(PUBLIC_TYPE, ANY_TYPE)) {
            Matcher type = pattern.matcher(outline);
            if (type.find()) {
                return folder + type.group(1) + ".java";
            }
        }
        return MODULE.matcher(outline).find() ? "module-info.java" : folder + "package-info.java";
    }
}
