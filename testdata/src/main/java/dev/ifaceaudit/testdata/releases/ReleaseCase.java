package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.field.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A library in two releases, with its clients, as {@code testdata/cases/releases/README.md} describes.
 *
 * @param packageName its own, so that all cases can be compiled at once
 * @param causes how many breaking changes it holds at most
 */
public record ReleaseCase(
        String name,
        String packageName,
        List<String> oldSources,
        List<String> newSources,
        List<ClientCode> clients,
        int causes) {
    private static final Pattern DIFFERENCE = Pattern.compile("\\[\\[(.*?)=>(.*?)]]");
    private static final String IMPORTS =
            "import java.io.*; import java.lang.annotation.*; import java.util.*; import java.util.function.*;\n";

    /** A client, whose role is {@code callers} or {@code implementers}. */
    public record ClientCode(String role, String className, String source) {}

    public static List<ReleaseCase> all() {
        List<ReleaseCase> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Cases.folderOf("releases"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".cases"))
                    .sorted()
                    .toList()) {
                for (String text : Files.readString(file).split("(?m)^(?=## )", -1)) {
                    cases.add(parse(text.lines().toList(), "case" + cases.size()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cases;
    }

    @Override
    public String toString() {
        return name;
    }

    static ReleaseCase parse(List<String> lines, String packageName) {
        String header = "package " + packageName + "; " + IMPORTS;
        // Clients import the package, which must not end up empty.
        List<String> olds = new ArrayList<>(List.of(header + "class Anchor {}"));
        List<String> news = new ArrayList<>(olds);
        List<ClientCode> clients = new ArrayList<>();
        int causes = 1;
        for (String line : lines.subList(1, lines.size())) {
            String keyword = line.split(" ", 2)[0];
            String text = line.substring(keyword.length()).strip();
            switch (keyword) {
                case "api" -> {
                    addUnlessBlank(olds, header, DIFFERENCE.matcher(text).replaceAll("$1"));
                    addUnlessBlank(news, header, DIFFERENCE.matcher(text).replaceAll("$2"));
                }
                case "call" -> clients.add(client("callers", packageName, "Client" + clients.size(), text));
                case "impl" -> clients.add(client("implementers", packageName, "Client" + clients.size(), text));
                case "causes" -> causes = Integer.parseInt(text);
                default -> {
                    if (!line.isBlank()) {
                        throw new IllegalArgumentException(lines.get(0) + ": cannot read " + line);
                    }
                }
            }
        }
        if (clients.isEmpty() || olds.equals(news)) {
            throw new IllegalArgumentException(lines.get(0) + ": needs a difference and a client");
        }
        return new ReleaseCase(lines.get(0).substring("## ".length()), packageName, olds, news, clients, causes);
    }

    private static void addUnlessBlank(List<String> sources, String header, String text) {
        if (!text.isBlank()) {
            sources.add(header + text);
        }
    }

    private static ClientCode client(String role, String library, String name, String statements) {
        String source = "package " + library + ".client; import " + library + ".*; " + IMPORTS
                + "public class " + name + " { public static final List<Object> USED = new ArrayList<>();"
                + " static void use(Object made) { USED.add(made); }\n"
                + " public static void run() { " + statements + " } }";
        return new ClientCode(role, library + ".client." + name, source);
    }
}
