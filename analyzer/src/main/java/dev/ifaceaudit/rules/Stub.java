package dev.ifaceaudit.rules;

/**
 * The body of a method that does nothing but throw, to say that it is unsupported or unfinished.
 *
 * @param thrown the throwable's class
 * @param unsupported whether that is an UnsupportedOperationException
 * @param unfinished whether its type or message says that the code is yet to be written
 * @param demandsOverride whether its message says that a subclass has to override it
 * @param namesSubclasses whether its message speaks of overriding or of subclasses, and not merely of implementing
 * @param usesArguments whether its own arguments go into what it throws
 * @param reportsErrors whether it exists to throw for its callers: it takes the message from them, or is declared never to return
 */
public record Stub(
        String thrown,
        boolean unsupported,
        boolean unfinished,
        boolean demandsOverride,
        boolean namesSubclasses,
        boolean usesArguments,
        boolean reportsErrors) {}
