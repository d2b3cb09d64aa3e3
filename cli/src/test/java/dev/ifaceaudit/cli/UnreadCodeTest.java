package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Workstation;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A scan is never green on what it did not read. */
class UnreadCodeTest {
    private static final Classes SOUND = Classes.compile("package shop; public class Cart {}");

    @TempDir
    Path folder;

    private Path app;
    private Path store;

    @BeforeEach
    void writeTheExample() {
        Docs.writeExample(folder);
        app = folder.resolve("app.jar");
        store = folder.resolve("store-api-2.0.jar");
    }

    @ParameterizedTest
    @CsvSource({
        "empty/*, matches no jar",
        "lbi/*, matches no jar",
        "*.jar, expands only a lone *",
        "gone.jar, gave no class",
        "empty, gave no class",
        "build, gave no class"
    })
    void aClassPathThatCameToNothingGivesNoVerdictIfOwnCodeLacksPackages(String entry, String cause)
            throws IOException {
        Files.createDirectories(folder.resolve("empty"));
        Docs.example("store-api-2.0").folder(folder.resolve("build/java/main"));
        String path = folder + "/" + entry;

        Run run = Run.of("scan", app, "-cp", path);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(path, cause, "com.acme.store.Store");
        assertThat(Run.of("diff", app, app, "-cp", path).status()).isEqualTo(3);
        assertThat(Run.of("scan", sound(), "-cp", path).status()).isZero();
    }

    @Test
    void soDoesAnEmptyOne() throws IOException {
        Path list = Files.writeString(folder.resolve("classpath.txt"), "\r\n");
        Run.of("scan", app, "-cp", "").assertFailed(3, "the class path: gave no class");
        Run.of("scan", app, "--classpath-file", list).assertFailed(3, "the class path: gave no class");
        assertThat(Run.of("scan", sound(), "--classpath-file", list).status()).isZero();
        assertThat(Run.of("scan", app).status()).isZero();
    }

    @Test
    void aWildcardThatMatchedNothingCountsAmongSoundEntriesButAnAbsentJarDoesNot() {
        assertThat(Run.of("scan", app, "-cp", sound(), "-cp", folder + "/lbi/*").status())
                .isEqualTo(3);
        assertThat(Run.of("scan", app, "-cp", sound(), "-cp", folder + "/gone.jar")
                        .status())
                .isZero();
        assertThat(Run.of("scan", app, "-cp", store, "-cp", folder + "/lbi/*").status())
                .isOne();
    }

    @Test
    void aJarThatOnlyNamesOthersIsAClassPath() {
        sound();
        Path pathing = Classes.empty().withManifest("Class-Path: shop.jar").jar(folder.resolve("path.jar"));
        assertThat(Run.of("scan", app, "-cp", pathing).status()).isZero();
    }

