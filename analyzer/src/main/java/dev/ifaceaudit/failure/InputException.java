package dev.ifaceaudit.failure;

import dev.ifaceaudit.wording.Phrase;

/** There can be no verdict, because something could not be read. The message names the file and the cause. */
public final class InputException extends Failure {
    private static final long serialVersionUID = 1L;

    public InputException(Object file, String problem) {
        this(file, Phrase.of(problem));
    }

    public InputException(Object file, Phrase problem) {
        super(problem.after(file + ": "), null);
    }

    public InputException(Object file, String problem, Throwable cause) {
        super(Phrase.of(file + ": " + problem), cause);
    }

    public static InputException tooLarge(Object container, String path, long limit, String kind) {
        return new InputException(container, path + " is larger than " + Limits.describe(limit) + " for " + kind);
    }
}
