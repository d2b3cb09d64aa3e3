package dev.ifaceaudit.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls, by these names. {@code testdata/fuzz.sh} starts it in a folder of its own. */
public final class JazzerEntry {
    private static Target target;

    private JazzerEntry() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = Target.named(
                arguments[0], Files.createDirectories(Path.of("scratch").toAbsolutePath()));
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of("corpus", "seed-" + i), seeds.get(i));
            // Jazzer instruments a class as it loads, and that time must not count as a hang.
            target.accepts(seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        target.accepts(input);
    }
}
