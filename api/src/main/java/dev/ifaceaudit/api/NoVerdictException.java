package dev.ifaceaudit.api;

/**
 * Something could not be read, so the audit can say neither that the code is sound nor that it is broken. The message
 * names the file and the cause. The command exits 3 in these cases.
 */
public final class NoVerdictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoVerdictException(String message, Throwable cause) {
        super(message, cause);
    }
}
