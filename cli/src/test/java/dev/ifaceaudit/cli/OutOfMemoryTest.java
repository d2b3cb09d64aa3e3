package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.HeapWatch.Sample;
import dev.ifaceaudit.pipeline.OutOfMemory;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class OutOfMemoryTest {
    private static final String ADVICE = "out of memory; give it more, as in IFACE_AUDIT_OPTS=-Xmx";

    private static Object @Nullable [] hoard;

    @Test
    void aScanInTooSmallAHeapSaysSoAndChangesNoFile(@TempDir Path folder) throws Exception {
        Path report = Files.writeString(folder.resolve("report"), "earlier");
        Path large = Path.of(Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> options = List.of("-Xmx6m", "-XX:+UseG1GC", "-Djava.io.tmpdir=" + folder);
        Forked.finish(Forked.start(options, Main.class, "scan", large, "--threads", 4, "-o", report))
                .assertFailed(4, ADVICE);
        assertThat(report).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("report");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
    void soDoesAnyThreadWhileTheHeapStaysFull(String collector) throws Exception {
        Forked.finish(Forked.start(List.of("-Xmx8m", collector), OutOfMemoryTest.class))
                .assertFailed(4, ADVICE);
    }

    @Test
    void aClassThatCouldNotBeInitializedForWantOfMemoryCounts() {
        Throwable kept = new ExceptionInInitializerError("Exception java.lang.OutOfMemoryError: Java heap space");
        assertThat(OutOfMemory.caused(new NoClassDefFoundError().initCause(kept)))
                .isTrue();
        assertThat(OutOfMemory.caused(new NoClassDefFoundError("java.lang.OutOfMemoryError")))
                .isFalse();
    }

    @Test
    void onlyManyCollectionsThatLeaveNoTimeForWorkAreAStall() {
        Sample start = new Sample(50_000, 3_000, 40);
        assertThat(new Sample(60_000, 12_900, 90).isStalledSince(start)).isTrue();
        assertThat(new Sample(60_000, 11_000, 90).isStalledSince(start)).isFalse();
        assertThat(new Sample(60_000, 12_900, 90).isLongAfter(start)).isTrue();
        assertThat(new Sample(60_000, 12_900, 41).isLongAfter(start)).isFalse();
        assertThat(new Sample(52_000, 5_000, 90).isLongAfter(start)).isFalse();
    }

    /** Fills the heap to its last byte on a thread that nobody waits for. */
    public static void main(String[] arguments) {
        LastResort.install(new Terminal(System.out, new FileOutputStream(FileDescriptor.err), Map.of(), false), 4);
        new Thread(() -> {
                    while (true) {
                        hoard = new Object[] {hoard};
                    }
                })
                .start();
    }
}
