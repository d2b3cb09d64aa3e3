package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.model.Names;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds what reads like the binary name of a class in strings and in configuration files. */
public final class ClassNamesInText {
    private static final int LONGEST_NAME = 400;

    private ClassNamesInText() {}

    /** Whether a whole string is a qualified name that ends like a class, unlike a property key. */
    static boolean isQualifiedName(String text) {
        int dot = text.lastIndexOf('.');
        return dot > 0 && startsUpperCase(text, dot + 1) && isOneWord(text);
    }

    /** The ".impl.Provider" of a string that is to follow a package, also in a concatenation or a format; else null. */
    static @Nullable String endingIn(String text) {
        int start = text.startsWith("\1") ? 1 : text.startsWith("%s") ? 2 : 0;
        if (!text.startsWith(".", start)) {
            return null;
        }
        String ending = text.substring(start);
        return startsUpperCase(ending, ending.lastIndexOf('.') + 1) && isOneWord(ending) ? ending : null;
    }

    /** Whether a whole string could name a class of the unnamed package. */
    static boolean isSimpleName(String text) {
        return startsUpperCase(text, 0) && text.indexOf('.') < 0 && isOneWord(text);
    }

    /** Whether a string is laid out like a configuration, rather than like a message. */
    static boolean isStructured(String text) {
        return text.indexOf('\n') >= 0 || text.indexOf('<') >= 0 || text.indexOf('=') >= 0 || text.indexOf(',') >= 0;
    }

    /** Passes on each qualified class name in a text, as an internal name. */
    public static void find(String text, Consumer<String> found) {
        for (int dot = text.indexOf('.'); dot >= 0; ) {
            int end = endOfWord(text, dot);
            String word = text.substring(startOfWord(text, dot), text.charAt(end - 1) == '.' ? end - 1 : end);
            if (isQualifiedName(word)) {
                found.accept(Names.internal(word));
            }
            dot = text.indexOf('.', end);
        }
    }

    private static boolean isOneWord(String text) {
        return text.length() <= LONGEST_NAME && endOfWord(text, 0) == text.length();
    }

    private static boolean startsUpperCase(String text, int at) {
        return at < text.length() && (Character.isUpperCase(text.charAt(at)) || text.charAt(at) == '$');
    }

    private static int startOfWord(String text, int within) {
        int start = within;
        while (start > 0 && isInWord(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static int endOfWord(String text, int within) {
        int end = within;
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isInWord(char next) {
        return next == '.' || (next >= ' ' && Character.isJavaIdentifierPart(next));
    }
}
