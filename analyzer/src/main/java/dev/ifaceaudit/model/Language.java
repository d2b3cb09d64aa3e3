package dev.ifaceaudit.model;

import java.util.Locale;
import java.util.Set;

/** The compiler that made a class, as far as its class file shows. Each has habits that its users did not write. */
public enum Language {
    JAVA,
    KOTLIN,
    SCALA,
    GROOVY,
    CLOJURE;

    /** Those for whose clients a change to an API is judged. */
    public static final Set<Language> OF_CLIENTS = Set.of(JAVA, KOTLIN, SCALA);

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As a sentence spells it. */
    public String title() {
        return name().charAt(0) + id().substring(1);
    }
}
