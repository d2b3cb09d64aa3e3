package dev.ifaceaudit.frameworks;

/** The launchers that stand between {@code java -jar} and a program's own {@code main}. */
public final class Launchers {
    public static final String BOOT_LOADER = "org/springframework/boot/loader";
    public static final String JAVAFX_APPLICATION = "javafx/application/Application";

    /** With this in the manifest, java starts JavaFX and never loads the {@code Main-Class}. */
    public static final String JAVAFX_ATTRIBUTE = "JavaFX-Application-Class";

    /** Kotlin puts a file's top-level {@code main} in a class with this after the file's name. */
    public static final String KOTLIN_FILE_SUFFIX = "Kt";

    private Launchers() {}

    /** Whether a class, by its binary name, is one that goes on to the manifest's {@code Start-Class}. */
    public static boolean isBootLauncher(String className) {
        return className.replace('.', '/').startsWith(BOOT_LOADER + "/");
    }
}