    @Test
    void anIgnoreEntryAcceptsALackButTurningTheRuleOffDoesNot() throws IOException {
        Path off = Files.writeString(folder.resolve("off.yml"), "rules: {missing-dependency: off}");
        Path known = Files.writeString(
                folder.resolve("known.yml"), "ignore: [{target: com.acme.store.*, reason: provided}]");
        assertThat(Run.of("scan", app, "-cp", "", "--config", off).status()).isEqualTo(3);
        assertThat(Run.of("scan", app, "-cp", "", "--config", known).status()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = "BASELINE", mode = EnumSource.Mode.EXCLUDE)
    void everyFormatListsAnAbsentEntry(Format format) {
        assertThat(Run.of("scan", app, "-cp", store, "-cp", "gone.jar", "-f", format)
                        .out()
                        .replace("\\", ""))
                .contains("gone", "no such file");
        assertThat(Run.of("diff", store, store, "--used-by", app, "--old-classpath", "gone.jar", "-f", format)
                        .out())
                .contains("gone", "no such file");
        assertThat(Run.of("scan", app, "-cp", store, "-f", format).out()).doesNotContain("no such file");
    }

    @Test
    void jsonKeepsWhatWasSkipped() {
        Path report = folder.resolve("report.json");
        Run.of("scan", app, "-cp", store, "-cp", "lib/gone.jar", "-f", "json", "-o", report);
        assertThat(Run.of("diff", report, report, "-f", "json").json().get("skipped"))
                .hasToString("[{\"entry\":\"lib/gone.jar\",\"reason\":\"no such file\"}]");
    }

    @Test
    void anInputWithoutAClassIsNamed() throws IOException {
        Path unbuilt = Files.createDirectories(folder.resolve("target/classes"));
        Path starter = Classes.empty().with("README", "").jar(folder.resolve("starter.jar"));
        Path thinWar = Classes.empty()
                .with("WEB-INF/lib/store.jar", Files.readAllBytes(store))
                .jar(folder.resolve("thin.war"));

        Run run = Run.of("scan", sound(), unbuilt, starter, thinWar, "-f", "json");

        assertThat(run.status()).isZero();
        assertThat(run.json().get("skipped").findValuesAsText("entry"))
                .containsExactly("classes/", "starter.jar", "thin.war");
        assertThat(run.err()).contains("classes/: holds no class");
    }

    @Test
    void aFolderOfJarsIsNot() {
        SOUND.jar(folder.resolve("dist/lib/shop.jar"));
        assertThat(Run.of("scan", folder.resolve("dist"), "-f", "json").json().get("skipped"))
                .isEmpty();
    }

    @Test
    void anArchiveThatWasNotOpenedGivesNoVerdict() throws IOException {
        Path ear = Classes.empty().with("lib/app.jar", Files.readAllBytes(app)).jar(folder.resolve("dist/shop.ear"));
        SOUND.jar(folder.resolve("dist/shop.jar"));

        Run.of("scan", sound(), ear).assertFailed(3, "shop.ear", "lib/app.jar in it was not opened");
        Run.of("scan", folder.resolve("dist")).assertFailed(3, "shop.ear in it was not opened");
    }

    @Test
    void besideClassesSuchAnArchiveIsSkippedUnlessTheInputIsAnEar() throws IOException {
        Classes mixed = SOUND.with("lib/app.jar", Files.readAllBytes(app));
        assertThat(Run.of("scan", mixed.jar(folder.resolve("mixed.jar"))).out())
                .contains("Skipped lib/app.jar in mixed.jar");
        Run.of("scan", mixed.jar(folder.resolve("mixed.ear"))).assertFailed(3, "lib/app.jar in it was not opened");
    }

    @Test
    void theLibrariesOfAFolderAreNoInputs() throws IOException {
        SOUND.jar(folder.resolve("dist/shop.jar"));
        Classes.empty().with("README", "").jar(folder.resolve("dist/starter.jar"));
        Classes.empty().with("wrapper.jar", Files.readAllBytes(app)).jar(folder.resolve("dist/templates.jar"));
        assertThat(Run.of("scan", folder.resolve("dist"), "--own", "shop.**", "-f", "json")
                        .json()
                        .get("skipped"))
                .isEmpty();
    }

    @Test
    void aSideOfADiffMayHaveNoClassPath() {
        Docs.example("store-api-2.0").jar(folder.resolve("lib/store.jar"));
        assertThat(Run.of("diff", app, app, "--new-classpath", folder + "/lib/*")
                        .status())
                .isOne();
    }

    @Test
    void anInputAboveItsPackageRootGivesNoVerdictBesideASoundOne() {
        Docs.example("store-api-1.0").folder(folder.resolve("build/classes/java/main"));
        Run.of("scan", sound(), folder.resolve("build/classes"))
                .assertFailed(3, "classes/", "the package root is java/main/");
    }

    @Test
    void classFilesUnderOtherNamesAreSaidToBeUnread() {
        byte[] hidden = SOUND.bytes("shop.Cart");
        byte[] universalBinary = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE, 0, 0, 0, 2};
        Path jar = SOUND.with("SCL/A.SCL.lombok", hidden)
                .with("SCL/B.SCL.lombok", hidden)
                .with("native/libzip.dylib", universalBinary)
                .with("notes.txt", "text")
                .jar(folder.resolve("agent.jar"));

        assertThat(Run.of("scan", jar).out())
                .contains("Skipped SCL/A.SCL.lombok and 1 more in agent.jar: class files under other names");
        assertThat(Run.of("scan", sound(), "-cp", jar).out()).doesNotContain("Skipped");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void moreJarsThanMayBeOpenIsSaidInThoseWords() throws IOException {
        for (int i = 0; i < 300; i++) {
            SOUND.jar(folder.resolve("many/lib" + i + ".jar"));
        }
        try (Workstation shell = new Workstation(folder, Main.class.getName())) {
            Finished run = shell.run("ulimit -n 256; iface-audit scan app.jar -cp 'many/*'", folder);

            assertThat(run.status()).as(run.output()).isEqualTo(3);
            assertThat(run.output()).contains("too many open files", "the limit is 256", "ulimit -n");
        }
    }

    private Path sound() {
        return SOUND.jar(folder.resolve("shop.jar"));
    }
}
