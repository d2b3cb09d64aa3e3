package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.field.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A library in two releases, with its clients, as {@code testdata/cases/releases/README.md} describes.
 *
 * @param packageName its own, so that all cases can be compiled at once; those of its clients start with it
 * @param ancientSources a release before the old one, if clients were compiled against that
 * @param causes how many breaking changes it holds at most
 * @param excluded the annotations that the configuration excludes
 */
public record ReleaseCase(
        String name,
        Language language,
        String packageName,
        List<Source> oldSources,
        List<Source> newSources,
        List<Source> ancientSources,
        List<ClientCode> clients,
        int causes,
        List<String> excluded,
        List<Departure> departures) {
    static final String TRESPASSERS = "trespassers";
    private static final Pattern DIFFERENCE = Pattern.compile("\\[\\[(.*?)=>(.*?)]]", Pattern.DOTALL);
    /** For Scala, which has arrows and brackets of its own. */
    private static final Pattern PLAIN_DIFFERENCE = Pattern.compile("<<(.*?)~>(.*?)>>(?!>)", Pattern.DOTALL);

    /** A client, whose role is {@code callers}, {@code implementers} or {@code trespassers}. */
    public record ClientCode(String role, Source source) {}

    /** Verdicts in which the comparison departs from what clients meet: as a judgement call, or as a known miss. */
    public record Departure(boolean deliberate, Set<String> verdicts, String reason) {}

    /** The cases in those of a language's files whose names have a match of the pattern. */
    public static List<ReleaseCase> in(Language language, String filePattern) {
        Pattern wanted = Pattern.compile(filePattern);
        List<ReleaseCase> cases = new ArrayList<>();
        for (String folder : language.folders()) {
            try (Stream<Path> files = Files.list(Cases.folderOf("releases").resolve(folder))) {
                for (Path file : files.sorted().toList()) {
                    String fileName = file.getFileName().toString();
                    if (fileName.endsWith(".cases") && wanted.matcher(fileName).find()) {
                        for (String text : Files.readString(file).split("(?m)^(?=## )", -1)) {
                            List<String> lines = List.of(text.split("\\R(?! )"));
                            cases.add(parse(language, lines, "case" + Builds.digest(folder + fileName + lines.get(0))));
                        }
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (cases.stream().map(ReleaseCase::packageName).distinct().count() < cases.size()) {
            throw new IllegalArgumentException("two " + language + " cases in one file have the same name");
        }
        return cases;
    }

    /** The languages that it has clients in, as reports name them. */
    public Set<String> clientLanguages() {
        return clients.stream().map(client -> client.source().language().id()).collect(Collectors.toSet());
    }

    @Override
    public String toString() {
        return name;
    }

    static ReleaseCase parse(Language language, List<String> lines, String packageName) {
        // Clients import the package, which must not end up empty.
        List<Source> olds = new ArrayList<>(List.of(language.libraryFile(packageName, "Anchor", "class Anchor {}")));
        List<Source> news = new ArrayList<>(olds);
        List<Source> ancients = new ArrayList<>();
        List<ClientCode> clients = new ArrayList<>();
        List<String> excluded = new ArrayList<>();
        List<Departure> departures = new ArrayList<>();
        Pattern difference = language.id().equals("scala") ? PLAIN_DIFFERENCE : DIFFERENCE;
        int causes = 1;
        int files = 0;
        for (String line : lines.subList(1, lines.size())) {
            String keyword = line.split(" ", 2)[0];
            String text = line.substring(keyword.length())
                    .strip()
                    .replace("\n ", "\n")
                    .replace("PACKAGE]", packageName + "]");
            String client = packageName + "client" + clients.size();
            switch (keyword) {
                case "api" -> {
                    String file = "Lib" + (++files == 1 ? "" : files);
                    addUnlessBlank(olds, file, difference.matcher(text).replaceAll("$1"));
                    addUnlessBlank(news, file, difference.matcher(text).replaceAll("$2"));
                }
                case "ancient" -> ancients.add(language.libraryFile(packageName, "Lib", text));
                case "call" -> clients.add(client("callers", language, client, packageName, text));
                case "impl" -> clients.add(client("implementers", language, client, packageName, text));
                case "trespass" -> clients.add(client(TRESPASSERS, language, client, packageName, text));
                case "java-call" -> clients.add(client("callers", Language.JAVA, client, packageName, text));
                case "java-impl" -> clients.add(client("implementers", Language.JAVA, client, packageName, text));
                case "causes" -> causes = Integer.parseInt(text);
                case "exclude" -> excluded.add(text);
                case "judgement", "miss" -> {
                    String[] parts = text.split(": ", 2);
                    if (parts.length < 2) {
                        throw new IllegalArgumentException(lines.get(0) + ": no reason in " + line);
                    }
                    departures.add(new Departure(keyword.equals("judgement"), Set.of(parts[0].split(", ")), parts[1]));
                }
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
        String name = lines.get(0).substring("## ".length());
        return new ReleaseCase(
                name, language, packageName, olds, news, ancients, clients, causes, excluded, departures);
    }

    private static void addUnlessBlank(List<Source> sources, String name, String text) {
        if (!text.isBlank()) {
            Source anchor = sources.get(0);
            sources.add(anchor.language().libraryFile(anchor.packageName(), name, text));
        }
    }

    private static ClientCode client(String role, Language language, String packageName, String library, String text) {
        String[] parts = text.split(" ;; ", 2);
        String declarations = parts.length == 2 ? parts[0] : "";
        return new ClientCode(role, language.clientFile(packageName, library, declarations, parts[parts.length - 1]));
    }
}
