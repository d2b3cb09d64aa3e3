package dev.ifaceaudit.bytecode.scala;

/**
 * Scala's access modifier. The JVM's flags say public for nearly all of them.
 *
 * @param modifier as in source
 */
public record Visibility(Level level, String modifier) {
    public static final Visibility PUBLIC = new Visibility(Level.PUBLIC, "public");

    /** Who can use a declaration from outside its library, the fewest first. A qualifier only lets the library in. */
    public enum Level {
        PRIVATE,
        PROTECTED,
        PUBLIC
    }

    static Visibility of(boolean isPrivate, boolean isProtected, String qualifier) {
        String within = qualifier.isEmpty() ? "" : "[" + ScalaNames.simple(qualifier) + "]";
        if (isProtected) {
            return new Visibility(Level.PROTECTED, "protected" + within);
        }
        return isPrivate || !within.isEmpty() ? new Visibility(Level.PRIVATE, "private" + within) : PUBLIC;
    }

    public boolean isPrivate() {
        return level == Level.PRIVATE;
    }
}
