package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exclusions of {@code diff}, as a maintainer writes them. */
class DiffBoundsTest {
    private static final Classes MARKS =
            Classes.compile("""
            package mark;
            public @interface API {
                enum Status { INTERNAL, EXPERIMENTAL, STABLE }
                Status status() default Status.STABLE;
                String since() default "";
                String[] value() default {};
                long level() default 0;
                float share() default 1;
                int[] ports() default {};
                boolean hidden() default false;
                char grade() default 'a';
                Class<?> owner() default Object.class;
            }""", """
            package mark;
            @java.lang.annotation.Repeatable(Tags.class) public @interface Tag { String value(); }""", "package mark; public @interface Tags { Tag[] value(); }");
    private static final Classes OLD = Classes.compile(List.of(MARKS), """
            package lib.core;
            import mark.*;
            @API public final class Store {
                @API(status = API.Status.INTERNAL, since = "1.0") public void a() {}
                @API(status = API.Status.EXPERIMENTAL, value = {"x", "y, z"}, level = -16, share = 0.1f) public int b;
                @API(hidden = true, ports = {80, 443}, grade = 'c', owner = String.class) public void c() {}
                @Tag("one") @Tag("two") public void d() {}
            }""");
    private static final Classes NEW = Classes.compile("package lib.core; public final class Store {}");

    @TempDir
    Path folder;

    private Path before;

    @BeforeEach
    void buildJar() {
        before = OLD.jar(folder.resolve("store-1.jar"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            API(status = INTERNAL)                        | b c d
            @mark.API(status=mark.API.Status.INTERNAL)    | b c d
            API(status = Status.INTERNAL, since = "1.0")  | b c d
            API(since = 1.0)                              | b c d
            API(status = {INTERNAL, EXPERIMENTAL})        | c d
            API("x")                                      | a c d
            API(value = ['y, z', "x"])                    | a c d
            API(level = -0x10L, share = 0.1f)             | a c d
            API(hidden = true, ports = 443, grade = 'c')  | a b d
            API(owner = String.class)                     | a b d
            API(owner = java.lang.String::class)          | a b d
            Tag("two")                                    | a b c
            API(status = INTERNAL, since = "1.1")         | a b c d
            API({"x", "w"})                               | a b c d
            other.API(status = INTERNAL)                  | a b c d
            """)
    void anAnnotationIsExcludedByItsValues(String pattern, String left) {
        JsonNode report = diff("--exclude-annotation", pattern, "-f", "json").json();

        assertThat(removed(report)).containsExactly(left.split(" ", -1));
        assertThat(report.get("findings").findValuesAsText("rule"))
                .isEqualTo(left.equals("a b c d") ? List.of("unused-exclusion") : List.of());
    }

    @Test
    void whatAFlowListCutsIsJoinedAndOptionsAddToIt() throws IOException {
        Path config = config("[API(status = INTERNAL, since = \"1.0\"), API(hidden = true)]");

        assertThat(removed(diff("--config", config, "--exclude-annotation", "Tag", "-f", "json")
                        .json()))
                .containsExactly("b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "API(status = )",
                "API(status INTERNAL)",
                "API(status = A",
                "API(a = 1, a = 2)",
                "API(a = \"x)",
                "API.status = A"
            })
    void aMalformedEntryStopsADiffAndNoScan(String entry) throws IOException {
        Path config = config("\n    - " + entry);

        diff("--config", config).assertFailed(2, "config.yml:3", "cannot parse '" + entry + "'");
        diff("--exclude-annotation", entry).assertFailed(2, "--exclude-annotation: cannot parse");
        assertThat(Run.of("scan", before, "--config", config).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --exclude-package    | lib.cor               | did you mean 'lib.core'?
            --exclude-package    | core                  | did you mean '*.core'?
            --exclude-annotation | com.acme.Api          | did you mean 'mark.API'?
            --exclude-annotation | API(status = INTERNL) | did you mean 'INTERNAL'?
            --exclude-annotation | API(staus = INTERNAL) | did you mean 'status'?
            --exclude-annotation | mark.*                | matches nothing in either release
            """)
    void whatMatchesNothingHasASuggestion(String option, String entry, String words) {
        assertThat(diff(option, entry, "-f", "json")
                        .json()
                        .at("/findings/0/message")
                        .asText())
                .endsWith(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "sarif", "markdown", "html", "github", "gitlab"})
    void everyFormatTellsOfExclusionsThatMiss(String format) throws IOException {
        assertThat(diff("--config", config("[Gone]"), "-f", format).out())
                .contains("matches nothing in either release", "config.yml");
        assertThat(diff("--exclude-package", "gone", "-f", format).out()).contains("matches nothing in either release");

        Run emptied = diff("--config", config("[API(status = STABLE)]"), "-f", format);
        assertThat(emptied.status()).isOne();
        assertThat(emptied.out())
                .contains("leave no API to compare")
                .doesNotContainPattern("patch\\S* version|\"patch\"");
    }

    @Test
    void aFindingOnAnEntryHasItsLine() throws IOException {
        JsonNode report =
                diff("--config", config("\n    - Tag\n    - API"), "-f", "json").json();

        assertThat(report.at("/findings/0/rule").asText()).isEqualTo("empty-api");
        assertThat(report.at("/findings/0/subject/line").asInt()).isEqualTo(4);
        assertThat(report.get("semver").isNull()).isTrue();
    }

    private Run diff(Object... options) {
        Path after = NEW.jar(folder.resolve("store-2.jar"));
        Path marks = MARKS.jar(folder.resolve("marks.jar"));
        return Run.of(Stream.concat(Stream.of("diff", before, after, "-cp", marks), Stream.of(options))
                .toArray());
    }

    private Path config(String annotations) throws IOException {
        return Files.writeString(folder.resolve("config.yml"), "api:\n  exclude-annotations: " + annotations);
    }

    private static List<String> removed(JsonNode report) {
        List<String> names = new ArrayList<>();
        report.get("changes")
                .forEach(change -> names.add(change.at("/subject/member").asText()));
        return names;
    }
}
