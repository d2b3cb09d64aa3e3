package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.HOLE;
import static dev.ifaceaudit.input.Story.MAIN;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.OLD_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static dev.ifaceaudit.input.Story.assertHole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassPathTest {
    @TempDir
    Path dir;

    @Test
    void firstDefinitionWins() {
        assertAgreesWithJvm(Audit.of(APP, OLD_API, NEW_API), false);
        assertAgreesWithJvm(Audit.of(APP, NEW_API, OLD_API), true);
        assertAgreesWithJvm(Audit.of(APP.plus(OLD_API), NEW_API), false);
    }

    @Test
    void differingCopiesGiveOneNoteForThePairOfJars() {
        Classes changed = Classes.compile("package org.other; public class Plain { int size; }");
        Finding note = Audit.of(APP, OLD_API.plus(PLAIN), NEW_API.plus(changed)).only();
        assertThat(note.severity()).isEqualTo(Severity.NOTE);
        assertThat(note.jvmError()).isNull();
        assertThat(note.message())
                .isEqualTo(
                        "lib.jar comes before lib2.jar and hides its different copies of lib.Store and 1 more class");
    }

    @Test
    void identicalCopiesAreQuiet() {
        assertThat(Audit.of(APP, OLD_API, OLD_API).findings()).isEmpty();
    }

    @Test
    void jarNamedTwiceIsReadOnce() {
        Path app = APP.jar(dir.resolve("app.jar"));
        Audit audit = Audit.of(app, app).library(dir.resolve("./app.jar")).library("api.jar", NEW_API);
        assertThat(audit.verdicts()).containsExactly(HOLE);
    }

    @Test
    void packageOfTheJdkWinsOverAJar() {
        Classes copy =
                Classes.compile(List.of("--release", "8"), List.of(), "package org.w3c.dom; public class Extra {}");
        Classes app = Classes.compile(
                List.of("--release", "8"),
                List.of(copy),
                "public class Main { public static void main(String[] args) { new org.w3c.dom.Extra(); } }");
        assertThat(Audit.of(app, copy).verdicts()).containsExactly("error missing-class Main");
        assertThat(Audit.of(PLAIN.plus(copy)).notices())
                .containsExactly("app.jar: 1 class is in a package of the JDK, which wins; not audited");
    }

    @Test
    void manifestEntriesComeRightAfterTheirJarAndAreLibraries() {
        NEW_API.jar(dir.resolve("my lib/api+x.jar"));
        Audit audit = Audit.of(appWithClassPath("my%20lib/api+x.jar")).library("old.jar", OLD_API);
        assertAgreesWithJvm(audit, true);
        assertThat(audit.report().ownCode().origins()).containsExactly("app.jar");
    }

    @Test
    void manifestEntriesChainAndMayLoop() {
        PLAIN.withManifest("Class-Path: ../app.jar api.jar").jar(dir.resolve("lib/first.jar"));
        NEW_API.jar(dir.resolve("lib/api.jar"));
        assertAgreesWithJvm(Audit.of(appWithClassPath("lib/first.jar")), true);
    }

    @ParameterizedTest
    @CsvSource({
        "api/,true",
        "api,false",
        "lib/*,false",
        "absent.jar,false",
        "absent.jar lib/api.jar,true",
        "file:lib/api.jar,true"
    })
    void manifestEntriesAreReadAsTheJvmReadsThem(String entries, boolean found) {
        NEW_API.folder(dir.resolve("api"));
        NEW_API.jar(dir.resolve("lib/api.jar"));
        assertAgreesWithJvm(Audit.of(appWithClassPath(entries)).library("old.jar", OLD_API), found);
    }

    @Test
    void manifestEntryMayBeAnAbsoluteUrl() {
        assertAgreesWithJvm(
                Audit.of(appWithClassPath(
                        NEW_API.jar(dir.resolve("a b/api.jar")).toUri().toString())),
                true);
    }

    @Test
    void manifestEntriesStartFromTheRealPlaceOfALinkedJar() throws IOException {
        APP.withManifest("Class-Path: ../api.jar").jar(dir.resolve("releases/7/app.jar"));
        NEW_API.jar(dir.resolve("releases/api.jar"));
        Path current = Files.createSymbolicLink(dir.resolve("current"), dir.resolve("releases/7"));
        assertHole(Audit.of(current.resolve("app.jar")), "app.jar", "api.jar");
    }

    @Test
    void absentManifestEntryOfAnInputIsNamed() {
        assertThat(Audit.of(appWithClassPath("gone.jar")).notices())
                .singleElement()
                .asString()
                .contains("gone.jar", "Class-Path");
    }

    @ParameterizedTest
    @CsvSource({"9,true,true", "17,TRUE,true", "8,true,true", "99,true,false", "11,false,false", "09,true,false"})
    void multiReleaseJarIsReadAsTheJvmReadsIt(String version, String attribute, boolean chosen) {
        Classes api =
                NEW_API.under("META-INF/versions/" + version).plus(OLD_API).withManifest("Multi-Release: " + attribute);
        assertAgreesWithJvm(Audit.of(APP, api), chosen);
    }

    @Test
    void highestVersionNotAboveTheTargetWins() {
        Classes api = OLD_API.plus(NEW_API.under("META-INF/versions/11"))
                .plus(OLD_API.under("META-INF/versions/9"))
                .plus(OLD_API.under("META-INF/versions/99"))
                .withManifest("Multi-Release: true");
        assertAgreesWithJvm(Audit.of(APP, api), true);
        assertAgreesWithJvm(Audit.of(APP).library(api.folder(dir)), false);
        assertHole(
                Audit.of(APP.under("BOOT-INF/classes").with("BOOT-INF/lib/api.jar", api.toJarBytes())),
                "app.jar",
                "api.jar");
    }

    @Test
    void absentAndNonArchiveEntriesAreNamedAndSkipped() throws IOException {
        Path pom = Files.writeString(dir.resolve("parent.pom"), "<project/>");
        Path gone = dir.resolve("gone.jar");
        Audit audit = Audit.of(APP)
                .library(gone)
                .library(pom)
                .library("empty.jar", Classes.empty())
                .library("api.jar", NEW_API);
        assertThat(audit.verdicts()).containsExactly(HOLE);
        assertThat(audit.notices())
                .containsExactly(
                        "skipped class path entry " + gone + ": no such file or folder",
                        "skipped class path entry " + pom + ": not an archive");
    }

    @Test
    void folderOfJarsOnTheClassPathNeedsItsWildcard() {
        Path api = NEW_API.jar(dir.resolve("api.jar"));
        assertThat(Audit.of(NEW_API).library(dir).notices())
                .singleElement()
                .asString()
                .endsWith(dir + File.separator + "*");
        assertThat(Audit.of(APP).library(dir).library(api).notices()).isEmpty();
    }

    private Path appWithClassPath(String entries) {
        return APP.withManifest("Class-Path: " + entries).jar(dir.resolve("app.jar"));
    }

    private static void assertAgreesWithJvm(Audit audit, boolean crashes) {
        assertThat(audit.run(MAIN)).isEqualTo(crashes ? "AbstractMethodError" : Jvm.OK);
        assertThat(audit.verdicts())
                .filteredOn(verdict -> !verdict.startsWith("note"))
                .isEqualTo(crashes ? List.of(HOLE) : List.of());
    }
}
