import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times a whole scan of a class path, and one from a store that has seen all its jars but one, as {@code fix} scans a
 * candidate. It prints the seconds of both for each round. The benchmark launches this file with the installed jar on
 * its class path.
 */
public final class Relink {
    /** Rounds that only let the JVM compile both. */
    private static final int WARM_UP = 3;

    private Relink() {}

    /** Takes the number of rounds, the input, its class path, and the same with one jar replaced. */
    public static void main(String[] arguments) {
        ScanRequest original = request(arguments[1], arguments[2]);
        ScanRequest replaced = request(arguments[1], arguments[3]);
        for (int round = -WARM_UP; round < Integer.parseInt(arguments[0]); round++) {
            long start = startClock();
            List<Finding> findings = Scan.run(replaced, notice -> {}).findings();
            double whole = secondsSince(start);
            try (JarStore store = new JarStore(null, original.threads())) {
                Scan.run(Workspace.open(store, original, notice -> {}));
                start = startClock();
                List<Finding> relinked =
                        Scan.run(Workspace.open(store, replaced, notice -> {})).findings();
                double again = secondsSince(start);
                if (!relinked.equals(findings)) {
                    throw new IllegalStateException("the findings are not those of the whole scan");
                }
                if (round >= 0) {
                    System.out.println(again + " " + whole);
                }
            }
        }
    }

    private static ScanRequest request(String input, String classPath) {
        List<Path> jars =
                Stream.of(classPath.split(File.pathSeparator)).map(Path::of).toList();
        int threads = Runtime.getRuntime().availableProcessors();
        return new ScanRequest(List.of(Path.of(input)), jars, List.of(), null, List.of(), threads);
    }

    /** Neither pays for the other's garbage. */
    private static long startClock() {
        System.gc();
        return System.nanoTime();
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
