package dev.ifaceaudit.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
    private static final String A = "a".repeat(64);
    private static final String B = "b".repeat(64);
    private static final String C = "c".repeat(64);

    @TempDir
    Path dir;

    private Path jars;
    private CacheFolder folder;

    @BeforeEach
    void openWithRoomForTwo() {
        jars = dir.resolve("home/jars");
        folder = CacheFolder.open(jars, 2 * CacheFolder.LEAST_BYTES);
    }

    @Test
    void aFileWithAnyByteChangedOrCutShortIsAbsent() throws IOException {
        write(A, "content");
        assertThat(read(A)).isEqualTo("content");
        byte[] sound = Files.readAllBytes(jars.resolve(A));

        for (int i = 0; i < sound.length; i++) {
            byte[] changed = sound.clone();
            changed[i] ^= 1;
            Files.write(jars.resolve(A), changed);
            assertThat(read(A)).as("byte %d changed", i).isNull();
            Files.write(jars.resolve(A), Arrays.copyOf(sound, i));
            assertThat(read(A)).as("cut at %d", i).isNull();
        }
    }

    @Test
    void soIsOneUnderAnotherKeyAndAFolderInItsPlace() throws IOException {
        write(A, "content");
        Files.copy(jars.resolve(A), jars.resolve(B));
        Files.createDirectories(jars.resolve(C).resolve("more"));

        write(C, "content");

        assertThat(read(B)).isNull();
        assertThat(read(C)).isNull();
        assertThat(jars.toFile().list()).containsExactlyInAnyOrder(A, B, C);
    }

    @Test
    void aFullDiskLeavesTheEarlierFileAndNothingElse() {
        write(A, "earlier");

        folder.write(A, out -> {
            encode("later", out);
            throw new UncheckedIOException(new IOException("No space left on device"));
        });

        assertThat(read(A)).isEqualTo("earlier");
        assertThat(jars.toFile().list()).containsExactly(A);
    }

    @Test
    void readersSeeWholeFilesWhileOthersWrite() {
        String text = "x".repeat(200_000);
        write(A, text);

        assertThat(IntStream.range(0, 100).parallel().mapToObj(round -> {
                    write(A, text);
                    return text.equals(read(A));
                }))
                .containsOnly(true);
    }

    @Test
    void theLeastRecentlyUsedGoFirstAndOtherFilesNever() throws IOException {
        List<String> oldestFirst = List.of("notes.txt", C + ".1.part", A, B, C);
        for (int i = 0; i < oldestFirst.size(); i++) {
            write(oldestFirst.get(i), "content");
            Files.setLastModifiedTime(jars.resolve(oldestFirst.get(i)), FileTime.fromMillis(1000L * (i + 1)));
        }
        read(A);

        folder.trim();

        assertThat(jars.toFile().list()).containsExactlyInAnyOrder("notes.txt", A, C);
    }

    @Test
    void whatAKilledRunLeftGoesButNotWhatIsBeingWritten() throws IOException {
        Files.setLastModifiedTime(Files.createFile(jars.resolve(A + ".1.part")), FileTime.fromMillis(0));
        Files.createFile(jars.resolve(A + ".2.part"));

        folder.trim();

        assertThat(jars.toFile().list()).containsExactly(A + ".2.part");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFolderIsPrivateAndOneThatOthersMayWriteIsNotUsed() throws IOException {
        assertThat(Files.getPosixFilePermissions(jars)).isEqualTo(PosixFilePermissions.fromString("rwx------"));

        Files.setPosixFilePermissions(jars, PosixFilePermissions.fromString("r-xr-xr-x"));
        assertThat(CacheFolder.open(jars, 1)).isNotNull();
        Files.setPosixFilePermissions(jars, PosixFilePermissions.fromString("rwxrwxr-x"));
        assertThat(CacheFolder.open(jars, 1)).isNull();
        Files.setPosixFilePermissions(jars, PosixFilePermissions.fromString("rwx---rwx"));
        assertThat(CacheFolder.open(jars, 1)).isNull();
    }

    private void write(String key, String text) {
        folder.write(key, out -> encode(text, out));
    }

    private static void encode(String text, OutputStream out) {
        Encoder encoder = new Encoder(out);
        encoder.string(text);
        encoder.flush();
    }

    private String read(String key) {
        return folder.read(key, Decoder::string);
    }
}
