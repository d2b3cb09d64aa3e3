package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.artifacts.ClassPathText;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.input.Expansion;
import dev.ifaceaudit.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options that name libraries. */
public final class ClassPathOptions {
    private static final String PATH = "--classpath";
    private static final String FILE = "--classpath-file";
    private static final int MAX_MEBIBYTES = 16;

    private ClassPathOptions() {}

    static void addTo(CommandSpec command) {
        command.addOption(Options.repeatable(
                "PATH", "Libraries, as java takes them, or coordinates. Quote 'lib/*'. Repeatable.", "-cp", PATH));
        command.addOption(
                Options.repeatable("FILE", "The same from a file: one line, or an entry a line. Repeatable.", FILE));
    }

    /** The libraries in the order of the command line, which matters: the first definition of a class wins. */
    public static List<String> entries(ParseResult arguments) {
        Iterator<String> paths =
                arguments.matchedOptionValue(PATH, List.<String>of()).iterator();
        Iterator<Path> files = files(arguments).iterator();
        List<String> entries = new ArrayList<>();
        for (OptionSpec option : arguments.matchedOptions()) {
            if (option.longestName().equals(PATH)) {
                entries.addAll(ClassPathText.entriesOf(paths.next()));
            } else if (option.longestName().equals(FILE)) {
                TextFile.read(files.next(), MAX_MEBIBYTES)
                        .lines()
                        .forEach(line -> entries.addAll(ClassPathText.entriesOf(line.strip())));
            }
        }
        return entries;
    }

    /** The libraries of a further repeatable option that takes a class path. */
    public static List<String> entries(ParseResult arguments, String option) {
        return arguments.matchedOptionValue(option, List.<String>of()).stream()
                .flatMap(path -> ClassPathText.entriesOf(path).stream())
                .toList();
    }

    /** The files that list libraries. */
    static List<Path> files(ParseResult arguments) {
        return Values.paths(arguments, FILE);
    }

    /** The file that an entry names, or the jars of a wildcard. */
    static List<Path> filesOf(String entry) {
        if (!isWildcard(entry)) {
            return List.of(Values.path(entry));
        }
        String above = entry.substring(0, entry.length() - 1);
        boolean expands =
                entry.endsWith("*") && (above.isEmpty() || above.endsWith("/") || above.endsWith(File.separator));
        Path folder = expands ? Values.path(above.isEmpty() ? "." : above) : null;
        return folder != null && Files.isDirectory(folder) ? jarsIn(folder) : List.of();
    }

    /** Of the entries of all class path options, which are empty only if none was given or all are blank. */
    static List<Expansion> expansionsOf(List<String> entries, ParseResult arguments) {
        boolean given = arguments.matchedOptions().stream()
                .anyMatch(option -> option.longestName().contains("classpath"));
        return given && entries.isEmpty() ? List.of(Expansion.EMPTY) : wildcardsIn(entries);
    }

    static List<Expansion> wildcardsIn(List<String> entries) {
        return entries.stream()
                .filter(ClassPathOptions::isWildcard)
                .map(entry -> new Expansion(entry, filesOf(entry)))
                .toList();
    }

    /** A file may have a star in its name. */
    private static boolean isWildcard(String entry) {
        return entry.contains("*") && (entry.matches("(.*[/\\\\])?\\*") || !new File(entry).exists());
    }

    /** The java launcher leaves their order open; sorting gives the same report on every machine. */
    private static List<Path> jarsIn(Path folder) {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (file.toString().endsWith(".jar") || file.toString().endsWith(".JAR")) {
                    jars.add(file);
                }
            }
        } catch (IOException e) {
            throw new InputException(folder, FileProblems.describe(e), e);
        } catch (DirectoryIteratorException e) {
            throw new InputException(folder, FileProblems.describe(Objects.requireNonNull(e.getCause())), e);
        }
        Collections.sort(jars);
        return jars;
    }
}
