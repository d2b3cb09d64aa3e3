package dev.ifaceaudit.failure;

import dev.ifaceaudit.wording.Phrase;

/** The request itself is wrong, whatever the inputs hold. The message says what to change. */
public final class UsageException extends Failure {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        this(Phrase.of(message));
    }

    public UsageException(Phrase message) {
        super(message, null);
    }
}
