package dev.ifaceaudit.input;

import java.nio.file.Path;
import java.util.List;

/**
 * What a piece of a class path's text came to, where that is not simply one file: the jars of {@code lib/*}, or nothing.
 * Java takes those jars in no fixed order.
 */
public record Expansion(String text, List<Path> jars) {
    /** A class path that was given, and has no entry at all. */
    public static final Expansion EMPTY = new Expansion("", List.of());

    public Expansion {
        jars = List.copyOf(jars);
    }

    public boolean isUnmatchedWildcard() {
        return !text.isEmpty() && jars.isEmpty();
    }

    /** Why an unmatched wildcard came to nothing. */
    public String problem() {
        return text.matches("([^*]*[/\\\\])?\\*")
                ? "matches no jar"
                : "matches no jar, since java expands only a lone * at the end";
    }
}
