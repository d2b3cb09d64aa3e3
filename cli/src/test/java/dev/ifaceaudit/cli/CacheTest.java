package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever state the cache is in, a command says what it says without one. */
class CacheTest {
    @TempDir
    Path dir;

    private Path cache;
    private Jars jars;

    @BeforeEach
    void writeJars() {
        cache = dir.resolve("cache");
        jars = Jars.in(dir);
    }

    @Test
    void everyCommandThatReadsJarsKeepsThem() {
        for (List<Object> command : List.<List<Object>>of(
                List.of("scan", jars.app(), "-cp", jars.broken()),
                List.of("diff", jars.matching(), jars.broken()),
                List.of("show", "Store", jars.app(), "-cp", jars.broken()),
                List.of("compare", "Store", "Disk", jars.app(), "-cp", jars.broken()))) {
            cache = dir.resolve("cache of " + command.get(0));

            assertThat(sameEitherWay(command.toArray()).out()).contains("größe");
            assertThat(kept()).hasSize(2);
        }
    }

    @Test
    void theJarsWithinABootJarAreKeptEachByItself() {
        sameEitherWay("scan", jars.app(), "-cp", jars.broken());
        Path boot = Classes.read(jars.app())
                .under("BOOT-INF/classes")
                .with("BOOT-INF/lib/api.jar", Classes.read(jars.broken()).toJarBytes())
                .jar(dir.resolve("boot.jar"));

        assertThat(sameEitherWay("scan", boot).status()).isOne();
        assertThat(kept()).hasSize(3);
    }

    @Test
    void noCacheNeitherWritesNorReads() throws IOException {
        run("scan", jars.app(), "--no-cache");
        assertThat(cache).doesNotExist();

        run("scan", jars.app());
        Path file = kept().get(0);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));

        run("scan", jars.app(), "--no-cache");
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
        run("scan", jars.app());
        assertThat(Files.getLastModifiedTime(file).toMillis()).isPositive();
    }

    @Test
    void aJarThatIsReplacedAtTheSameSizeAndTimeIsReadAgain() throws IOException {
        Path app = Classes.compile(
                        List.of(Classes.compile("package api; public class Api { public static void one() {} }")),
                        "package app; class Use { void use() { api.Api.one(); } }")
                .jar(dir.resolve("use.jar"));
        List<Integer> statuses = new ArrayList<>();
        for (String method : List.of("one", "two")) {
            Classes api = Classes.compile("package api; public class Api { public static void " + method + "() {} }");
            Path jar = Files.write(dir.resolve("api.jar"), api.toStoredJarBytes());
            Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
            statuses.add(sameEitherWay("scan", app, "-cp", jar).status());
        }

        assertThat(statuses).containsExactly(0, 1);
    }

    @Test
    void damageThatLeavesAJarsDirectoryAloneIsStillAnError() throws IOException {
        byte[] bytes = Classes.read(jars.app()).toStoredJarBytes();
        sameEitherWay("scan", Files.write(jars.app(), bytes));

        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("api/Store")]++;

        sameEitherWay("scan", Files.write(jars.app(), bytes)).assertFailed(3, "its checksum is wrong");
    }

    @Test
    void aFileThatIsCutShortIsMadeAgain() throws IOException {
        run("scan", jars.app());
        Path file = kept().get(0);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));

        sameEitherWay("scan", jars.app());

        assertThat(file).hasBinaryContent(whole);
    }

    @Test
    void aFolderThatCannotBeMadeCostsOnlyTime() throws IOException {
        Files.writeString(cache, "a file");

        assertThat(sameEitherWay("scan", jars.app(), "-cp", jars.broken()).status())
                .isOne();
        assertThat(cache).hasContent("a file");
    }

    private Run sameEitherWay(Object... arguments) {
        return Run.withAndWithout(cache, arguments);
    }

    private Run run(Object... arguments) {
        return Run.with(cache, arguments);
    }

    private List<Path> kept() {
        return Stream.of(cache.resolve("jars").toFile().listFiles())
                .map(File::toPath)
                .toList();
    }
}
