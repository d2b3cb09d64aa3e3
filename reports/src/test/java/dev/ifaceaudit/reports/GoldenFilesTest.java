package dev.ifaceaudit.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.reports.rules.RuleGuide;
import dev.ifaceaudit.reports.rules.RulePages;
import dev.ifaceaudit.reports.wording.Resources;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pins whole reports. With {@code -Dgolden.update}, rewrites the files instead; review the difference. */
class GoldenFilesTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    @Test
    void text() throws IOException {
        assertMatches(GOLDEN.resolve("scan.txt"), Samples.render(Format.TEXT, Samples.mixed(), false));
    }

    @Test
    void verboseText() throws IOException {
        assertMatches(GOLDEN.resolve("scan-verbose.txt"), Samples.render(Format.TEXT, Samples.mixed(), true));
    }

    @Test
    void json() throws IOException {
        String json = Samples.render(Format.JSON, oneOfEachRule(), false);
        assertMatches(GOLDEN.resolve("scan.json"), json.replace('"' + Tool.version() + '"', "\"VERSION\""));
    }

    @Test
    void diffText() throws IOException {
        assertMatches(
                GOLDEN.resolve("diff.txt"),
                Samples.render(Format.TEXT, DiffSamples.ofReleases("com.acme.Store"), false));
    }

    @Test
    void diffJson() throws IOException {
        String json = Samples.render(Format.JSON, DiffSamples.forConsumer("com.acme.Store"), false);
        assertMatches(GOLDEN.resolve("diff.json"), json.replace('"' + Tool.version() + '"', "\"VERSION\""));
    }

    /** The rules before them are the text that the manual pins. */
    @Test
    void sarifResults() throws IOException {
        String sarif = Samples.render(Format.SARIF, oneOfEachRule(), false);
        assertMatches(GOLDEN.resolve("sarif-results.txt"), sarif.substring(sarif.indexOf("      \"invocations\"")));
    }

    @Test
    void manualOfRulesIsUpToDate() throws IOException {
        assertMatches(Path.of("../docs/rules.md"), manualOfRules());
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void everyRuleIsExplained(Rule rule) {
        RuleGuide guide = RuleGuide.of(rule);
        assertThat(guide.markdown())
                .containsSubsequence("**Why it fails.**", "**Example.**", "**Fix.**", "**When to ignore it.**");
        assertThat(guide.description()).startsWith("Finds ").hasSizeLessThan(1024);
    }

    private static ScanReport oneOfEachRule() {
        Map<String, Finding> first = new LinkedHashMap<>();
        Samples.mixed().findings().forEach(finding -> first.putIfAbsent(finding.rule(), finding));
        return Samples.report(List.copyOf(first.values()));
    }

    private static void assertMatches(Path golden, String actual) throws IOException {
        if (System.getProperty("golden.update") != null) {
            Files.createDirectories(golden.getParent());
            Files.writeString(golden, actual);
        }
        assertThat(actual).as("%s; -Dgolden.update rewrites it", golden).isEqualTo(Files.readString(golden));
    }

    /** The text of {@code docs/rules.md}. */
    private static String manualOfRules() {
        StringBuilder text = new StringBuilder(Resources.read(RulePages.class, "manual-introduction.md"));
        text.append("\n| Rule | Severity | Finds |\n|---|---|---|\n");
        for (Rule rule : Rule.values()) {
            text.append("| [`" + rule.id() + "`](#" + rule.id() + ") | ")
                    .append(rule.defaultSeverity().id() + " | " + rule.summary() + " |\n");
        }
        for (Rule rule : Rule.values()) {
            text.append("\n## " + rule.id() + "\n\n" + RuleGuide.of(rule).markdown() + "\n");
        }
        return text.toString();
    }
}
