package dev.ifaceaudit.release.changes;

import java.util.Collection;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Types for a message: in Java's notation, without packages unless these are the difference. */
final class Notation {
    private static final Pattern PACKAGE = Pattern.compile("\\b(?:\\p{Ll}\\w*+\\.)++(?=\\w)");

    private Notation() {}

    static String of(Object type) {
        return PACKAGE.matcher(type.toString()).replaceAll("");
    }

    static String of(Collection<?> types, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (Object type : types) {
            text.add(of(type));
        }
        return text.toString();
    }

    static String instead(Object now, Object old) {
        return of(now).equals(of(old)) ? now + " instead of " + old : of(now) + " instead of " + of(old);
    }
}
