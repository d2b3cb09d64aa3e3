package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Names from a jar or a stored report stay text, through every command and format. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class AwkwardNamesTest {
    /** Ends every name, to show that the name got as far as the report. */
    private static final String END = "Zq";

    private static final List<String> FORMATS =
            List.of("text", "json", "html", "sarif", "github", "gitlab", "markdown");
    private static final List<String> ANSWER_FORMATS = FORMATS.subList(0, 3);
    private static final ObjectMapper ASCII_JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    @TempDir
    Path folder;

    static Stream<String> texts() {
        return Stream.of(
                        "\033[2J\033]0;a\007\b\t\u007f\u0085\u009b\u202e\u2066\u200b\ud800",
                        "\n::error::a\r::stop-commands::b\u2028 ::warning::c%0A,line=9",
                        "::error::a ##[error]b ##vso[task.complete]c",
                        "x".repeat(110) + " ::error::a ::error::b",
                        "\"'><img src=x onerror=a></script><svg>&lt;<!--",
                        "`|**a**|![b](https://example.org) [c]: _d_ ~~e~~ \\|www.example.org @f #1 a@example.org",
                        "- 1) + a",
                        "../../../outside/{0}%s$1\\")
                .map(text -> text + END);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("texts")
    void fromAJar(String text) {
        AwkwardJars jars = AwkwardJars.in(folder, text);
        JsonNode scan =
                Run.of("scan", jars.app(), "-cp", jars.broken(), "-f", "json").json();
        assertThat(scan.findValuesAsText("rule"))
                .contains(
                        "unimplemented-method",
                        "missing-method",
                        "missing-field",
                        "missing-class",
                        "missing-dependency",
                        "broken-service-provider",
                        "unreadable-class");
        assertThat(scan.findValuesAsText("member"))
                .contains("flush" + AwkwardJars.memberName(text).replace('\ud800', '\uFFFD'));

        assertInert(FORMATS, 1, "scan", jars.app(), "-cp", jars.broken(), "-cp", jars.matching());
        assertInert(FORMATS, 1, "scan", jars.app(), "-cp", jars.broken());
        assertInert(FORMATS, 1, "diff", jars.matching(), jars.broken());
        assertInert(FORMATS, 1, "diff", jars.matching(), jars.broken(), "--used-by", jars.app());
        assertInert(ANSWER_FORMATS, 0, "show", jars.store(), jars.app(), "-cp", jars.broken());
        assertInert(ANSWER_FORMATS, 0, "compare", jars.store(), jars.disk(), jars.app(), "-cp", jars.broken());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("texts")
    void fromAStoredReport(String text) throws IOException {
        AwkwardJars jars = AwkwardJars.in(folder, "MARK");
        Path clean = folder.resolve("clean.json");
        Run.of("scan", jars.matching(), "-f", "json", "-o", clean);
        String quoted = ASCII_JSON.writeValueAsString(text);
        String edited = Run.of("scan", jars.app(), "-cp", jars.broken(), "-f", "json")
                .out()
                .replaceAll("\"(rule|fingerprint|jvmError|path|message)\": \"", "$0MARK")
                .replace("MARK", quoted.substring(1, quoted.length() - 1));
        Path stored = Files.writeString(folder.resolve("stored.json"), edited);

        assertInert(FORMATS, 1, "diff", clean, stored);
        assertInert(List.of("json", "html"), 0, "scan", jars.matching(), "--baseline", stored);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("texts")
    void onStandardError(String text) throws IOException {
        AwkwardJars jars = AwkwardJars.in(folder, text);
        Path damaged = Files.writeString(jars.matching(), "no archive");
        for (Run run : List.of(
                Run.of("scan", jars.app(), "-cp", jars.broken() + ".none"),
                Run.of("show", jars.disk() + "s", jars.app()),
                Run.in(Map.of("IFACE_AUDIT_DEBUG", "1"), false, "scan", damaged),
                Run.of("scan", jars.app(), "--baseline", damaged))) {
            assertThat(run.err()).contains(END);
            assertPlain(run.err());
        }
    }

    private static void assertInert(List<String> formats, int status, Object... command) {
        for (String format : formats) {
            for (List<String> extra : List.of(List.<String>of(), List.of("-v", "--color", "always"))) {
                List<Object> words = new ArrayList<>(List.of(command));
                words.addAll(List.of("-f", format));
                words.addAll(extra);
                Run run = Run.of(words.toArray());
                assertThat(run.status()).as(run.err()).isEqualTo(status);
                assertThat(run.out()).contains(END);
                assertPlain(run.err());
                assertInert(format, run);
            }
        }
    }

    private static void assertInert(String format, Run run) {
        String report = run.out();
        switch (format) {
            case "text" -> report = report.replaceAll("\033\\[[0-9;]*m", "");
            case "github" -> {
                String command = "(?m)^::(error|warning|notice) (file=[^:,\n]*,line=\\d+,)?title=[^:,\n]*::";
                assertThat(report.lines()).allSatisfy(line -> assertThat(line).containsPattern(command));
                assertThat(report).doesNotContainPattern("%(?!25|3A|2C)");
                report = report.replaceAll(command, "text ");
            }
            case "markdown" -> assertNoMarkup(report);
            case "html" ->
                assertThat(report).doesNotContain("<img", "<svg>", "<!--", "\"'>", ">&lt;<", "</script><svg");
            case "sarif" -> {
                for (String uri : run.json().findValuesAsText("uri")) {
                    assertThat(URI.create(uri).isAbsolute()).isFalse();
                    assertThat(uri).doesNotStartWith("/").doesNotContainPattern("(^|/)\\.\\./");
                }
            }
            default -> assertThat(run.json().isContainerNode()).isTrue();
        }
        assertPlain(report);
    }

    private static void assertPlain(String output) {
        assertThat(output)
                .doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}&&[^\\n]]")
                .doesNotContainPattern("(?m)^\\s*::")
                .doesNotContain("##[", "##vso[");
    }

    /** As a code host would render it, with no elements but the report's own, and no row cut short by a bar. */
    private static void assertNoMarkup(String markdown) {
        var extensions = List.of(TablesExtension.create(), AutolinkExtension.create());
        String html = HtmlRenderer.builder()
                .extensions(extensions)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown));
        assertThat(html).doesNotContainPattern("<(?!/?(h[234]|p|ul|li|strong|code|table|thead|tbody|tr|th|td)>)");
        assertThat(html).doesNotContainPattern("<li>\\s*<ul>");
        assertThat(html.replaceAll("<code>.*?</code>", "")).doesNotContainPattern("@|#\\d|<strong>a<");
        assertThat(markdown.lines().filter(line -> line.startsWith("|")))
                .allSatisfy(row -> assertThat(row.replaceAll("\\\\.|[^|]", "")).isEqualTo("|||"));
    }
}
