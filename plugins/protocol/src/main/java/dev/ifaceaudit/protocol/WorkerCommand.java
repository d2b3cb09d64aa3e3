package dev.ifaceaudit.protocol;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How the worker's JVM is started. The launcher script says why each flag is there, and a test holds both equal. */
final class WorkerCommand {
    static final String OPTIONS = "IFACE_AUDIT_OPTS";

    static final String COMPILER = "-XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=15 -XX:-RangeCheckElimination"
            + " -XX:-UseLoopInvariantCodeMotion -XX:Tier3LoadFeedback=1000 -XX:-UseDynamicNumberOfCompilerThreads"
            + " -XX:Tier3CompileThreshold=800 -XX:Tier3MinInvocationThreshold=1 -XX:Tier0BackedgeNotifyFreqLog=8";

    static final String MEMORY = "-XX:+UseParallelGC -Xms1g -XX:MinHeapFreeRatio=85 -XX:MaxHeapFreeRatio=100"
            + " -XX:MaxTenuringThreshold=0 -XX:NewSize=20m -XX:NewRatio=50 -XX:InitialSurvivorRatio=64"
            + " -XX:MinSurvivorRatio=64";

    /** A second collector, or a maximum heap below our minimum, would stop the JVM. A file of options may hold either. */
    private static final Pattern OF_MEMORY =
            Pattern.compile("[\"']?(-Xm[nsx]\\d|@|-XX:(.*(HeapSize=|NewSize=|Ratio=|Tenur"
                    + "|RAM)|.AggressiveHeap|.Use.*GC[\"']?$|Flags=|VMOptionsFile=))");

    private WorkerCommand() {}

    static ProcessBuilder of(Path jar, File folder, Map<String, String> environment) {
        List<String> command = new ArrayList<>();
        command.add(java());
        command.add("-XX:+IgnoreUnrecognizedVMOptions");
        command.addAll(words(COMPILER));
        if (Stream.of(OPTIONS, "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .flatMap(name -> words(environment.getOrDefault(name, "")).stream())
                .noneMatch(option -> OF_MEMORY.matcher(option).lookingAt())) {
            command.addAll(words(MEMORY));
        }
        // A JVM with a full heap may be unable to say so, and is of no use for the next job.
        command.add("-XX:+ExitOnOutOfMemoryError");
        command.addAll(words(environment.getOrDefault(OPTIONS, "")));
        command.addAll(List.of("-cp", jar.toAbsolutePath().toString(), "dev.ifaceaudit.worker.WorkerMain"));
        return builder(command, folder, environment);
    }

    /** The worker is told to ignore options that its Java lacks, and would ignore the user's mistakes too. */
    static void checkOptions(File folder, Map<String, String> environment) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(words(environment.getOrDefault(OPTIONS, "")));
        if (command.isEmpty()) {
            return;
        }
        command.add(0, java());
        command.add("-Xinternalversion");
        Process process = builder(command, folder, environment).start();
        try (BufferedReader output = process.inputReader()) {
            List<String> lines =
                    output.lines().filter(line -> !line.contains("Picked up ")).toList();
            if (process.waitFor() != 0) {
                throw new IOException(OPTIONS + ": " + (lines.isEmpty() ? "not valid" : lines.get(0)));
            }
        }
    }

    private static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private static ProcessBuilder builder(List<String> command, File folder, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        return builder;
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    }
}
