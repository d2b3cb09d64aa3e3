package dev.ifaceaudit.pipeline.config;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.text.TextFile;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds and reads the configuration file. */
public final class ConfigurationFile {
    private static final int MAX_MEBIBYTES = 1;

    private ConfigurationFile() {}

    /** A dangling link counts as a file, so that it is reported and the run does not go on without its contracts. */
    public static @Nullable Path foundIn(Path folder) {
        Path usual = folder.resolve("iface-audit.yml");
        Path other = folder.resolve("iface-audit.yaml");
        boolean hasUsual = Files.exists(usual, LinkOption.NOFOLLOW_LINKS);
        boolean hasOther = Files.exists(other, LinkOption.NOFOLLOW_LINKS);
        if (hasUsual && hasOther) {
            throw new UsageException(Phrase.of(
                    "both " + usual + " and " + other + " exist; remove one, or choose with ",
                    Option.CONFIGURATION,
                    ""));
        }
        return hasUsual ? usual : hasOther ? other : null;
    }

    /** Any fault of the file, its absence too, is a {@link UsageException}. */
    public static Configuration read(Path file, Consumer<String> notices) {
        try {
            return ConfigurationReader.read(TextFile.read(file, MAX_MEBIBYTES), file.toString(), notices);
        } catch (InputException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
