package dev.ifaceaudit.frameworks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jakarta EE 9 moved the APIs of Java EE from {@code javax} to {@code jakarta}, and changed nothing else. */
public final class Jakarta {
    private static final String OLD = "javax/";
    private static final String NEW = "jakarta/";

    public static final List<String> NAMESPACES = List.of(OLD, NEW);

    private Jakarta() {}

    /** The same class in the other namespace; null if it is in neither. */
    public static @Nullable String twinOf(String className) {
        if (className.startsWith(OLD)) {
            return NEW + className.substring(OLD.length());
        }
        return className.startsWith(NEW) ? OLD + className.substring(NEW.length()) : null;
    }
}
