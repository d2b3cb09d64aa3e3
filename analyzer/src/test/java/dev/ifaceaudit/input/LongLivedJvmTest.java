package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.NEW_API;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.extremes.OddArchives;
import dev.ifaceaudit.testdata.extremes.OddArchives.Field;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each case has a JVM of its own, so that all that it holds is a scan's doing. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(300)
class LongLivedJvmTest {
    @TempDir
    Path dir;

    @TempDir
    Path temporary;

    @Test
    void aHundredScansLeaveNothingBehindEvenIfTheyFail() throws Exception {
        byte[] library = NEW_API.toJarBytes();
        Process scans = start(
                HundredScans.class,
                war("sound.war", library),
                war("fails-to-open.war", OddArchives.edited(library, "lib/Store.class", Field.FLAGS, 1)),
                war("fails-to-parse.war", OddArchives.edited(library, "lib/Store.class", Field.CHECKSUM, 7)));

        assertThat(scans.getInputStream()).hasContent("done");
        assertThat(scans.waitFor()).isZero();
    }

    @Test
    void aSignalLeavesNoTemporaryFile() throws Exception {
        Process copying = start(Copying.class);
        assertThat(copying.getInputStream().read()).isEqualTo('!');
        assertThat(temporary).isNotEmptyDirectory();

        assertThat(copying.toHandle().destroy()).isTrue();

        assertThat(copying.waitFor()).isEqualTo(143);
        assertThat(temporary).isEmptyDirectory();
    }

    private Path war(String name, byte[] library) {
        return APP.under("WEB-INF/classes").with("WEB-INF/lib/lib.jar", library).jar(dir.resolve(name));
    }

    private Process start(Class<?> main, Path... files) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "--add-opens=java.base/java.io=ALL-UNNAMED",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        List.of(files).forEach(file -> words.add(file.toString()));
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        // The JVM announces these in its output.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }

    static final class HundredScans {
        /** The model of a single scan, with the JDK's classes that it needs, is larger. */
        private static final long HEAP_SLACK = 100_000;

        public static void main(String[] wars) throws ReflectiveOperationException {
            Set<Thread> threads = Thread.getAllStackTraces().keySet();
            scanEach(wars, 10);
            long openFiles = openFiles();
            int hooks = shutdownHooks().size();
            long heap = usedHeap();

            scanEach(wars, 100);

            // Before a collection, which would close files that were merely dropped.
            long openAfter = openFiles();
            Set<Thread> threadsAfter = Thread.getAllStackTraces().keySet();
            assertThat(usedHeap() - heap).as("heap").isLessThan(HEAP_SLACK);
            assertThat(openAfter).as("open files").isEqualTo(openFiles);
            assertThat(threadsAfter).isSubsetOf(threads);
            assertThat(Path.of(System.getProperty("java.io.tmpdir"))).isEmptyDirectory();
            assertThat(shutdownHooks()).hasSize(hooks);
            assertThat((Set<?>) staticField("java.io.DeleteOnExitHook", "files"))
                    .isEmpty();
            System.out.print("done");
        }

        private static void scanEach(String[] wars, int times) {
            for (int i = 0; i < times; i++) {
                assertThat(Scan.run(request(wars[0]), notice -> {}).findings()).hasSize(1);
                for (String failing : List.of(wars[1], wars[2])) {
                    assertThatThrownBy(() -> Scan.run(request(failing), notice -> {}))
                            .isInstanceOf(InputException.class);
                }
            }
        }

        private static ScanRequest request(String war) {
            return new ScanRequest(List.of(Path.of(war)), List.of(), List.of(), null, List.of(), 3);
        }

        private static long usedHeap() {
            // The first leaves what cleaners have yet to release.
            System.gc();
            System.gc();
            return ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum();
        }

        private static long openFiles() {
            return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
                    .getOpenFileDescriptorCount();
        }

        private static Map<?, ?> shutdownHooks() throws ReflectiveOperationException {
            return (Map<?, ?>) staticField("java.lang.ApplicationShutdownHooks", "hooks");
        }

        private static Object staticField(String type, String name) throws ReflectiveOperationException {
            var field = Class.forName(type).getDeclaredField(name);
            field.setAccessible(true);
            return field.get(null);
        }
    }

    /** Waits while it has a temporary file. */
    static final class Copying {
        public static void main(String[] arguments) throws IOException {
            try (TemporaryFiles files = new TemporaryFiles()) {
                files.write(out -> {
                    System.out.print('!');
                    System.out.flush();
                    System.in.transferTo(out);
                });
            }
        }
    }
}
