package dev.ifaceaudit.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.bytecode.ParsedJar;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.work.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a later run is given without parsing. */
class JarCacheTest {
    private static final Classes LIBRARY = Classes.compile("package p; class A {}", "package p; class B {}");

    @TempDir
    Path dir;

    private Path jar;

    @BeforeEach
    void writeJar() {
        jar = LIBRARY.jar(dir.resolve("lib.jar"));
    }

    @Test
    void aJarIsKnownByItsContentAndNotByItsPathOrTime() throws IOException {
        assertThat(restored(jar)).isEmpty();
        link(jar);
        Path moved = Files.move(jar, dir.resolve("moved.jar"));
        Files.setLastModifiedTime(moved, FileTime.fromMillis(0));

        assertThat(restored(moved)).containsExactly("p/A", "p/B");
    }

    @Test
    void anotherReleaseOrBuildHasAnotherKey() throws IOException {
        Path build = Files.writeString(dir.resolve("build.jar"), "one");
        String key = keyOf(build, 17);

        assertThat(keyOf(build, 17)).isEqualTo(key);
        assertThat(keyOf(build, 21)).isNotEqualTo(key);
        assertThat(keyOf(Files.writeString(build, "two"), 17)).isNotEqualTo(key);
    }

    @Test
    void aMaskedClassIsAddedOnceAProgramNeedsIt() {
        link(LIBRARY.only("p.A").jar(dir.resolve("first.jar")), jar);
        assertThat(restored(jar)).containsExactly("p/B");

        link(jar);

        assertThat(restored(jar)).containsExactly("p/A", "p/B");
    }

    @Test
    void aJarThatOthersMostlyMaskIsLeftOut() {
        Path wider = LIBRARY.plus(Classes.compile("package p; class C {}")).jar(dir.resolve("wider.jar"));

        link(jar, wider);

        assertThat(restored(jar)).hasSize(2);
        assertThat(restored(wider)).isEmpty();
    }

    @Test
    void aDamagedClassAndAFolderAreNotKept() {
        Path damaged = LIBRARY.with("p/A.class", "no class").jar(dir.resolve("damaged.jar"));

        link(damaged, Classes.compile("package q; class C {}").folder(dir.resolve("classes")));

        assertThat(restored(damaged)).containsExactly("p/B");
        assertThat(dir.resolve("cache/jars").toFile().list()).hasSize(1);
    }

    /** With one thread, nothing is written before the store closes. */
    private void link(Path... inputs) {
        ScanRequest request = new ScanRequest(List.of(inputs), List.of(), List.of(), null, List.of(), 1);
        Workspace.open(request.withCache(dir.resolve("cache")), notice -> {}).close();
    }

    private String keyOf(Path build, int release) throws IOException {
        return withJar(jar, new CacheKeys(CacheKeys.buildAt(build), release)::of);
    }

    private List<String> restored(Path file) {
        return withJar(file, parsed -> {
            try (Workers workers = new Workers(1)) {
                JarCache.open(dir.resolve("cache"), Runtime.version().feature(), workers)
                        .restore(List.of(parsed), new Symbols());
            }
            return parsed.soundClasses().stream()
                    .filter(Objects::nonNull)
                    .map(type -> type.info().name())
                    .sorted()
                    .toList();
        });
    }

    private <T> T withJar(Path file, Function<ParsedJar, T> step) {
        try (JarStore store = new JarStore(null, 1, dir.resolve("cache"))) {
            Origin origin = store.classPath(List.of(file), List.of(), new Omissions(notice -> {}))
                    .get(0);
            return step.apply(ParsedJar.of(origin, new Symbols()));
        }
    }
}
