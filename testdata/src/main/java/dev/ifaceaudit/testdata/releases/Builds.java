package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that compilers make of cases, as one archive with the folders below. The system property {@code judge.cache}
 * names a folder that keeps each case's part of it, by the case's content.
 */
final class Builds {
    static final String OLD = "old";
    static final String NEW = "new";
    static final String CLIENTS = "clients";
    /** By a client's package, why it does not compile against the new release. */
    static final String REJECTED = "rejected";
    /** By package, why something does not compile that has to. */
    static final String FAULTS = "faults";

    private static final String MODULE_INDEX = ".kotlin_module";

    private Builds() {}

    static Classes of(Language language, List<ReleaseCase> cases, Classes libraries) {
        String cache = System.getProperty("judge.cache", "");
        if (cache.isEmpty() || language == Language.JAVA) {
            return compile(language, cases, libraries);
        }
        List<Path> versions =
                language.libraries().stream().map(Path::getFileName).toList();
        Function<ReleaseCase, Path> kept = each -> Path.of(
                cache,
                digest(List.of(versions, each.oldSources(), each.newSources(), each.ancientSources(), each.clients())
                                .toString())
                        + ".zip");
        List<ReleaseCase> missing =
                cases.stream().filter(each -> !Files.exists(kept.apply(each))).toList();
        if (!missing.isEmpty()) {
            Classes built = compile(language, missing, libraries);
            missing.forEach(each ->
                    keep(built.filter(path -> path.contains("/" + each.packageName())), kept.apply(each)));
        }
        return cases.stream().map(kept).map(Classes::read).reduce(Classes.empty(), Classes::plus);
    }

    static String digest(String text) {
        UUID hash = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
        return "%016x".formatted(hash.getMostSignificantBits());
    }

    private static Classes compile(Language language, List<ReleaseCase> cases, Classes libraries) {
        Compiler javac = new JavaCompiler(libraries);
        Compiler own = switch (language) {
            case JAVA -> javac;
            case KOTLIN -> Compilers.kotlin();
            case SCALA2 -> Compilers.scala2();
            case SCALA3 -> Compilers.scala3();
        };
        Compiler.Output before = own.compile(sources(cases, each -> each.oldSources().stream()), Classes.empty());
        Compiler.Output after = own.compile(sources(cases, each -> each.newSources().stream()), Classes.empty());
        Map<String, String> faults = new HashMap<>(after.errors());
        faults.putAll(before.errors());
        Compiler.Output ancient = own.compile(sources(cases, each -> each.ancientSources().stream()), Classes.empty());
        faults.putAll(ancient.errors());
        Classes firstSeen = before.classes().plus(ancient.classes().filter(path -> !path.endsWith(MODULE_INDEX)));
        Map<Language, List<Source>> clients = cases.stream()
                .filter(each -> !faults.containsKey(each.packageName()))
                .flatMap(each -> each.clients().stream())
                .map(ReleaseCase.ClientCode::source)
                .collect(Collectors.groupingBy(Source::language));
        Classes built = before.classes().under(OLD).plus(after.classes().under(NEW));
        for (Map.Entry<Language, List<Source>> group : clients.entrySet()) {
            Compiler compiler = group.getKey() == Language.JAVA ? javac : own;
            Compiler.Output onOld = compiler.compile(group.getValue(), firstSeen);
            faults.putAll(onOld.errors());
            built = built.plus(onOld.classes().under(CLIENTS))
                    .plus(texts(compiler.errors(group.getValue(), after.classes()))
                            .under(REJECTED));
        }
        // Kotlin's index of a module lists all cases' packages, so no case could keep it; only its compiler reads it.
        return built.plus(texts(faults).under(FAULTS)).filter(path -> !path.endsWith(MODULE_INDEX));
    }

    private static List<Source> sources(List<ReleaseCase> cases, Function<ReleaseCase, Stream<Source>> side) {
        return cases.stream().flatMap(side).toList();
    }

    private static Classes texts(Map<String, String> byPath) {
        Map<String, byte[]> entries = new HashMap<>();
        byPath.forEach((path, text) -> entries.put(path, text.getBytes(StandardCharsets.UTF_8)));
        return Classes.of(entries);
    }

    /** Another run may be reading the same cache. */
    private static void keep(Classes built, Path file) {
        try {
            Files.move(
                    built.jar(file.resolveSibling(UUID.randomUUID() + ".part")), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
