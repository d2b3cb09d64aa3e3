package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import java.util.OptionalLong;

/** A file in an archive, a folder or a JDK, read on demand. */
public interface Entry {
    /** The path from the root of its archive or folder. */
    String path();

    /**
     * Reads the whole content.
     *
     * @throws InputException if it cannot be read, or is larger than {@link Limits#ENTRY_BYTES}
     */
    byte[] read();

    /** The inflated size that the container states. */
    long size();

    /** Tells its content from other content without inflating it; empty unless its archive was opened for that. */
    default OptionalLong contentChecksum() {
        return OptionalLong.empty();
    }
}
