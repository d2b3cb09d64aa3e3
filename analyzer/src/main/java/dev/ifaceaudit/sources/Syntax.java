package dev.ifaceaudit.sources;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The languages whose source files are looked into. */
enum Syntax {
    JAVA(".java"),
    KOTLIN(".kt"),
    SCALA(".scala"),
    GROOVY(".groovy");

    private final String extension;

    Syntax(String extension) {
        this.extension = extension;
    }

    static @Nullable Syntax ofFile(String name) {
        return Stream.of(values())
                .filter(syntax -> name.endsWith(syntax.extension))
                .findFirst()
                .orElse(null);
    }

    String extension() {
        return extension;
    }

    /** Its folder within a source set, as in {@code src/main/kotlin}. */
    String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a member is declared by its type and name, with no keyword such as {@code fun} or {@code val}. */
    boolean isLikeJava() {
        return this == JAVA || this == GROOVY;
    }
}
