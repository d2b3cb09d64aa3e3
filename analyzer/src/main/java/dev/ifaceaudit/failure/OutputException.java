package dev.ifaceaudit.failure;

import dev.ifaceaudit.wording.Phrase;

/** A report could not be written. The message names the file and the cause. */
public final class OutputException extends Failure {
    private static final long serialVersionUID = 1L;

    public OutputException(Object file, String problem) {
        super(Phrase.of(file + ": cannot write: " + problem), null);
    }
}
