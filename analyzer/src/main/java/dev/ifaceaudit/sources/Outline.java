package dev.ifaceaudit.sources;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The package of a source file, and the types that it declares within each other. */
final class Outline {
    private static final Set<String> STARTS_DECLARATION =
            Set.of("class", "interface", "object", "trait", "enum", "given", "fun", "def", "val", "var");

    /**
     * A type, or the file itself.
     *
     * @param name empty for an anonymous class
     * @param isObject whether it is a singleton, which Scala compiles to a class whose name ends in {@code $}
     * @param start the index of the token that names it
     * @param end the index after its last token
     */
    record Type(String name, boolean isObject, int start, int end, NestedTypes nested) {}

    private final Syntax syntax;
    private final List<Token> tokens;
    private final int lines;
    private final Type file;
    private final String packageName;
    private final Map<Type, Map<String, List<Integer>>> words = new HashMap<>();

    Outline(String text, Syntax syntax) {
        this.syntax = syntax;
        tokens = Lexer.tokens(text, syntax);
        lines = (int) text.lines().count();
        file = new Type("", false, 0, tokens.size(), new NestedTypes());
        packageName = readPackage();
        readTypes();
    }

    Syntax syntax() {
        return syntax;
    }

    int lines() {
        return lines;
    }

    Type file() {
        return file;
    }

    String packageName() {
        return packageName;
    }

    /** The indexes at which a type has a word at the level of its members, outside the types within it. */
    List<Integer> occurrences(Type type, String word) {
        return words.computeIfAbsent(type, this::wordsOf).getOrDefault(word, List.of());
    }

    Token token(int index) {
        return index < 0 || index >= tokens.size() ? Token.NONE : tokens.get(index);
    }

    int lineOf(Type type) {
        return Math.max(1, token(type.start()).line());
    }

    boolean spans(Type type, int line) {
        return lineOf(type) <= line && line <= token(type.end() - 1).line();
    }

    /** A Scala file may go on into packages below its first. */
    boolean isInPackage(String name) {
        return name.equals(packageName) || (syntax == Syntax.SCALA && name.startsWith(packageName + "."));
    }

    /** The index of the bracket that closes the one at {@code open}. */
    int closing(int open) {
        int at = open + 1;
        while (token(at).depth() > token(open).depth()) {
            at++;
        }
        return at;
    }

    /** The index after the declaration that is named at {@code start}, with its body if it has one. */
    int endOfDeclaration(int start) {
        Token name = token(start);
        int at = start + 1;
        for (Token next = token(at); next.depth() >= name.depth(); next = token(++at)) {
            if (next.depth() == name.depth() && next.isOneOf("};")) {
                return at + 1;
            }
            // Kotlin needs no body, and Scala's may be told by indentation alone.
            boolean sibling = !syntax.isLikeJava()
                    && next.depth() == name.depth()
                    && next.isWord()
                    && STARTS_DECLARATION.contains(next.text())
                    && next.line() > name.line()
                    && next.indent() <= name.indent();
            if (sibling) {
                break;
            }
        }
        return at;
    }

    private Map<String, List<Integer>> wordsOf(Type type) {
        Map<String, List<Integer>> found = new HashMap<>();
        // A script, or a file's own functions, have no braces around them.
        int depth = type.start() == 0 ? 0 : token(type.start()).depth() + 1;
        int from = type.start() + 1;
        for (Type nested : type.nested().all()) {
            addWords(from, nested.start(), depth, found);
            from = nested.end();
        }
        addWords(from, type.end(), depth, found);
        return found;
    }

    private void addWords(int from, int to, int depth, Map<String, List<Integer>> found) {
        for (int at = from; at < to; at++) {
            if (token(at).kind() != Token.Kind.STRING && token(at).depth() <= depth) {
                found.computeIfAbsent(token(at).text(), unused -> new ArrayList<>())
                        .add(at);
            }
        }
    }

    private String readPackage() {
        StringJoiner name = new StringJoiner(".");
        for (int at = 0; at < tokens.size(); at++) {
            boolean clause = token(at).is("package")
                    && token(at).depth() == 0
                    && !token(at - 1).is(".")
                    && !(syntax == Syntax.SCALA && token(at + 1).is("object"));
            if (clause) {
                do {
                    name.add(token(at + 1).text());
                    at += 2;
                } while (token(at).is("."));
                // Scala chains clauses, so the token after this one may start the next.
                at--;
                if (syntax != Syntax.SCALA || !token(at + 1).is("package")) {
                    break;
                }
            }
        }
        return name.toString();
    }

    private void readTypes() {
        Deque<Type> open = new ArrayDeque<>(List.of(file));
        for (int at = 0; at < tokens.size(); at++) {
            Type type = token(at).isWord() ? typeAt(at) : null;
            if (type != null) {
                while (open.getFirst().end() <= at) {
                    open.removeFirst();
                }
                open.getFirst().nested().add(type);
                open.addFirst(type);
            }
        }
    }

    private @Nullable Type typeAt(int at) {
        Token before = token(at - 1);
        if (before.is(".") || (before.is(":") && token(at - 2).is(":"))) {
            return null;
        }
        Token next = token(at + 1);
        boolean declares = switch (token(at).text()) {
            case "class" -> true;
            case "interface" -> syntax != Syntax.SCALA;
            case "enum" -> syntax != Syntax.KOTLIN;
            case "trait" -> syntax == Syntax.SCALA || syntax == Syntax.GROOVY;
            case "record" -> syntax.isLikeJava() && token(at + 2).isOneOf("(<");
            case "given" -> syntax == Syntax.SCALA;
            default -> false;
        };
        if (declares && next.isWord()) {
            return type(next.text(), token(at).is("given"), at + 1);
        } else if (syntax.isLikeJava()) {
            return token(at).is("new") && hasClassBody(at) ? type("", false, at) : null;
        } else if (!token(at).is("object")) {
            return null;
        } else if (next.isWord() && next.line() == token(at).line()) {
            return type(syntax == Syntax.SCALA && before.is("package") ? "package" : next.text(), true, at + 1);
        }
        return type(before.is("companion") ? "Companion" : "", true, at);
    }

    private Type type(String name, boolean isObject, int start) {
        return new Type(name, isObject, start, endOfDeclaration(start), new NestedTypes());
    }

    private boolean hasClassBody(int creation) {
        int at = creation + 1;
        while (token(at).isWord() || token(at).isOneOf(".<>,?[]@")) {
            at++;
        }
        return token(at).is("(") && token(closing(at) + 1).is("{");
    }
}
