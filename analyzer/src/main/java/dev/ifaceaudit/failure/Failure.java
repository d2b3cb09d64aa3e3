package dev.ifaceaudit.failure;

import dev.ifaceaudit.wording.Phrase;
import dev.ifaceaudit.wording.Terms;
import org.jspecify.annotations.Nullable;

/** A run that ends without a verdict, for a cause that the user can mend. Any other exception is a bug. */
public abstract sealed class Failure extends RuntimeException permits InputException, OutputException, UsageException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase message;

    Failure(Phrase message, @Nullable Throwable cause) {
        super(message.in(Terms.COMMAND_LINE), cause);
        this.message = message;
    }

    public String messageIn(Terms terms) {
        return message.in(terms);
    }
}
