package dev.ifaceaudit.protocol;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the worker is to do. */
public sealed interface Task extends Serializable {
    /**
     * The gate.
     *
     * @param observed the agent's folder, if the tests ran under it
     * @param writesBaseline whether to accept what is found, in place of failing on it
     */
    record Scan(Modules modules, @Nullable File observed, boolean writesBaseline) implements Task {}

    /** Fills the agent's folder. The outcome's message is the JVM option that turns it on. */
    record PrepareAgent(
            Modules modules, File folder, @Nullable String mode) implements Task {}

    /**
     * The release gate.
     *
     * @param checksVersion whether to fail if the step between the two versions is smaller than the changes call for,
     *     in place of failing on any break
     */
    record Diff(Release before, Release after, boolean checksVersion) implements Task {}

    /** A search for a repair. A null bound stands for the usual one. */
    record Fix(
            Modules modules,
            List<String> keep,
            @Nullable Integer maxCandidates,
            @Nullable Integer maxSeconds,
            boolean applies)
            implements Task {}

    /** One side of a diff. */
    record Release(String name, String version, List<File> code, List<File> classPath) implements Serializable {}
}
