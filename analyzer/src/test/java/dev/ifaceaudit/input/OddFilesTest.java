package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.HOLE;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.testdata.extremes.OddArchives;
import dev.ifaceaudit.testdata.extremes.OddArchives.Field;
import dev.ifaceaudit.testdata.extremes.OddPrograms;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is odd in an archive or folder is either read past or named, and never ends in silence or a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OddFilesTest {
    private static final String PLAIN_FILE = "org/other/Plain.class";
    private static final Classes BROKEN = APP.plus(NEW_API);

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({"FLAGS, 1, encrypted", "METHOD, 12, compression method", "CHECKSUM, 7, checksum"})
    void anEntryThatCannotBeTrustedIsNamed(Field field, int value, String cause) throws IOException {
        byte[] damaged = OddArchives.edited(BROKEN.plus(PLAIN).toJarBytes(), PLAIN_FILE, field, value);
        Path jar = Files.write(dir.resolve("lib.jar"), damaged);
        Path war = APP.under("WEB-INF/classes")
                .with("WEB-INF/lib/lib.jar", damaged)
                .jar(dir.resolve("app.war"));
        for (Audit audit : List.of(Audit.of(jar), Audit.of(APP).library(jar), Audit.of(war))) {
            assertThatThrownBy(audit::report)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("lib.jar", PLAIN_FILE, cause);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"FLAGS|1|it is encrypted", "METHOD|12|no JVM knows its compression method, 12"})
    void aRefusedEntryIsFoundBehindAScriptAndAnOddName(Field field, int value, String cause) throws IOException {
        byte[] sound = BROKEN.with("../odd.txt", "odd").plus(PLAIN).toJarBytes();
        byte[] damaged = Story.concat("#!/bin/sh\n", OddArchives.edited(sound, PLAIN_FILE, field, value));
        assertThatThrownBy(Audit.of(Files.write(dir.resolve("app.jar"), damaged))::report)
                .hasMessageEndingWith("cannot read " + PLAIN_FILE + ": " + cause);
    }

    @Test
    void thousandsOfDamagedClassesHideNoFinding() {
        byte[] sound = PLAIN.entry(PLAIN_FILE);
        Map<String, byte[]> damaged = new HashMap<>();
        for (int i = 0; i < 5_000; i++) {
            damaged.put("a/D" + i + ".class", Arrays.copyOf(sound, i % sound.length));
        }
        assertThat(Audit.of(Classes.of(damaged).plus(BROKEN)).verdicts())
                .contains(HOLE, "error unreadable-class a.D4999")
                .hasSize(5_001);
    }

    @Test
    void aClassOfAFutureJavaIsReportedAndTheRestIsAudited() {
        byte[] bytes = PLAIN.entry(PLAIN_FILE);
        // The first constant gets a kind that no Java has yet.
        ByteBuffer.wrap(bytes).putChar(6, (char) 200).put(10, (byte) 99);
        assertThat(Audit.of(BROKEN.with(PLAIN_FILE, bytes)).verdicts())
                .containsExactlyInAnyOrder(HOLE, "error unsupported-class-version org.other.Plain");
    }

    @Test
    void tooManyParametersAreDamageToTheJvmToo() {
        Classes main = Classes.compile(
                "public class Main { public static void main(String[] a) throws Exception { Class.forName(\"p.Leaf\"); } }");
        Audit most = Audit.of(OddPrograms.manyParameters(254), main);
        assertThat(most.run("Main")).isEqualTo(Jvm.OK);
        assertThat(most.findings()).isEmpty();
        Audit more = Audit.of(OddPrograms.manyParameters(256), main);
        assertThat(more.only().jvmError()).isEqualTo(more.run("Main"));
    }

    @Test
    void anEntryNameThatLeadsOutIsNamedAndNeitherReadNorWritten() {
        Path jar = BROKEN.with("../" + PLAIN_FILE, PLAIN.entry(PLAIN_FILE))
                .with("/lib/Store.class", "no class")
                .with("BOOT-INF/../../lib/x.jar", "no jar")
                .jar(dir.resolve("in/app.jar"));
        assertThat(Audit.of(jar).verdicts()).containsExactly(HOLE);
        assertThat(Audit.of(jar).notices()).singleElement().asString().contains("../" + PLAIN_FILE, "2 more");
        assertThat(dir.toFile().list()).containsExactly("in");
    }

    @Test
    void aLoopOfManifestsIsFollowedOnce() {
        Path app = APP.withManifest("Class-Path: app.jar lib.jar").jar(dir.resolve("app.jar"));
        NEW_API.withManifest("Class-Path: ./app.jar x/../lib.jar").jar(dir.resolve("lib.jar"));
        assertThat(Audit.of(app).verdicts()).containsExactly(HOLE);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void loopsOfLinksAndPipesInAFolderDoNoHarm() throws Exception {
        BROKEN.folder(dir);
        Files.createSymbolicLink(dir.resolve("com/up"), Path.of(".."));
        Files.createSymbolicLink(dir.resolve("alias"), Path.of("com"));
        Files.createSymbolicLink(dir.resolve("Self.class"), Path.of("Self.class"));
        assertThat(new ProcessBuilder("mkfifo", dir.resolve("Pipe.class").toString())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(Audit.of(dir).verdicts()).containsExactly(HOLE);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aBackslashIsPartOfAFileName() {
        assertThat(Audit.of(BROKEN.jar(dir.resolve("a\\b.jar"))).verdicts()).containsExactly(HOLE);
    }
}
