package dev.ifaceaudit.cli.terminal;

/** A report could not be written. The message names the file and the cause. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputException(Object file, String problem) {
        super(file + ": cannot write: " + problem);
    }
}
