package dev.ifaceaudit.reports;

import static dev.ifaceaudit.reports.HtmlSamples.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.reports.wording.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The HTML report as a reader meets it. Runs with {@code -Pbrowser}. */
@Tag("browser")
class HtmlBrowserTest {
    private static final String RULES = ".group .rule";
    private static final String ROWS = ".findings > li";

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void reset() {
        browser.reset();
    }

    @AfterEach
    void noScriptFailedAndNothingWasRefused() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void choosingAnEdgeListsItsFindingsAndChoosingItAgainListsAll() {
        browser.open(page(Samples.mixed()));
        browser.click(".edge[data-from='bind-2.0.jar']");
        assertThat(browser.visible(RULES)).containsExactly("missing-method", "missing-field");
        assertThat(browser.visible("#matches, #pair")).containsExactly("6 of 13 match", "bind-2.0.jar → core-1.0.jar");
        browser.click(".edge[aria-current]");
        assertThat(browser.visible("#matches, #pair")).containsExactly("13 in all");
        browser.click(".hub[data-jar='store-api-2.0.jar']");
        assertThat(browser.visible(RULES)).containsExactly("unimplemented-method");
    }

    @Test
    void filtersCombineAndClear() {
        browser.open(page(Samples.mixed()));
        browser.click("[name=jar] [value='app.jar']");
        assertThat(browser.visible(RULES)).containsExactly("unimplemented-method", "missing-dependency");
        browser.click("[name=severity][value=error]");
        assertThat(browser.visible(RULES)).containsExactly("missing-dependency");
        browser.click("[name=rule] [value=missing-field]");
        assertThat(browser.visible("#listing h2")).containsExactly("Nothing matches");
        browser.click("#clear");
        assertThat(browser.visible(RULES)).hasSize(4);
        assertThat(browser.visible("#listing h2")).containsExactly("Findings");
    }

    @Test
    void aDiffIsFilteredByState() {
        browser.open(page(DiffSamples.ofReleases("com.acme.Store")));
        browser.click("[name=state] [value=unchanged]");
        assertThat(browser.visible("#listing h2")).containsExactly("Breaks in the baseline", "Unchanged findings");
    }

    @Test
    void aSearchNeedsEveryWordAndLooksInHeadingsAndChains() {
        browser.open(page(Samples.mixed()));
        browser.press("/STEP11 core-1.0 reader");
        assertThat(browser.visible(ROWS)).singleElement().asString().startsWith("org.bind.Reader.read() calls");
        assertThat(browser.visible(".tally")).containsExactly("1 of 5");
    }

    @Test
    void theKeyboardReachesThePictureAndThenTheList() {
        browser.open(page(Samples.mixed()));
        browser.press(Browser.TAB + Browser.TAB);
        assertThat(browser.evaluate("document.activeElement.ariaLabel").asText())
                .isEqualTo("app.jar, 5 errors against store-api-2.0.jar");
        browser.press(Browser.ENTER);
        assertThat(browser.visible(":focus")).containsExactly("5 of 13 match");
        browser.press(Browser.TAB + Browser.ENTER);
        assertThat(browser.visible(":focus")).containsExactly("13 in all");
    }

    @Test
    void aRulesLinkOpensItsGuide() {
        browser.open(page(Samples.mixed()));
        assertThat(browser.visible(".guides p")).isEmpty();
        browser.click("a[href='#rule-unimplemented-method']");
        assertThat(browser.visible(".guides strong")).contains("Fix.");
    }

    /** The page is quick because it lays out little; that, unlike a time, is the same on every machine. */
    @Test
    void ofTenThousandFindingsFewAreLaidOutAndAllAreFound() {
        browser.open(page(HtmlSamples.large()));
        assertThat(browser.visible(ROWS)).hasSize(15);
        assertThat(browser.visible(".edge")).hasSize(20);
        browser.click(".more");
        assertThat(browser.visible("#group-1 " + ROWS)).hasSize(67);
        browser.press("/caller9999");
        assertThat(browser.visible(ROWS)).singleElement().asString().contains("Caller9999.run()");
        browser.click("#picture summary");
        assertThat(browser.visible(".edge")).hasSize(150);
    }

