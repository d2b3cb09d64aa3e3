package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.OLD_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Programs of one store share their jars, and each is judged as if it were alone. The time limit ends a deadlock. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedJarsTest {
    private final JarStore store = new JarStore(null, 2);

    @TempDir
    Path dir;

    private Path app;
    private Path oldLib;
    private Path newLib;

    @BeforeEach
    void writeJars() {
        app = APP.jar(dir.resolve("app.jar"));
        oldLib = OLD_API.jar(dir.resolve("lib-1.jar"));
        newLib = NEW_API.jar(dir.resolve("lib-2.jar"));
    }

    @AfterEach
    void closeStore() {
        store.close();
    }

    @Test
    void aJarIsTheSameAsOwnCodeAndAsALibrary() {
        Workspace asOwn = open(newLib);
        Workspace asLibrary = open(app, newLib);

        assertThat(asOwn.program().find("lib/Store").isOwn()).isTrue();
        assertThat(asLibrary.program().find("lib/Store").isOwn()).isFalse();
        assertThat(infoOf(asLibrary, "lib/Store")).isSameAs(infoOf(asOwn, "lib/Store"));
    }

    @Test
    void soIsANestedJar() {
        Path war = war();

        assertThat(infoOf(open(war), "lib/Store")).isSameAs(infoOf(open(war), "lib/Store"));
    }

    @Test
    void aProgramMayLeaveOutClassesThatAnotherHas() {
        Path both = NEW_API.plus(PLAIN).jar(dir.resolve("both.jar"));
        Workspace narrowed = Workspace.open(
                store,
                request(app, both),
                notice -> {},
                origins -> origins.stream()
                        .map(origin -> origin.without(Set.of("org/other/Plain")))
                        .toList());
        Workspace whole = open(app, both);

        assertThat(narrowed.program().isAbsent("org/other/Plain")).isTrue();
        assertThat(whole.program().isAbsent("org/other/Plain")).isFalse();
        assertThat(infoOf(narrowed, "lib/Store")).isSameAs(infoOf(whole, "lib/Store"));
    }

    @Test
    void aProgramOutlastsTheGrowthOfItsStoreAndTheEndOfAnother() {
        Workspace sound = open(app, oldLib);
        try (Workspace broken = open(app, newLib)) {
            assertThat(Scan.run(broken).findings()).extracting(Finding::rule).containsExactly("unimplemented-method");
        }

        assertThat(Scan.run(sound).findings()).isEmpty();
    }

    @Test
    void aCopyThatWasMaskedInOneProgramWinsInTheNext() {
        assertThat(Scan.run(open(app, oldLib, newLib))).isEqualTo(alone(app, oldLib, newLib));
        assertThat(Scan.run(open(app, newLib, oldLib))).isEqualTo(alone(app, newLib, oldLib));
    }

    @Test
    void aProgramThatCannotBeReadSpoilsNoOther() {
        assertThatThrownBy(() -> open(dir.resolve("absent.jar"), newLib)).isInstanceOf(InputException.class);

        assertThat(Scan.run(open(app, newLib))).isEqualTo(alone(app, newLib));
    }

    @Test
    void programsMayBeOpenedAndScannedAtOnce() {
        List<Path> inputs = List.of(app, war());

        List<ScanReport> reports = IntStream.range(0, 16)
                .parallel()
                .mapToObj(i -> Scan.run(open(inputs.get(i % 2), oldLib)))
                .toList();

        assertThat(reports).containsOnly(alone(app, oldLib), alone(inputs.get(1), oldLib));
    }

    private Path war() {
        return APP.under("WEB-INF/classes")
                .with("WEB-INF/lib/lib.jar", NEW_API.toJarBytes())
                .jar(dir.resolve("app.war"));
    }

    private Workspace open(Path input, Path... libraries) {
        return Workspace.open(store, request(input, libraries), notice -> {});
    }

    private static ScanReport alone(Path input, Path... libraries) {
        return Scan.run(request(input, libraries), notice -> {});
    }

    private static ScanRequest request(Path input, Path... libraries) {
        return new ScanRequest(List.of(input), List.of(libraries), List.of(), null, List.of(), 2);
    }

    private static ClassInfo infoOf(Workspace workspace, String name) {
        return workspace.program().find(name).info();
    }
}
