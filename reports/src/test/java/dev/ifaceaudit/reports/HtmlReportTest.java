package dev.ifaceaudit.reports;

import static dev.ifaceaudit.reports.HtmlSamples.clash;
import static dev.ifaceaudit.reports.HtmlSamples.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the markup says. {@link HtmlBrowserTest} has what the page does. */
class HtmlReportTest {
    @Test
    void causesComeWorstFirstWithAdviceAndChains() {
        String html = page(Samples.mixed());
        assertThat(texts(html, "h1")).containsExactly("10 errors from 2 causes");
        assertThat(texts(html, "h3"))
                .containsExactly(
                        "unimplemented-method app.jar disagrees with store-api-2.0.jar in 5 places",
                        "missing-method bind-2.0.jar disagrees with core-1.0.jar in 5 places",
                        "missing-dependency app.jar needs packages that the class path lacks, in 2 places",
                        "missing-field bind-2.0.jar disagrees with core-1.0.jar in 1 place");
        assertThat(texts(html, "main").get(0))
                .containsSubsequence(
                        "2 own classes with a missing supertype",
                        "It fails with AbstractMethodError.",
                        "Recompile app.jar against store-api-2.0.jar.",
                        "com/acme/Disk.java:12 in app.jar",
                        "Reached in 9 steps",
                        "org.bind.Step8.run()",
                        "Lowered: a catch guards it");
    }

    @Test
    void theFileInTheRepositoryAndTheWayAJarArrivedAreGivenWhereKnown() {
        DependencyChain chain = new DependencyChain(
                Samples.jar("core-1.0.jar"), List.of("a:app:1", "a:core:1.0"), List.of(), List.of());
        assertThat(page(Samples.mixed()
                        .withLocations(it -> it.with(it.problem().withChainsAmong(List.of(chain))))
                        .withLocations(it -> Samples.at(
                                it,
                                it.subject()
                                        .at(
                                                "web/src/" + it.subject().source(),
                                                it.subject().line()),
                                it.target()))))
                .contains(">web/src/com/acme/Disk.java:12<", "core-1.0.jar arrives by a:app:1");
    }

    @Test
    void anEdgeCountsItsWorstFindingsAndTheBusiestJarIsTheHub() {
        List<Finding> findings = List.of(
                clash(1, "app", "a", Severity.ERROR),
                clash(2, "app", "b", Severity.ERROR),
                clash(3, "app", "b", Severity.ERROR),
                clash(4, "app", "app", Severity.ERROR),
                clash(5, "app", "b", Severity.NOTE),
                clash(6, "c", "b", Severity.NOTE),
                clash(7, "d", "b", Severity.ERROR).withState(State.FIXED));
        String html = page(Samples.report(findings));
        assertThat(matches(html, "aria-label=\"([^\"]*, \\d[^\"]*)\""))
                .containsExactly("b, 2 errors in app", "a, 1 error in app", "c, 1 note against b");
        assertThat(matches(html, "data-jar=\"([^\"]*)\"")).containsExactly("app", "b");
    }

    @Test
    void pastTheLimitOnlyTheLargestGroupIsCutAndThePageSaysSo() {
        Report report = Samples.report(IntStream.range(0, 20_100)
                .mapToObj(at -> clash(at, at < 20_000 ? "big" : "small", "core", Severity.ERROR))
                .toList());
        String html = page(report);
        assertThat(matches(html, "class=\"tally\">([^<]*)")).containsExactly("19,900", "100");
        assertThat(texts(html, "h1")).containsExactly("20,100 errors from 2 causes");
        assertThat(texts(html, "strong")).contains("The list leaves out 100 findings");
        assertThat(matches(Samples.render(Format.HTML, report, true), "<li (data-severity)"))
                .hasSize(20_100);
    }

