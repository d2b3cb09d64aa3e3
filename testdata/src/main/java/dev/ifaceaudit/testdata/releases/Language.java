package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.field.Maven;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A language that cases are written in: where they are, how their text becomes a file, and what that runs on. */
public enum Language {
    JAVA("java", List.of("."), List.of()),
    KOTLIN("kotlin", List.of("kotlin"), List.of("org.jetbrains.kotlin:kotlin-stdlib:" + Compilers.KOTLIN)),
    SCALA2("scala", List.of("scala", "scala2"), List.of("org.scala-lang:scala-library:" + Compilers.SCALA2)),
    SCALA3(
            "scala",
            List.of("scala", "scala3"),
            List.of(
                    "org.scala-lang:scala3-library_3:" + Compilers.SCALA3,
                    "org.scala-lang:scala-library:" + Compilers.SCALA2));

    private static final List<String> MARKS =
            List.of("org.jetbrains:annotations:24.1.0", "org.apiguardian:apiguardian-api:1.1.2");
    private static final String JAVA_IMPORTS =
            "import java.io.*; import java.lang.annotation.*; import java.util.*; import java.util.function.*;\n";
    private static final Pattern FILE_ANNOTATIONS = Pattern.compile("\\s*(?:@file:\\w+(?:\\([^)]*\\))?\\s*)*");

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> folders;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> runtime;

    Language(String id, List<String> folders, List<String> runtime) {
        this.id = id;
        this.folders = folders;
        this.runtime = runtime;
    }

    /** As reports name it. */
    public String id() {
        return id;
    }

    List<String> folders() {
        return folders;
    }

    /** The standard library, and the annotations with which libraries mark their API. */
    public List<Path> libraries() {
        return runtime.isEmpty()
                ? List.of()
                : Maven.jars(Stream.concat(runtime.stream(), MARKS.stream()).toList());
    }

    Source libraryFile(String packageName, String name, String text) {
        String header = "package " + packageName + "; ";
        String marks = "import org.jetbrains.annotations.ApiStatus; import org.apiguardian.api.API\n";
        return file(
                packageName,
                name,
                switch (this) {
                    case JAVA -> header + JAVA_IMPORTS + text;
                    case KOTLIN -> {
                        Matcher annotations = FILE_ANNOTATIONS.matcher(text);
                        int end = annotations.lookingAt() ? annotations.end() : 0;
                        yield text.substring(0, end) + "\n" + header + marks + text.substring(end);
                    }
                    case SCALA2, SCALA3 -> header + marks + text;
                });
    }

    /** A class {@code Client} with the static methods {@code run} and {@code used}. */
    Source clientFile(String packageName, String library, String declarations, String statements) {
        String template = switch (this) {
            case JAVA -> "package %s; import %s.*; " + JAVA_IMPORTS + """
                        %s
                        public class Client { static final List<Object> USED = new ArrayList<>();
                        public static List<Object> used() { return USED; }
                        static void use(Object made) { USED.add(made); }
                        public static void run() { %s } }
                        """;
            case KOTLIN -> """
                    @file:JvmName("Client")
                    package %s; import %s.*
                    %s
                    private val USED = ArrayList<Any>()
                    fun used(): List<Any> = USED
                    fun use(made: Any) { USED.add(made) }
                    fun run() {
                    %s
                    }
                    """;
            case SCALA2, SCALA3 -> """
                    package %s; import %s._
                    %s
                    object Client {
                    val used = new java.util.ArrayList[Any]
                    def use(made: Any): Unit = { used.add(made); () }
                    def run(): Unit = {
                    %s
                    ()
                    }
                    }
                    """;
        };
        return file(packageName, "Client", template.formatted(packageName, library, declarations, statements));
    }

    private Source file(String packageName, String name, String text) {
        return new Source(this, packageName, name + "." + (this == KOTLIN ? "kt" : id), text);
    }
}
