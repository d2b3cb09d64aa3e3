package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.sources.BuildScripts;
import dev.ifaceaudit.sources.Token;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The tokens of a script, with what each stands in. A script is a program, so this knows its habits and no more. */
final class Code {
    private final Path file;
    private final List<Token> tokens;

    /** For each token, the bracket around it, or -1. */
    private final int[] openers;

    /** For each token, the first of its statement or argument list. */
    private final int[] starts;

    Code(Path file, String text) {
        this.file = file;
        tokens = BuildScripts.tokensOf(file.toString(), text);
        openers = new int[tokens.size()];
        starts = new int[tokens.size()];
        int open = -1;
        for (int at = 0; at < tokens.size(); at++) {
            if (get(at).isOneOf(")]}") && open >= 0) {
                starts[at] = starts[open];
                open = openers[open];
            } else {
                starts[at] = begins(at, open) ? at : starts[at - 1];
            }
            openers[at] = open;
            open = get(at).isOneOf("([{") ? at : open;
        }
    }

    private boolean begins(int at, int open) {
        Token before = get(at - 1);
        boolean continued =
                before.isOneOf(",+=:.") || get(at).isOneOf(".{") || get(open).isOneOf("([");
        return at - 1 == open || before.is(";") || (before.line() != get(at).line() && !continued);
    }

    int size() {
        return tokens.size();
    }

    Token get(int at) {
        return at < 0 || at >= tokens.size() ? Token.NONE : tokens.get(at);
    }

    boolean isString(int at) {
        return get(at).kind() == Token.Kind.STRING;
    }

    Line lineOf(int at) {
        return new Line(file, get(at).line(), 0);
    }

    int openerOf(int at) {
        return openers[at];
    }

    int startOf(int at) {
        return starts[at];
    }

    /** Just after the statement or argument list that a token is in. */
    int endOf(int at) {
        int end = at + 1;
        while (end < size() && (get(end).depth() > get(at).depth() || starts[end] == starts[at])) {
            end++;
        }
        return end;
    }

    /** The token itself, or the outermost parenthesis around it within its block. */
    int outsideArguments(int at) {
        return get(openers[at]).isOneOf("([") ? outsideArguments(openers[at]) : at;
    }

    /** The words that lead to a token, such as {@code dependencies}, {@code api} and {@code platform}. */
    Set<String> wordsBefore(int at) {
        Set<String> words = new HashSet<>();
        for (int inner = at; inner >= 0; inner = openers[inner]) {
            for (int word = starts[inner]; word < inner; word++) {
                boolean names = get(word).isWord()
                        || (word == starts[inner] && get(word + 1).is("("));
                if (names && openers[word] == openers[inner] && !get(word + 1).isOneOf(":")) {
                    words.add(get(word).text());
                }
            }
        }
        return words;
    }

    /** Where the value of a named argument stands, in the list that a token is in; else -1. */
    int argument(int at, String name) {
        return IntStream.range(starts[at], endOf(at))
                .filter(key -> openers[key] == openers[at] && get(key).text().equals(name))
                .filter(key -> get(key + 1).isOneOf(":=") || get(key + 1).is("to"))
                .map(key -> key + 2)
                .findFirst()
                .orElse(-1);
    }

    /** A name with its dots, or the string by which it is looked up, as in {@code property("x")}. */
    String nameAt(int at) {
        StringBuilder name = new StringBuilder(get(at).text());
        int last = at;
        for (; get(last + 1).is(".") && get(last + 2).isWord(); last += 2) {
            name.append('.').append(get(last + 2).text());
        }
        return get(last + 1).isOneOf("([") && isString(last + 2)
                ? "'" + get(last + 2).text() + "'"
                : name.toString().replaceAll("\\.(get|asProvider|toString)\\b", "");
    }
}