    @Test
    void aDiffHasItsBreaksFirstAndItsVersion() {
        String html = page(DiffSamples.ofReleases("com.acme.Store"));
        assertThat(texts(html, "h1")).containsExactly("2 new breaks, and 1 new error in the code");
        assertThat(texts(html, "h2"))
                .containsSubsequence(
                        "Breaks",
                        "New findings",
                        "Breaks in the baseline",
                        "Harmless changes",
                        "Unchanged findings",
                        "Fixed findings");
        assertThat(texts(html, "main").get(0)).contains("Calls for a major version", "1 type compared only in part");
    }

    @Test
    void forAConsumerOnlyTheBreaksThatItMeetsCount() {
        String html = page(DiffSamples.forConsumer("com.acme.Store"));
        assertThat(texts(html, "h1").get(0)).startsWith("1 break for app.jar");
        assertThat(texts(html, "h3").get(0)).isEqualTo("method-removed com.acme.Store.flush() differs");
        assertThat(texts(html, "h2")).containsSubsequence("Breaks", "Breaks that are not met");
    }

    @Test
    void anEmptyReportSaysSoAndStillSaysWhatWentUnchecked() {
        String html = page(Samples.report(List.of()));
        assertThat(texts(html, "h[12]")).containsExactly("No errors or warnings", "Nothing to list");
        assertThat(html).contains("Unchecked:").doesNotContain("<form");
    }

    @Test
    void namesMakeNoMarkup() throws IOException {
        for (String html : HtmlSamples.ofEveryKind("</script><!--\"odd\u202e")) {
            assertThat(html)
                    .containsOnlyOnce("</script>")
                    .contains("&lt;/script&gt;&lt;!--&quot;odd\\u202e")
                    .doesNotContain("<!--", "\"odd", "\u202e");
        }
    }

    @Test
    void aPageRefersOnlyToItselfAndItsPolicyNamesItsOwnCode() throws IOException, NoSuchAlgorithmException {
        for (String html : HtmlSamples.ofEveryKind("Name")) {
            assertThat(html)
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe-", " src=", "url(", "@import", "://");
            for (String link : matches(html, "href=\"([^\"]*)\"")) {
                assertThat(html).containsOnlyOnce(link.replaceFirst("^#", " id=\"") + '"');
            }
            for (String tag : List.of("style", "script")) {
                byte[] source =
                        matches(html, "<" + tag + ">(.*?)</" + tag + ">").get(0).getBytes(UTF_8);
                String hash = Base64.getEncoder()
                        .encodeToString(MessageDigest.getInstance("SHA-256").digest(source));
                assertThat(html).contains(tag + "-src 'sha256-" + hash + "';");
            }
        }
    }

    @Test
    void whatIsUnchangedOrFixedIsNeitherDrawnNorCountedAsNew() {
        String html = page(Samples.report(List.of(
                clash(1, "app", "a", Severity.ERROR).withState(State.UNCHANGED),
                clash(2, "app", "a", Severity.ERROR).withState(State.UNCHANGED),
                clash(3, "app", "b", Severity.ERROR).withState(State.UNCHANGED),
                clash(4, "app", "b", Severity.WARNING).withState(State.NEW),
                clash(5, "app", "c", Severity.ERROR).withState(State.NEW),
                clash(6, "app", "c", Severity.ERROR).withState(State.FIXED),
                clash(7, "app", "d", Severity.ERROR).withState(State.UNCHECKED))));

        assertThat(matches(html, "class=\"fan (\\w+)")).containsExactly("error", "warning", "accepted");
        assertThat(matches(html, "class=\"count\">([^<]*)"))
                .containsExactly("1 error", "1 warning", "2 unchanged errors");
        assertThat(matches(html, "name=\"severity\"[^>]*>([^<]*)"))
                .containsExactly("1 error", "1 warning", "3 unchanged", "1 fixed", "1 unchecked");
    }

    private static List<String> texts(String html, String tag) {
        return matches(html, "<" + tag + ">(.*?)</" + tag + ">").stream()
                .map(inner -> inner.replaceAll("<[^>]*>", ""))
                .toList();
    }

    private static List<String> matches(String html, String regex) {
        return Pattern.compile(regex, Pattern.DOTALL)
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
