package dev.ifaceaudit.model;

/** The compiler that made a class, as far as its class file shows. Each has habits that its users did not write. */
public enum Language {
    JAVA,
    KOTLIN,
    SCALA,
    GROOVY,
    CLOJURE
}
