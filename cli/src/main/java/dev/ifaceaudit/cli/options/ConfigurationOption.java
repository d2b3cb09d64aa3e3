package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.cli.config.ConfigurationReader;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.text.TextFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Finds and reads the configuration file. */
public final class ConfigurationOption {
    private static final String NAME = "--config";
    private static final int MAX_MEBIBYTES = 1;

    private ConfigurationOption() {}

    public static void addTo(CommandSpec command) {
        command.addOption(
                Options.single("FILE", "The configuration; by default iface-audit.yml, if it is here.", NAME));
    }

    /** The file that the option names, or else the working directory's; null if there is none. */
    static @Nullable Path file(ParseResult arguments) {
        return arguments.hasMatchedOption(NAME)
                ? Values.path(arguments.matchedOptionValue(NAME, ""))
                : foundIn(Path.of(""));
    }

    public static Configuration read(ParseResult arguments) {
        Path file = file(arguments);
        if (file == null) {
            return Configuration.NONE;
        }
        try {
            return ConfigurationReader.read(TextFile.read(file, MAX_MEBIBYTES), file.toString());
        } catch (InputException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** A dangling link counts as a file, so that it is reported and the run does not go on without its contracts. */
    static @Nullable Path foundIn(Path folder) {
        Path usual = folder.resolve("iface-audit.yml");
        Path other = folder.resolve("iface-audit.yaml");
        boolean hasUsual = Files.exists(usual, LinkOption.NOFOLLOW_LINKS);
        boolean hasOther = Files.exists(other, LinkOption.NOFOLLOW_LINKS);
        if (hasUsual && hasOther) {
            throw new UsageException("both " + usual + " and " + other + " exist; remove one, or choose with " + NAME);
        }
        return hasUsual ? usual : hasOther ? other : null;
    }
}
