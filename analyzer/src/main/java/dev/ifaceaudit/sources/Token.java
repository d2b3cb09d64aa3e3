package dev.ifaceaudit.sources;

/**
 * A word, a string or one sign of a source file.
 *
 * @param indent the column of the first token of its line
 * @param depth how many brackets of any kind are around it. A bracket is not within itself
 */
public record Token(Kind kind, String text, int line, int indent, int depth) {
    public enum Kind {
        WORD,
        STRING,
        SIGN
    }

    /** Stands before the first token and after the last. */
    public static final Token NONE = new Token(Kind.SIGN, "", 0, 0, -1);

    public boolean is(String code) {
        return kind != Kind.STRING && text.equals(code);
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    public boolean isOneOf(String signs) {
        return kind == Kind.SIGN && !text.isEmpty() && signs.contains(text);
    }
}
