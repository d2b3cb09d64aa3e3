package dev.ifaceaudit.bytecode.scala;

/**
 * Scala's names in bytecode. A path names a type with a slash after each package, class or object around it, since a
 * reference does not tell which of these they are. That of an object's own class ends in a dollar sign.
 */
public final class ScalaNames {
    private static final String OPERATORS = "~=<>!#%^&|*/+-:\\?@";
    private static final String[] CODES = {
        "tilde", "eq", "less", "greater", "bang", "hash", "percent", "up", "amp", "bar", "times", "div", "plus",
        "minus", "colon", "bslash", "qmark", "at"
    };

    /** No class file holds a longer name (JVMS 4.4.7). */
    private static final int LONGEST = 0xFFFF;

    private ScalaNames() {}

    /** The last name of a path, or of a class. */
    public static String simple(String path) {
        return withoutDollar(path.substring(path.lastIndexOf('/') + 1));
    }

    public static String withoutDollar(String name) {
        return name.endsWith("$") ? name.substring(0, name.length() - 1) : name;
    }

    static String path(String owner, String name) {
        return checked(owner.isEmpty() ? name : withoutDollar(owner) + "/" + name);
    }

    static String nested(String outerClass, String name) {
        return checked(withoutDollar(outerClass) + "$" + name);
    }

    static String checked(String name) {
        if (name.length() > LONGEST) {
            throw new IllegalArgumentException("a name is too long");
        }
        return name;
    }

    static boolean isRoot(String name) {
        return name.equals("<root>") || name.equals("<empty>") || name.equals("_root_");
    }

    static String encode(String name) {
        if (name.equals("<init>") || name.equals("<repeated>") || isRoot(name)) {
            return name;
        }
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            int operator = OPERATORS.indexOf(letter);
            if (operator >= 0) {
                encoded.append('$').append(CODES[operator]);
            } else if (Character.isJavaIdentifierPart(letter)) {
                encoded.append(letter);
            } else {
                encoded.append(String.format("$u%04X", (int) letter));
            }
        }
        return encoded.toString();
    }
}
