package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A compiler with a command line. It runs in this JVM, where only its first run is slow. */
record FetchedCompiler(Main main, List<String> options, List<Path> libraries) implements Compiler {
    /** The file comes before the word in kotlinc and Scala 2, and after it in Scala 3, whose message follows. */
    private static final Pattern ERROR =
            Pattern.compile("(?m)^(?=.*\\b[Ee]rror:).*?(\\w+)[/\\\\]\\w+\\.(?:kt|scala):\\d+(.*(?:\\R[ \\d]+\\|.*)*)");

    interface Main {
        boolean succeeds(String[] arguments, PrintStream messages) throws ReflectiveOperationException;
    }

    /** A compiler stops after its first failing phase, so it is run on the rest until that has no error. */
    @Override
    public Output compile(List<Source> sources, Classes against) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "releases");
            List<Path> classPath = new ArrayList<>(libraries);
            classPath.add(against.folder(folder.resolve("against")));
            for (Source source : sources) {
                Files.createDirectories(folder.resolve(source.packageName()));
                Files.writeString(folder.resolve(source.path()), source.text());
            }
            Map<String, String> errors = new HashMap<>();
            List<Source> rest = new ArrayList<>(sources);
            while (!rest.isEmpty()) {
                Path classes = Files.createTempDirectory(folder, "classes");
                List<String> arguments = new ArrayList<>(options);
                arguments.addAll(
                        List.of("-nowarn", "-classpath", Programs.classPath(classPath), "-d", classes.toString()));
                rest.forEach(
                        source -> arguments.add(folder.resolve(source.path()).toString()));
                ByteArrayOutputStream messages = new ByteArrayOutputStream();
                if (main.succeeds(
                        arguments.toArray(String[]::new), new PrintStream(messages, true, StandardCharsets.UTF_8))) {
                    return new Output(Classes.read(classes), errors);
                }
                String said = messages.toString(StandardCharsets.UTF_8);
                ERROR.matcher(said).results().forEach(error -> errors.putIfAbsent(error.group(1), error.group(2)));
                if (!rest.removeIf(source -> errors.containsKey(source.packageName()))) {
                    throw new IllegalStateException("the compiler failed, and blames no source:\n" + said);
                }
            }
            return new Output(Classes.empty(), errors);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the compiler crashed", e);
        }
    }
}
