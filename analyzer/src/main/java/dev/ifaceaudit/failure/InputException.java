package dev.ifaceaudit.failure;

/** There can be no verdict, because something could not be read. The message names the file and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(Object file, String problem) {
        super(file + ": " + problem);
    }

    public InputException(Object file, String problem, Throwable cause) {
        super(file + ": " + problem, cause);
    }

    public static InputException tooLarge(Object container, String path, long limit, String kind) {
        return new InputException(container, path + " is larger than " + Limits.describe(limit) + " for " + kind);
    }
}
