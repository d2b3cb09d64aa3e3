package dev.ifaceaudit.failure;

/** The request itself is wrong, whatever the inputs hold. The message says what to change. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
