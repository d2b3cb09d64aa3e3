package dev.ifaceaudit.text;

import java.util.List;
import java.util.stream.Stream;

/** A pattern over dotted names: {@code *} matches within a package, {@code **} across packages. */
public final class Glob {
    private final String text;

    public Glob(String text) {
        this.text = text;
    }

    public boolean matches(String name) {
        return matches(name, '.');
    }

    /** Matches a file name or a path, in which a slash separates and a dot is nothing special. */
    public boolean matchesPath(String name) {
        return matches(name, '/');
    }

    public boolean hasWildcard() {
        return text.indexOf('*') >= 0;
    }

    /** The pieces of text between its wildcards. */
    List<String> literals() {
        return Stream.of(text.split("\\*")).filter(piece -> !piece.isEmpty()).toList();
    }

    /** Tracks every prefix of the name that the pattern so far can match, so that no pattern takes long. */
    private boolean matches(String name, char separator) {
        int literal = hasWildcard() ? text.indexOf('*') : text.length();
        if (!name.regionMatches(0, text, 0, literal)) {
            return false;
        }
        boolean[] matched = new boolean[name.length() + 1];
        matched[literal] = true;
        for (int at = literal; at < text.length(); at++) {
            char wanted = text.charAt(at);
            if (wanted == '*') {
                boolean crosses = text.startsWith("**", at);
                for (int end = 1; end < matched.length; end++) {
                    matched[end] |= matched[end - 1] && (crosses || name.charAt(end - 1) != separator);
                }
            } else {
                for (int end = name.length(); end > 0; end--) {
                    matched[end] = matched[end - 1] && name.charAt(end - 1) == wanted;
                }
                matched[0] = false;
            }
        }
        return matched[name.length()];
    }

    @Override
    public String toString() {
        return text;
    }
}
