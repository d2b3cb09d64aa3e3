package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SeverityPolicyTest {
    private static final List<String> IDS =
            SeverityPolicy.DEFAULT.excuses().stream().map(Excuse::id).toList();

    @Test
    void idsAreDistinctAndInKebabCase() {
        assertThat(IDS).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z0-9]+(-[a-z0-9]+)*"));
    }

    @Test
    void manualHasARowForEachExcuseInTheirOrder() throws IOException {
        String page = Files.readString(Path.of("../docs/excuses.md"));
        String section = page.substring(page.indexOf("\n## Excuses\n"), page.indexOf("\n## Guards\n"));
        assertThat(Pattern.compile("^\\| `([^`]+)` \\|", Pattern.MULTILINE)
                        .matcher(section)
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyElementsOf(IDS);
    }

    @Test
    void findingCarriesTheIdAndTheReason() {
        Classes app = Classes.compile(
                List.of(Classes.compile("public class Api { public static void go() {} }")),
                "class Main { void run() { try { Api.go(); } catch (LinkageError e) {} } }");
        Explanation explanation =
                Audit.of(app, Classes.compile("public class Api {}")).only().explanation();
        assertThat(explanation.lowered().id()).isEqualTo("caught");
        assertThat(explanation.lowered().reason()).isEqualTo("the code catches NoSuchMethodError");
    }

    @Test
    void misplacedOwnClassThatNothingNamesIsAWarning() {
        Classes app = Classes.compile("class Main {}");
        assertThat(Audit.of(app.with("old/Main.class", app.bytes("Main"))).verdicts("unused-class-name"))
                .containsExactly("warning unreadable-class old.Main");
    }
}
