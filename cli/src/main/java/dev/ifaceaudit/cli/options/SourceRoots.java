package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.sources.RunFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The option that says where sources are. */
public final class SourceRoots {
    private static final String NAME = "--source-root";

    private SourceRoots() {}

    public static void addTo(CommandSpec command) {
        command.addOption(Options.repeatable("DIR", "Where sources are, if not found unaided. Repeatable.", NAME));
    }

    public static RunFiles runFiles(ParseResult arguments, List<Path> inputs, List<Path> libraries) {
        List<Path> roots = new ArrayList<>();
        for (String name : arguments.matchedOptionValue(NAME, List.<String>of())) {
            Path root = Values.path(name);
            if (!Files.isDirectory(root)) {
                throw new UsageException(
                        NAME + " " + name + ": " + (Files.exists(root) ? "not a folder" : "no such folder"));
            }
            roots.add(root);
        }
        return new RunFiles(Path.of(""), inputs, libraries, roots, ConfigurationOption.file(arguments));
    }
}
