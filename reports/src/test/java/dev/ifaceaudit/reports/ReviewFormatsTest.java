package dev.ifaceaudit.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Severity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The formats that a code host reads. */
class ReviewFormatsTest {
    private static final Finding HOLE = Samples.hole("Disk", "flush", "(Z)V", "flush(boolean)");

    @ParameterizedTest
    @EnumSource(names = {"SARIF", "GITHUB", "GITLAB"})
    void showOnlyWhatGates(Format format) {
        assertThat(Samples.render(format, DiffSamples.ofReleases("com.acme.Store"), false))
                .contains("flush() differs", "read() differs", "does not implement")
                .doesNotContain("sync() differs", "close() differs", "org.log.Logger", "It is in com.acme.Store");
        assertThat(Samples.render(format, Samples.mixed(), false)).doesNotContain("Probe");
    }

    @Test
    void markdownListsEveryChangeButOnlyTheFindingsThatGate() {
        assertThat(Samples.render(Format.MARKDOWN, DiffSamples.ofReleases("com.acme.Store"), false))
                .containsSubsequence(
                        "compared only in part",
                        "flush() differs\n",
                        "sync() differs; in the baseline",
                        "read() differs",
                        "does not implement",
                        "close() differs")
                .doesNotContain("org.log.Logger");
        assertThat(Samples.render(Format.MARKDOWN, Samples.mixed(), false)).doesNotContain("Probe");
    }

    @Test
    void githubEscapesItsSeparators() {
        Finding odd = Samples.named("missing-method", Severity.NOTE, "app.jar");
        assertThat(render(Format.GITHUB, Samples.at(odd, odd.subject().at("a,b:c%0A.java", 7), null)))
                .startsWith("::notice file=a%2Cb%3Ac%250A.java,line=7,title=missing-method::app.jar.")
                .hasLineCount(1);
        assertThat(render(Format.GITHUB, Samples.named("x", Severity.ERROR, "a%0Ab")))
                .contains("::a%250Ab");
    }

    @Test
    void githubSaysWhenNotAllBecomeAnnotations() {
        assertThat(Samples.render(Format.GITHUB, Samples.report(Collections.nCopies(10, HOLE)), false))
                .hasLineCount(10);
        assertThat(Samples.render(Format.GITHUB, Samples.report(Collections.nCopies(11, HOLE)), false))
                .startsWith("::notice title=iface-audit::GitHub annotates the first 10")
                .hasLineCount(12);
    }

    @Test
    void gitlabHasEveryRequiredField() throws IOException {
        JsonNode issue =
                new ObjectMapper().readTree(render(Format.GITLAB, HOLE)).get(0);
        assertThat(List.of("/check_name", "/fingerprint", "/severity", "/location/path", "/location/lines/begin"))
                .map(field -> issue.at(field).asText())
                .containsExactly("unimplemented-method", "f-Disk-flush", "critical", "com/acme/Disk.java", "12");
        assertThat(issue.get("description").asText()).startsWith(HOLE.message());
        assertThat(render(Format.GITLAB)).isEqualTo("[]\n");
    }

    @Test
    void markdownKeepsNamesAsText() {
        String name = "<img src=x> [a](b) *c* `d` e|f \\ &lt; _g_ @team #1 :smile: www.a.b http://c A$1 snake_case";
        assertThat(render(Format.MARKDOWN, Samples.named("missing-method", Severity.ERROR, name)))
                .contains("| &lt;img src=x&gt; \\[a\\](b) \\*c\\* &#96;d&#96; e\\|f \\\\ &amp;lt; `_g_` `@team` `#1`"
                        + " `:smile:` `www.a.b` `http://c` `A$1` snake_case |")
                .doesNotContain("<img", "[a](b)");
    }

    @Test
    void markdownFitsACommentAndKeepsTheWorst() {
        List<Finding> findings = new ArrayList<>();
        for (int jar = 0; jar < 500; jar++) {
            findings.add(Samples.named("missing-field", Severity.WARNING, "library-" + jar + ".jar"));
        }
        findings.add(HOLE);
        assertThat(Samples.render(Format.MARKDOWN, Samples.report(findings), false))
                .hasSizeLessThan(65_536)
                .contains(HOLE.message())
                .containsPattern("Shown: the worst \\d+ of 501");
        assertThat(Samples.render(Format.MARKDOWN, Samples.report(findings), true))
                .doesNotContain("Shown:");
    }

    @Test
    void sarifKeepsAlertsOnOneStandInApart() throws IOException {
        Finding onPom = Samples.at(HOLE, HOLE.subject().withStandIn(new Place("pom.xml", 9)), null);
        JsonNode results =
                new ObjectMapper().readTree(render(Format.SARIF, HOLE, onPom)).at("/runs/0/results");
        assertThat(results.get(0).findValuesAsText("primaryLocationLineHash")).isEmpty();
        assertThat(results.get(1).findValuesAsText("primaryLocationLineHash")).containsExactly(HOLE.fingerprint());
    }

    @Test
    void markdownSaysWhatToDoBeforeTheCallChain() {
        String section =
                Samples.render(Format.MARKDOWN, Samples.mixed(), false).split("### error `missing-method`", -1)[1];

        assertThat(section.split("###", -1)[0]).containsSubsequence("**What to do:**", "**Reached from:**");
    }

    private static String render(Format format, Finding... findings) {
        return Samples.render(format, Samples.report(List.of(findings)), false);
    }
}
