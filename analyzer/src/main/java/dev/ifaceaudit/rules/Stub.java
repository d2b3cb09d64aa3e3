package dev.ifaceaudit.rules;

/**
 * The body of a method that does nothing but throw, to say that it is unsupported or unfinished.
 *
 * @param thrown the throwable's class
 * @param unfinished whether its type or message says that the code is yet to be written
 * @param demandsOverride whether its message says that a subclass has to override it
 */
public record Stub(String thrown, boolean unfinished, boolean demandsOverride) {}
