package dev.ifaceaudit.reports.wording;

import java.util.HexFormat;

/** Keeps text from a jar inert. The JVM allows almost any character in a name, and terminals and CI logs obey some. */
public final class Printable {
    private Printable() {}

    /** The text as one line, with Java's Unicode escapes for whatever a terminal or a CI runner would act on. */
    public static String of(String text) {
        StringBuilder result = new StringBuilder(text.length());
        boolean blankSoFar = true;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            // GitHub's runner skips white space before it looks for "::".
            if (isUnsafe(point) || startsLogCommand(text, at) || (blankSoFar && text.startsWith("::", at))) {
                for (char unit : Character.toChars(point)) {
                    result.append(escape(unit));
                }
            } else {
                result.appendCodePoint(point);
            }
            blankSoFar &= Character.isSpaceChar(point);
            at += Character.charCount(point);
        }
        return result.toString();
    }

    /** Control characters, line breaks, half a surrogate pair, and invisible characters such as bidi overrides. */
    public static boolean isUnsafe(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }

    /** The escape that Java and JSON share. */
    public static String escape(char unit) {
        return "\\u" + HexFormat.of().toHexDigits(unit);
    }

    /** {@code ##[error]}, {@code ##vso[...]} and {@code ##teamcity[...]} may count anywhere in a line. */
    private static boolean startsLogCommand(String text, int at) {
        if (!text.startsWith("##", at)) {
            return false;
        }
        int end = at + 2;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.startsWith("[", end);
    }
}
