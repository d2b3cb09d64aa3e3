package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.repair.FileChange;
import dev.ifaceaudit.resolver.Hunks;
import dev.ifaceaudit.text.TextFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The build files, with edits that exist in memory alone. An edit keeps the numbers of all lines. */
final class Texts {

    private final Map<Path, List<String>> originals;

    /** Each line has its end. One that was removed is empty. */
    private final Map<Path, List<String>> edited;

    Texts() {
        this(new HashMap<>(), Map.of());
    }

    private Texts(Map<Path, List<String>> originals, Map<Path, List<String>> edited) {
        this.originals = originals;
        this.edited = edited;
    }

    /** Every line ends in {@code \n}. */
    String of(Path file) {
        return linesOf(file).stream().map(line -> withoutEnd(line) + "\n").collect(Collectors.joining());
    }

    String at(Line line) {
        return withoutEnd(linesOf(line.file()).get(line.number() - 1));
    }

    /** Empty if the line does not spell the version as it is read, as with an escape. */
    Optional<Texts> setting(Version version, String value) {
        String line = linesOf(version.line().file()).get(version.line().number() - 1);
        Matcher old = Pattern.compile("(?<=['\":=\\s])" + Pattern.quote(version.value()) + "(?=['\"!:@\\s]|$)")
                .matcher(line);
        int context = line.indexOf(version.context());
        return old.find(context < 0 ? 0 : context + version.context().length())
                ? Optional.of(with(version.line(), line.substring(0, old.start()) + value + line.substring(old.end())))
                : Optional.empty();
    }

    Texts without(Line line) {
        return with(line, "");
    }

    Texts appending(Path file, String code) {
        List<String> lines = new ArrayList<>(linesOf(file));

        lines.add(code + "\n");
        return with(file, lines);
    }

    /** Where a new line goes in the file as the user has it. */
    Line endOf(Path file) {
        return new Line(file, originalOf(file).size() + 1, 0);
    }

    List<FileChange> changes() {
        return edited.keySet().stream().map(this::changeOf).toList();
    }

    private FileChange changeOf(Path file) {
        // The diff is for a person to paste from, so the ends of lines are no part of it.
        List<String> before = ended(originalOf(file));
        List<String> after = ended(linesOf(file));
        return new FileChange(file, bytesOf(before), bytesOf(after), Hunks.between(before, after));
    }

    private Texts with(Line line, String text) {
        List<String> lines = new ArrayList<>(linesOf(line.file()));
        lines.set(line.number() - 1, text);
        return with(line.file(), lines);
    }

    private Texts with(Path file, List<String> lines) {
        Map<Path, List<String>> more = new LinkedHashMap<>(edited);
        more.put(file, lines);
        return new Texts(originals, more);
    }

    private List<String> linesOf(Path file) {
        return edited.getOrDefault(file, originalOf(file));
    }

    private List<String> originalOf(Path file) {
        return originals.computeIfAbsent(file, Texts::read);
    }

    /** A project need have no script. */
    private static List<String> read(Path file) {
        try {
            String text = TextFile.decode(Files.readAllBytes(file));
            return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
        } catch (IOException absent) {
            return List.of();
        }
    }

    private static List<String> ended(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> withoutEnd(line) + "\n")
                .toList();
    }

    private static String withoutEnd(String line) {
        return line.replaceFirst("\r?\n\\z", "");
    }

    private static ByteBuffer bytesOf(List<String> lines) {
        return StandardCharsets.UTF_8.encode(String.join("", lines));
    }
}
