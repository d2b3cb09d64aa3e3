package dev.ifaceaudit.frameworks;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where build tools put test classes, and how test frameworks mark them. */
public final class TestCode {
    /** JUnit 3 has no annotations. */
    public static final String BASE_CLASS = "junit/framework/TestCase";

    /** Maven's and sbt's folder, Gradle's folders, and the jars of both. */
    private static final Pattern OUTPUT = Pattern.compile(
            "(?:.*/)?(?:test-classes|classes/[a-z]+/(?:test|[a-z]+Test|testFixtures)|[^/]*-(?:tests|test-fixtures)\\.jar)/?");

    private static final List<String> FRAMEWORKS = List.of("org/junit/", "org/testng/", "org/spockframework/");

    private TestCode() {}

    public static boolean isOutput(Path file) {
        return OUTPUT.matcher(file.toString().replace('\\', '/')).matches();
    }

    /** Where the test classes would be that belong to a folder of main classes. */
    public static List<Path> outputsBeside(Path classes) {
        return Stream.of("test-classes", "test")
                .map(classes::resolveSibling)
                .filter(TestCode::isOutput)
                .toList();
    }

    /** Whether an annotation, by its internal name, is a test framework's. */
    public static boolean isOfFramework(String type) {
        return FRAMEWORKS.stream().anyMatch(type::startsWith);
    }
}
