package dev.ifaceaudit;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Other JDKs are looked for beside the running one, and in {@code -Dtest.jdks=HOME:HOME}. */
public final class Jdks {
    public static final Path RUNNING = Path.of(System.getProperty("java.home"));

    private Jdks() {}

    /** Skips the test if there is none. */
    public static Path homeOf(int release) {
        Stream<File> named = Stream.of(System.getProperty("test.jdks", "").split(File.pathSeparator))
                .map(File::new);
        return Stream.concat(named, Stream.of(RUNNING.toFile().getParentFile().listFiles()))
                .map(File::toPath)
                .filter(home -> isRelease(home, release))
                .findFirst()
                .orElseGet(() -> abort("no JDK " + release + " here"));
    }

    private static boolean isRelease(Path home, int release) {
        try {
            return release == 8
                    ? Files.exists(home.resolve("jre/lib/rt.jar"))
                    : Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"" + release);
        } catch (IOException e) {
            return false;
        }
    }
}
