package dev.ifaceaudit.config;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words and signs of one line in Java's notation, with a position among them. */
final class Words {
    private static final int MAX_LENGTH = 1_000;
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final String LITERAL = "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'|-?\\d(?:[eE][-+]|[\\w.])*+";
    private static final Pattern WORD =
            Pattern.compile("any-\\w+|" + NAME + "(?:\\." + NAME + ")*+|" + LITERAL + "|\\.\\.\\.?|::|\\S");

    private final Setting line;
    private final List<String> words;
    private final List<String> keywords;
    private int position;

    /** Of a member or a type. */
    Words(Setting line) {
        this(
                line,
                Stream.concat(
                                MemberParser.MODIFIERS.stream(),
                                Stream.of("new", "throws", "extends", "super", MemberPattern.PROPERTY))
                        .toList());
    }

    /** A word that resembles one of the keywords is taken for a slip. */
    Words(Setting line, List<String> keywords) {
        this.keywords = keywords;
        this.line = line;
        if (line.text().length() > MAX_LENGTH) {
            throw line.mistake("longer than the limit of " + MAX_LENGTH + " characters");
        }
        this.words = WORD.matcher(line.text()).results().map(MatchResult::group).toList();
    }

    /** The next word; empty at the end. */
    String peek() {
        return position < words.size() ? words.get(position) : "";
    }

    String peekSecond() {
        return position + 1 < words.size() ? words.get(position + 1) : "";
    }

    String next() {
        String word = peek();
        position++;
        return word;
    }

    boolean accept(String word) {
        boolean found = peek().equals(word);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    void expectEnd() {
        if (!peek().isEmpty()) {
            throw expected("the end of the line");
        }
    }

    boolean atName() {
        return !peek().isEmpty() && Character.isJavaIdentifierStart(peek().codePointAt(0));
    }

    String name(String what) {
        if (!atName()) {
            throw expected(what);
        }
        return next();
    }

    UsageException expected(String what) {
        return mistake("expected " + what + ", but " + (peek().isEmpty() ? "it ends" : "found '" + peek() + "'"));
    }

    UsageException mistake(String cause) {
        return line.mistake("cannot parse '" + line.text() + "': " + cause + hint());
    }

    private String hint() {
        boolean isCut = Collections.frequency(words, "(") > Collections.frequency(words, ")")
                || Collections.frequency(words, "<") > Collections.frequency(words, ">");
        if (isCut && peek().isEmpty() && line.isInFile()) {
            return "; within [ ], YAML ends a value at a comma unless it is in quotes";
        }
        // A mistyped keyword is taken for a type or a name, so the parser stumbles only later.
        for (int at = 0; at <= position && at < words.size(); at++) {
            String word = words.get(at);
            boolean isKnown = keywords.contains(word) || TypeParser.PRIMITIVES.contains(word);
            if (!isKnown && word.length() > 2 && !Character.isUpperCase(word.charAt(word.length() - 1))) {
                String suggestion = Spelling.suggestion(word, keywords);
                if (!suggestion.isEmpty()) {
                    return suggestion;
                }
            }
        }
        return "";
    }
}
