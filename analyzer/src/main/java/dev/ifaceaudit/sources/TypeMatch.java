package dev.ifaceaudit.sources;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declaration that a class was compiled from.
 *
 * @param type the innermost declaration that the class's name leads to; the file, if it leads to none
 * @param exact whether that is the class itself, and not one around it
 */
record TypeMatch(Outline.Type type, boolean exact) {

    /**
     * Follows a binary name from the outside in. Compilers put parts of their own into it: numbers, the names of
     * methods, {@code DefaultImpls}, {@code _closure1}.
     *
     * @param codeLine a line of the class's code; 0 if none is known
     */
    static TypeMatch of(Outline outline, String className, int codeLine) {
        String rest = className.substring(className.lastIndexOf('.') + 1);
        Outline.Type current = outline.file();
        boolean exact = false;
        while (!rest.isEmpty()) {
            int dollar = rest.indexOf('$');
            String part = dollar < 0 ? rest : rest.substring(0, dollar);
            // javac numbers local classes too: Outer$1Local.
            int digits = 0;
            while (digits < part.length() && Character.isDigit(part.charAt(digits))) {
                digits++;
            }
            boolean numbered = digits > 0 && digits == part.length();
            Outline.Type next = numbered
                    ? anonymous(outline, current, part, codeLine)
                    : named(outline, current, rest.substring(digits), codeLine);
            exact = next != null;
            current = next == null ? current : next;
            int length = next == null || numbered
                    ? part.length()
                    : digits + next.name().length();
            rest = rest.substring(Math.min(rest.length(), length + 1));
        }
        return new TypeMatch(current, exact);
    }

    private static Outline.@Nullable Type named(Outline outline, Outline.Type outer, String rest, int codeLine) {
        // A Scala class may share its name with an object.
        return outer.nested().leading(rest).stream()
                .min(Comparator.comparing((Outline.Type type) -> !outline.spans(type, codeLine))
                        .thenComparing(type -> type.isObject() != rest.startsWith(type.name() + "$")))
                .orElse(null);
    }

    private static Outline.@Nullable Type anonymous(Outline outline, Outline.Type outer, String number, int codeLine) {
        List<Outline.Type> all = outer.nested().named("");
        if (codeLine > 0) {
            // One may start on the line where another ends.
            return all.stream()
                    .filter(type -> outline.spans(type, codeLine))
                    .reduce((earlier, later) -> later)
                    .orElse(null);
        }
        for (int index = 0; index < all.size(); index++) {
            // Only javac and groovyc count through a whole class.
            if (outline.syntax().isLikeJava() && number.equals(Integer.toString(index + 1))) {
                return all.get(index);
            }
        }
        return null;
    }
}
