package dev.ifaceaudit.cli.fuzz;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A kind of input, and all that the product does with it. */
interface Target {
    static Target named(String name, Path scratch) throws IOException {
        return switch (name) {
            case "classes" -> new ClassTarget(scratch);
            case "members" -> new MemberTarget(scratch);
            case "configuration" -> new ConfigurationTarget(scratch);
            case "reports" -> new ReportTarget(scratch);
            case "manifests" -> new ManifestTarget(scratch);
            case "services" -> new ServiceTarget(scratch);
            case "scala" -> new ScalaTarget(scratch);
            case "cache" -> new CacheTarget(scratch);
            case "records" -> new RecordTarget(scratch);
            case "clauses" -> new ClauseTarget(scratch);
            default -> throw new IllegalArgumentException("no target is called " + name);
        };
    }

    /** Inputs that the product accepts. */
    List<byte[]> seeds() throws IOException;

    void run(byte[] input) throws IOException;

    /** False if the product refused the input with an error of its own. Whatever is thrown is a crash. */
    default boolean accepts(byte[] input) throws IOException {
        try {
            run(input);
            return true;
        } catch (InputException | UsageException refusal) {
            return false;
        }
    }
}
