package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.failure.UsageException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/** Tells the arguments that name a Maven project, and finds the project that no argument names. */
public final class Poms {
    private static final String USUAL = "pom.xml";
    private static final List<String> GRADLE_FILES =
            List.of("build.gradle.kts", "build.gradle", "settings.gradle.kts", "settings.gradle");

    private Poms() {}

    /** Whether it is a file with the name of a POM, and no archive. */
    public static boolean isPom(String name) {
        File file = new File(name);
        return (name.endsWith(".xml") || name.endsWith(".pom"))
                && file.isFile()
                && !StoredReports.isRelease(file.toPath());
    }

    /** The inputs as they were given, or else the POM of the working folder. */
    static List<String> orUsual(List<String> inputs) {
        if (inputs.isEmpty() && isPom(USUAL)) {
            return List.of(USUAL);
        }
        if (inputs.isEmpty()
                ? GRADLE_FILES.stream().anyMatch(name -> new File(name).isFile())
                : inputs.stream().map(File::new).anyMatch(file -> GRADLE_FILES.contains(file.getName()))) {
            throw new UsageException("a Gradle build cannot be read without running it; run 'gradle installDist' or"
                    + " 'gradle bootJar', and give as INPUT the jar in build/libs, with --classpath 'build/install/NAME/lib/*'"
                    + " unless it holds its libraries; or apply the plugin of docs/gradle-plugin.md");
        }
        if (inputs.isEmpty()) {
            throw new UsageException(
                    "there is no " + USUAL + " in this folder; go to a Maven project, or name an INPUT:"
                            + " a POM, a jar, a class folder or Maven coordinates");
        }
        return inputs;
    }

    /** Those that the run may read, and that no report may therefore replace. */
    static List<Path> readBy(ParseResult arguments) {
        return Stream.of(
                        Stream.of(USUAL),
                        arguments.matchedPositionals().stream().flatMap(given -> given.stringValues().stream()),
                        arguments.matchedOptionValue("--used-by", List.<String>of()).stream())
                .flatMap(names -> names)
                .filter(Poms::isPom)
                .map(Path::of)
                .toList();
    }
}
