package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.HOLE;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    private static final String PLAIN_FILE = "org/other/Plain.class";
    private static final Classes USER = Classes.compile(
            List.of(PLAIN), "public class Main { public static void main(String[] args) { new org.other.Plain(); } }");

    @TempDir
    Path dir;

    @Test
    void absent() {
        assertRefused(dir.resolve("app.jar"), "no such file or folder");
    }

    @Test
    void empty() throws IOException {
        assertRefused(Files.createFile(dir.resolve("app.jar")), "the file is empty");
    }

    @Test
    void truncatedAnywhere() throws IOException {
        byte[] whole = APP.plus(PLAIN).toJarBytes();
        for (int length :
                new int[] {4, 30, whole.length / 2, whole.length - 60, whole.length - 22, whole.length - 10}) {
            assertRefused(Files.write(dir.resolve("app.jar"), Arrays.copyOf(whole, length)), "truncated");
        }
    }

    @Test
    void truncatedBootJarIsNotTakenForTheLibraryStoredInIt() throws IOException {
        byte[] whole = APP.under("BOOT-INF/classes")
                .with("BOOT-INF/lib/plain.jar", PLAIN.toJarBytes())
                .toStoredJarBytes();
        for (String script : List.of("", "#!/bin/sh\n")) {
            byte[] cut = Story.concat(script, Arrays.copyOf(whole, whole.length - 100));
            assertRefused(Files.write(dir.resolve("app.jar"), cut), "truncated");
        }
    }

    @Test
    void bytesAfterAWholeArchiveDoNoHarm() throws IOException {
        byte[] whole = APP.under("BOOT-INF/classes")
                .with("BOOT-INF/lib/api.jar", NEW_API.toJarBytes())
                .toStoredJarBytes();
        Path padded = Files.write(dir.resolve("app.jar"), Arrays.copyOf(whole, whole.length + 100));
        assertThat(Audit.of(padded).verdicts()).containsExactly(HOLE);
    }

    @Test
    void notAnArchive() throws IOException {
        assertRefused(Files.writeString(dir.resolve("app.jar"), "<html>404 Not Found</html>"), "not a jar");
        assertRefused(Files.write(dir.resolve("Plain.class"), PLAIN.entry(PLAIN_FILE)), "a single class file");
    }

    @Test
    void noClasses() {
        assertRefused(Classes.empty().with("README", "text").jar(dir.resolve("app.jar")), "no class files");
        assertRefused(Classes.empty().jar(dir.resolve("bare.jar")), "no class files");
        assertRefused(Classes.empty().folder(dir.resolve("classes")), "no class files");
        assertRefused(Classes.compile("module only {}").jar(dir.resolve("module.jar")), "no class files");
    }

    @Test
    void archiveOfArchivesSaysWhatToDo() {
        assertRefused(Classes.empty().with("shop.war", APP.toJarBytes()).jar(dir.resolve("app.zip")), "unpack");
        assertRefused(
                Classes.empty().with("WEB-INF/lib/a.jar", APP.toJarBytes()).jar(dir.resolve("app.war")), "--own");
    }

    @Test
    void folderAboveThePackageRootSaysWhereThatIs() {
        assertRefused(APP.under("classes").folder(dir), "the package root is classes/");
    }

    @Test
    void starterWithoutClassesIsFineBesideAJarWithSome() {
        assertThat(Audit.of(APP, NEW_API)
                        .input("starter.jar", Classes.empty().withManifest())
                        .verdicts())
                .containsExactly(HOLE);
    }

    @Test
    void oneBadInputOrLibraryMeansNoVerdict() throws IOException {
        Path good = PLAIN.jar(dir.resolve("good.jar"));
        Path bad = Files.writeString(dir.resolve("bad.jar"), "text");
        for (Audit audit : List.of(Audit.of(good, bad), Audit.of(good).library(bad), Audit.of(dir))) {
            assertThatThrownBy(audit::report).isInstanceOf(InputException.class).hasMessageStartingWith(bad + ": ");
        }
    }

    @Test
    void badNestedJarIsNamedWithItsContainer() {
        for (String content : List.of("", "text")) {
            Path war = APP.under("WEB-INF/classes")
                    .with("WEB-INF/lib/bad.jar", content)
                    .jar(dir.resolve("app.war"));
            assertRefused(war, "!/WEB-INF/lib/bad.jar");
        }
    }

    @Test
    void damagedCompressedDataNamesTheEntry() throws IOException {
        byte[] jar = PLAIN.toJarBytes();
        int data = 30 + PLAIN_FILE.length();
        Arrays.fill(jar, data, data + 40, (byte) 0xFF);
        assertRefused(Files.write(dir.resolve("app.jar"), jar), PLAIN_FILE);
    }

    @Test
    void entryPastTheLimit() {
        assertRefused(PLAIN.with("Big.class", new byte[Limits.ENTRY_BYTES + 1]).jar(dir.resolve("app.jar")), "limit");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 9, 40, 200})
    void damagedClassIsAFindingAndTheRestIsAudited(int length) {
        Classes damaged = PLAIN.with(PLAIN_FILE, Arrays.copyOf(PLAIN.entry(PLAIN_FILE), length));
        Audit audit = Audit.of(APP.plus(damaged).plus(USER), NEW_API);
        assertThat(audit.run("Main")).isEqualTo("ClassFormatError");
        assertThat(audit.verdicts()).containsExactlyInAnyOrder(HOLE, "error unreadable-class org.other.Plain");
    }

    @Test
    void damagedClassOfALibraryNeedsReach() {
        Classes damaged = PLAIN.with(PLAIN_FILE, "not a class file");
        assertThat(Audit.of(USER, damaged).verdicts()).containsExactly("error unreadable-class org.other.Plain");
        assertThat(Audit.of(NEW_API, damaged).verdicts()).containsExactly("note unreadable-class org.other.Plain");
    }

    @Test
    void misplacedClassIsAnErrorWhereCodeAsksForIt() {
        Classes misplaced = Classes.empty().with(PLAIN_FILE, NEW_API.bytes("lib.Store"));
        Audit audit = Audit.of(USER, misplaced);
        assertThat(audit.only().severity()).isEqualTo(Severity.ERROR);
        assertThat(audit.only().jvmError()).isEqualTo(audit.run("Main"));
        assertThat(Audit.of(NEW_API.plus(misplaced)).verdicts())
                .containsExactly("warning unreadable-class org.other.Plain");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void tooNewClass(int releasesAhead) {
        int release = Runtime.version().feature() + releasesAhead;
        byte[] bytes = PLAIN.entry(PLAIN_FILE);
        ByteBuffer.wrap(bytes).putChar(6, (char) (release + Jdk.VERSION_OFFSET));
        Classes tooNew = PLAIN.with(PLAIN_FILE, bytes);
        Audit audit = Audit.of(USER, tooNew);
        assertThat(audit.verdicts()).containsExactly("error unsupported-class-version org.other.Plain");
        assertThat(audit.only().jvmError()).isEqualTo(audit.run("Main"));
        assertThat(audit.only().message()).contains("needs Java " + release);
        assertThat(Audit.of(NEW_API, tooNew).verdicts())
                .containsExactly("note unsupported-class-version org.other.Plain");
    }

    @Test
    void resourceForksOfMacOsAreNoClasses() {
        assertThat(Audit.of(PLAIN.with("org/other/._Plain.class", "fork")).findings())
                .isEmpty();
    }

    private static void assertRefused(Path input, String cause) {
        assertThatThrownBy(Audit.of(input)::report)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(input.toString())
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n")
                .hasMessageNotContaining("null");
    }
}