    @Test
    void withoutScriptsEverythingCanBeReadAndNoDeadControlShows() {
        browser.allowScripts(false);
        browser.open(page(Samples.mixed()));
        assertThat(browser.visible(ROWS)).hasSize(12);
        assertThat(browser.visible("button, input, select")).isEmpty();
        browser.click(".edge[data-from='bind-2.0.jar']");
        assertThat(browser.visible(":target .rule")).containsExactly("missing-method");
        browser.click(".group.note > summary");
        assertThat(browser.visible(ROWS)).hasSize(13);
    }

    @Test
    void theThemeFollowsTheSystemUntilItIsSwitched() {
        String background = "getComputedStyle(document.body).backgroundColor";
        browser.open(page(Samples.report(List.of())));
        String light = browser.evaluate(background).asText();
        browser.preferScheme("dark");
        assertThat(browser.evaluate(background).asText()).isNotEqualTo(light);
        browser.click("#theme");
        assertThat(browser.evaluate(background).asText()).isEqualTo(light);
    }

    @Test
    void longNamesDoNotWidenANarrowScreen() throws IOException {
        browser.setWidth(340);
        for (String html : HtmlSamples.ofEveryKind("org.example." + "Long".repeat(30))) {
            browser.open(html);
            assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                    .isLessThanOrEqualTo(340);
        }
    }

    @Test
    void theMatrixIsSearchedAndNarrowedToGaps() throws IOException {
        browser.open(HtmlSamples.overview("Disk", 12));
        browser.click("[type=checkbox]");
        assertThat(browser.visible("[scope=row], td")).containsExactly("Disk0", "missing");
        browser.click("[type=checkbox]");
        browser.click("[type=search]");
        browser.press("disk1");
        assertThat(browser.visible("[scope=row]")).containsExactly("Disk1", "Disk10", "Disk11");
        browser.open(HtmlSamples.overview("Disk", 2));
        browser.click("[type=checkbox]");
        assertThat(browser.visible("thead code, td")).containsExactly("Disk0", "missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"</script></title><u>", "<!--<script>", "\" data-odd='&lt;", "a\u202eb\0\n"})
    void namesStayText(String name) throws IOException {
        for (String html : HtmlSamples.ofEveryKind(name)) {
            browser.open(html);
            assertThat(browser.evaluate("document.querySelectorAll('body script, u, [data-odd]').length")
                            .asInt())
                    .isZero();
            assertThat(browser.visible("main")).singleElement().asString().contains(Printable.of(name));
            assertThat(browser.visible("footer")).hasSize(1);
        }
        browser.open(HtmlSamples.ofEveryKind(name).get(0));
        browser.click(".edge");
        assertThat(browser.visible("#matches")).containsExactly("1 of 2 match");
    }

    @Test
    void thePolicyRefusesAScriptThatIsNotThePagesOwn() {
        browser.open(page(Samples.mixed()).replace("<main>", "<main><script>document.title = 'ran'</script>"));
        assertThat(browser.evaluate("document.title").asText()).startsWith("app.jar");
        assertThat(browser.complaints()).singleElement().asString().contains("Content Security Policy");
    }

    @Test
    void whatIsUnchangedHasItsOwnBox() {
        browser.open(page(DiffSamples.ofReleases("com.acme.Store")));

        browser.click("[name=severity][value=error]");
        assertThat(browser.visible("#listing h2"))
                .contains("Unchanged findings")
                .doesNotContain("New findings");
        browser.click("[name=severity][value=unchanged]");
        assertThat(browser.visible("#listing h2")).contains("Fixed findings").doesNotContain("Unchanged findings");
    }
}
