package dev.ifaceaudit.testdata.field;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles and runs programs on real jars. */
public final class Programs {
    private Programs() {}

    public static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** That of this JVM. */
    public static List<Path> ownClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** Compiles one source file into a folder, and returns that. */
    public static Path compile(Path source, List<Path> against, Path classes) {
        ByteArrayOutputStream diagnostics = new ByteArrayOutputStream();
        String[] arguments = {
            "-g", "-proc:none", "-nowarn", "-cp", classPath(against), "-d", classes.toString(), source.toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, diagnostics, diagnostics, arguments) != 0) {
            throw new IllegalArgumentException(
                    source + " does not compile:\n" + diagnostics.toString(StandardCharsets.UTF_8));
        }
        return classes;
    }

    /** Runs a class in a JVM of its own, in a folder that it may write to. */
    public static Finished run(
            String mainClass, Path classes, List<Path> jars, List<String> options, Path folder, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(options);
        command.addAll(List.of("-cp", classes + File.pathSeparator + classPath(jars), mainClass));
        command.addAll(List.of(arguments));
        return Finished.run(command, folder);
    }
}
