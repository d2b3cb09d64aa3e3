package dev.ifaceaudit.observed;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A folder that the agent has recorded in.
 *
 * @param command null unless this very run prepared the folder and started the command
 */
public record Recording(Path folder, @Nullable Command command) {
    /** A command that has ended. */
    public record Command(String name, int status) {}
}
