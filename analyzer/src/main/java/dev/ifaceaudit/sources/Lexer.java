package dev.ifaceaudit.sources;

import dev.ifaceaudit.sources.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Tells code from comments and strings, which is all that finding a declaration takes. It refuses no text. */
final class Lexer {
    private static final int MAX_NESTED_TEMPLATES = 16;

    private final String text;
    private final Syntax syntax;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int depth;
    private int line = 1;
    private int lineStart;
    private int counted;

    private Lexer(String text, Syntax syntax) {
        this.text = text;
        this.syntax = syntax;
    }

    /** The text's lines must end in {@code \n}. */
    static List<Token> tokens(String text, Syntax syntax) {
        Lexer lexer = new Lexer(text, syntax);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        int start = at;
        char first = text.charAt(at);
        if (Character.isWhitespace(first)) {
            at++;
        } else if (text.startsWith("//", at)) {
            at = endOfLine();
        } else if (text.startsWith("/*", at)) {
            skipComment();
        } else if (startsString()) {
            add(Kind.STRING, string(0), start);
        } else if (first == '`' && closesOnThisLine('`')) {
            at = text.indexOf('`', start + 1) + 1;
            add(Kind.WORD, text.substring(start + 1, at - 1), start);
        } else if (isWordPart(first)) {
            while (at < text.length() && isWordPart(text.charAt(at))) {
                at++;
            }
            add(Kind.WORD, text.substring(start, at), start);
        } else {
            at++;
            depth -= depth > 0 && ")]}".indexOf(first) >= 0 ? 1 : 0;
            add(Kind.SIGN, String.valueOf(first), start);
            depth += "([{".indexOf(first) >= 0 ? 1 : 0;
        }
    }

    private void add(Kind kind, String value, int start) {
        for (; counted < start; counted++) {
            if (text.charAt(counted) == '\n') {
                line++;
                lineStart = counted + 1;
            }
        }
        tokens.add(new Token(kind, value, line, last().line() == line ? last().indent() : start - lineStart, depth));
    }

    private Token last() {
        return tokens.isEmpty() ? Token.NONE : tokens.get(tokens.size() - 1);
    }

    private static boolean isWordPart(char unit) {
        return Character.isJavaIdentifierPart(unit) || Character.isSurrogate(unit);
    }

    private int endOfLine() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private boolean closesOnThisLine(char quote) {
        int end = at + 1;
        while (end < text.length() && text.charAt(end) != quote && text.charAt(end) != '\n') {
            end++;
        }
        return end < text.length() && text.charAt(end) == quote;
    }

    /** Comments nest in Kotlin and Scala. */
    private void skipComment() {
        int open = 0;
        do {
            if (text.startsWith("/*", at) && (open == 0 || !syntax.isLikeJava())) {
                open++;
                at += 2;
            } else if (text.startsWith("*/", at)) {
                open--;
                at += 2;
            } else {
                at++;
            }
        } while (open > 0 && at < text.length());
    }

    private boolean startsString() {
        return switch (text.charAt(at)) {
            case '"' -> true;
            // In Scala a lone apostrophe starts a symbol or a quotation.
            case '\'' -> syntax != Syntax.SCALA || text.startsWith("\\", at + 1) || text.startsWith("'", at + 2);
            // Groovy's slashy string stands where no division can.
            case '/' -> syntax == Syntax.GROOVY && last().isOneOf("=(~,:") && closesOnThisLine('/');
            default -> false;
        };
    }

    /** Moves past a string or a character, and gives its content. One that is left open ends with its line. */
    private String string(int nesting) {
        char quote = text.charAt(at);
        String triple = String.valueOf(quote).repeat(3);
        boolean block = text.startsWith(triple, at) && (quote == '"' || syntax == Syntax.GROOVY);
        String end = block ? triple : String.valueOf(quote);
        boolean raw = block && !syntax.isLikeJava();
        boolean template = quote == '"' && nesting < MAX_NESTED_TEMPLATES && interpolates();
        at += end.length();
        int start = at;
        while (at < text.length() && (block || text.charAt(at) != '\n')) {
            // A raw string may end in quotes of its own.
            if (text.startsWith(end, at) && !(raw && text.startsWith(end, at + 1))) {
                at += end.length();
                return text.substring(start, at - end.length());
            } else if (template && text.startsWith("${", at)) {
                skipTemplate(nesting + 1);
            } else {
                at += text.charAt(at) == '\\' && !raw ? 2 : 1;
            }
        }
        return "";
    }

    private boolean interpolates() {
        return syntax == Syntax.SCALA ? at > 0 && isWordPart(text.charAt(at - 1)) : syntax != Syntax.JAVA;
    }

    private void skipTemplate(int nesting) {
        at += 2;
        for (int open = 1; open > 0 && at < text.length(); ) {
            char next = text.charAt(at);
            if (next != '/' && startsString()) {
                string(nesting);
            } else {
                open += next == '{' ? 1 : next == '}' ? -1 : 0;
                at++;
            }
        }
    }
}
