package dev.ifaceaudit.sources;

import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters of a method's descriptor, to tell overloads apart where bytecode gives no line. */
final class Parameters {
    private static final Pattern TYPE = Pattern.compile("(\\[*)(?:L[^;]*?([^;/$]*);|(\\w))");
    private static final Pattern TYPE_VARIABLE = Pattern.compile("\\p{Lu}[\\p{Lu}\\d_]*|\\p{Lu}\\w*T");

    private record Compiled(String name, boolean isPrimitive, boolean isArray) {}

    private final List<Compiled> compiled = new ArrayList<>();
    private final boolean isConstructor;

    Parameters(String descriptor, boolean isConstructor) {
        this.isConstructor = isConstructor;
        Matcher type = TYPE.matcher(descriptor.substring(0, descriptor.indexOf(')') + 1));
        while (type.find()) {
            boolean isPrimitive = type.group(2) == null;
            String name = isPrimitive ? Names.typeOf(type.group(3)) : type.group(2);
            compiled.add(new Compiled(name, isPrimitive, !type.group(1).isEmpty()));
        }
    }

    /** How far the list that opens at a token is from these parameters; 0 if it can be the same. */
    int distance(Outline outline, int open) {
        List<List<Token>> written = outline.token(open).is("(") ? split(outline, open) : List.of();
        int extra = compiled.size() - written.size();
        // The constructor of an inner class or an enum takes the outer object, or a name and an ordinal, first.
        boolean hidden = isConstructor
                && ((extra == 1 && isOuterObject(outline))
                        || (extra == 2 && compiled.get(0).name().equals("String")));
        if (extra != 0 && !hidden) {
            return compiled.size() + Math.abs(extra);
        }
        int distance = 0;
        for (int index = 0; index < written.size(); index++) {
            distance += fits(written.get(index), compiled.get(index + extra)) ? 0 : 1;
        }
        return distance;
    }

    /** The names in the list that opens at a token; none if they cannot be told. */
    List<String> names(Outline outline, int open) {
        List<String> names = new ArrayList<>();
        for (List<Token> written : outline.token(open).is("(") ? split(outline, open) : List.<List<Token>>of()) {
            // Java's last word is the name; in Kotlin and Scala, the type follows it after a colon.
            int end = written.size();
            while (!outline.syntax().isLikeJava()
                    && end > 0
                    && !written.get(end - 1).is(":")) {
                end--;
            }
            written.subList(0, end).stream()
                    .takeWhile(token -> !token.is("="))
                    .filter(Token::isWord)
                    .reduce((earlier, later) -> later)
                    .ifPresent(name -> names.add(name.text()));
        }
        return names.size() == compiled.size() ? names : List.of();
    }

    private boolean isOuterObject(Outline outline) {
        String first = compiled.get(0).name();
        return !outline.file().nested().named(first).isEmpty();
    }

    private static boolean fits(List<Token> written, Compiled parameter) {
        boolean named = false;
        boolean isArray = false;
        for (int at = 0; at < written.size(); at++) {
            Token token = written.get(at);
            // Kotlin and Scala write Int for int.
            named |= parameter.isPrimitive()
                    ? token.text().equalsIgnoreCase(parameter.name())
                    : token.is(parameter.name())
                            || TYPE_VARIABLE.matcher(token.text()).matches();
            isArray |= token.is("[")
                    || (at > 0 && token.is(".") && written.get(at - 1).is("."));
        }
        return named && isArray == parameter.isArray();
    }

    /** Each parameter's tokens, without type arguments and what stands in brackets. */
    private static List<List<Token>> split(Outline outline, int open) {
        List<List<Token>> parameters = new ArrayList<>();
        List<Token> current = new ArrayList<>();
        int angles = 0;
        int close = outline.closing(open);
        for (int at = open + 1; at < close; at++) {
            Token token = outline.token(at);
            if (token.depth() > outline.token(open).depth() + 1) {
                continue;
            }
            if (token.isOneOf("<>")) {
                angles = Math.max(0, angles + (token.is("<") ? 1 : -1));
            } else if (angles == 0 && token.is(",")) {
                parameters.add(current);
                current = new ArrayList<>();
            } else if (angles == 0) {
                current.add(token);
            }
        }
        if (!current.isEmpty()) {
            parameters.add(current);
        }
        return parameters;
    }
}
