package dev.ifaceaudit.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the public package promises. */
class ApiSurfaceTest {
    private static final String PACKAGE = "dev.ifaceaudit.api.";
    private static final Pattern QUALIFIED_NAME = Pattern.compile("\\w+(\\.[\\w$]+)+");

    /** A line of this file may never change or go; a new member adds one. */
    private static final Path PROMISED = Path.of("src/test/resources/public-api.txt");

    @Test
    void noInternalOrThirdPartyTypeLeaks() throws Exception {
        assertThat(surface().stream()
                        .flatMap(line -> QUALIFIED_NAME.matcher(line).results())
                        .map(MatchResult::group))
                .contains("java.nio.file.Path")
                .allMatch(name -> name.startsWith("java.") || name.startsWith(PACKAGE));
    }

    @Test
    void theSurfaceIsThePromisedOne() throws Exception {
        assertThat(surface().stream().map(line -> line.replace(PACKAGE, "")))
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(PROMISED));
    }

    @Test
    void eachEnumHasTheConstantsOfItsInternalTwin() {
        assertThat(names(Severity.values())).isEqualTo(names(dev.ifaceaudit.findings.Severity.values()));
        assertThat(names(Format.values())).isEqualTo(names(dev.ifaceaudit.reports.Format.values()));
        assertThat(names(State.values())).isEqualTo(names(dev.ifaceaudit.findings.State.values()));
        assertThat(names(Semver.values())).isEqualTo(names(dev.ifaceaudit.findings.Semver.values()));
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Enum::name).sorted().toList();
    }

    /** Each type, supertype and member that code in another package can name. */
    private static List<String> surface() throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("target/classes", PACKAGE.replace('.', '/')))) {
            for (Path file : files.toList()) {
                Class<?> type =
                        Class.forName(PACKAGE + file.getFileName().toString().replace(".class", ""));
                if (Modifier.isPublic(type.getModifiers())) {
                    describe(type, lines);
                }
            }
        }
        return lines;
    }

    private static void describe(Class<?> type, List<String> lines) {
        lines.add(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .forEach(supertype -> lines.add(type.getName() + " is a " + supertype.getTypeName()));
        Arrays.stream(type.getDeclaredFields())
                .filter(ApiSurfaceTest::isVisible)
                .forEach(field -> lines.add(field.toGenericString()));
        Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(ApiSurfaceTest::isVisible)
                .forEach(method -> lines.add(method.toGenericString()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }
}
