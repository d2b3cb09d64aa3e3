package dev.ifaceaudit.frameworks;

/** JetBrains' annotations. */
public final class JetBrains {
    /** Its elements {@code from} and {@code to} are both within the range. */
    public static final String RANGE = "org/jetbrains/annotations/Range";

    private JetBrains() {}
}
