package dev.ifaceaudit.sources;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the declarations of one type's methods and fields. */
final class MemberSearch {
    static final int ABSENT = -1;

    private static final String CONSTRUCTOR = "<init>";
    private static final Set<String> KEYWORDS = Set.of("fun", "def", "val", "var");
    private static final Pattern ACCESSOR = Pattern.compile("(?:get|set|is)(\\p{Lu}.*)");

    /** What a compiler makes of a method: {@code lambda$run$0}, {@code run$default}, {@code run-impl}. */
    private static final Pattern DERIVED = Pattern.compile("(?:lambda\\$|\\$anonfun\\$)?([^$-]+)[$-].*");

    private final Outline outline;
    private final Outline.Type type;

    MemberSearch(Outline outline, Outline.Type type) {
        this.outline = outline;
        this.type = type;
    }

    /**
     * The index of the token that names a member, or {@link #ABSENT}.
     *
     * @param codeLine a line of the member's code; 0 if none is known
     */
    int find(String name, String descriptor, int codeLine) {
        boolean isMethod = descriptor.startsWith("(");
        List<Integer> found = declarations(name, isMethod);
        Matcher derived = DERIVED.matcher(name);
        Matcher accessor = ACCESSOR.matcher(name);
        boolean ownDescriptor = !found.isEmpty();
        if (found.isEmpty() && derived.matches()) {
            found = declarations(derived.group(1), true);
        } else if (found.isEmpty() && accessor.matches() && outline.syntax() != Syntax.JAVA) {
            String property = accessor.group(1);
            found = declarations(Character.toLowerCase(property.charAt(0)) + property.substring(1), false);
        }
        for (int at : found) {
            if (outline.token(at).line() <= codeLine
                    && codeLine
                            <= outline.token(outline.endOfDeclaration(at) - 1).line()) {
                return at;
            }
        }
        if (!isMethod || !ownDescriptor) {
            return found.isEmpty() ? ABSENT : found.get(0);
        }
        Parameters wanted = new Parameters(descriptor, name.equals(CONSTRUCTOR));
        // Only Java writes every parameter as it is compiled. There, another overload is no stand-in for a lost one.
        return found.stream()
                .filter(at -> outline.syntax() != Syntax.JAVA || wanted.distance(outline, at + 1) == 0)
                .min(Comparator.comparingInt(at -> wanted.distance(outline, at + 1)))
                .orElse(ABSENT);
    }

    private List<Integer> declarations(String name, boolean isMethod) {
        boolean isConstructor = name.equals(CONSTRUCTOR);
        String word = !isConstructor
                ? name
                : switch (outline.syntax()) {
                    case JAVA, GROOVY -> type.name();
                    case KOTLIN -> "constructor";
                    case SCALA -> "this";
                };
        List<Integer> found = new ArrayList<>();
        for (int at : outline.occurrences(type, word)) {
            boolean declares = outline.syntax().isLikeJava()
                    ? followsType(at, isMethod, isConstructor)
                    : word.equals("constructor") || followsKeyword(at) || (!isMethod && isEnumEntry(at));
            if (declares) {
                found.add(at);
            }
        }
        // Kotlin compiles a companion's constants and @JvmStatic functions into the class around it.
        for (Outline.Type nested : type.nested().named("Companion")) {
            if (found.isEmpty() && nested.isObject()) {
                found.addAll(new MemberSearch(outline, nested).declarations(name, isMethod));
            }
        }
        return found;
    }

    private boolean followsType(int at, boolean isMethod, boolean isConstructor) {
        Token before = outline.token(at - 1);
        Token after = outline.token(at + 1);
        if (before.isOneOf(".@") || before.is("new")) {
            return false;
        }
        boolean typed = (before.isWord() && !outline.token(at - 2).is("@")) || before.isOneOf(">]");
        if (isMethod) {
            return after.is("(") && (typed || isConstructor) && !isInInitializer(at);
        }
        boolean ends =
                after.isOneOf("=;,}[)") || after.line() > outline.token(at).line();
        boolean isEnumConstant = !typed && after.isOneOf("({");
        return (ends || isEnumConstant) && (before.is(",") || !isInInitializer(at));
    }

    private boolean isInInitializer(int name) {
        Token token = outline.token(name);
        for (int at = name - 1; at > type.start(); at--) {
            Token earlier = outline.token(at);
            boolean lineEnds = outline.syntax() == Syntax.GROOVY && earlier.line() < token.line();
            if (lineEnds || (earlier.depth() <= token.depth() && earlier.isOneOf(";{}="))) {
                return !lineEnds && earlier.is("=");
            }
        }
        return false;
    }

    private boolean isEnumEntry(int at) {
        return outline.token(type.start() - 2).is("enum")
                && outline.token(at - 1).isOneOf("{,")
                && outline.token(at + 1).isOneOf("(,;{}");
    }

    /** Kotlin puts type parameters and a receiver between the keyword and the name. */
    private boolean followsKeyword(int name) {
        int at = name - 1;
        boolean afterReceiver = outline.token(at).isOneOf(".>") && outline.syntax() == Syntax.KOTLIN;
        while (afterReceiver
                && outline.token(at).line() == outline.token(name).line()
                && !KEYWORDS.contains(outline.token(at).text())
                && !outline.token(at).isOneOf("={")) {
            at--;
        }
        return outline.token(at).isWord() && KEYWORDS.contains(outline.token(at).text());
    }
}
