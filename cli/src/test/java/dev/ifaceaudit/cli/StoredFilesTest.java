package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.StoredProgram.CONFIGURATION;
import static dev.ifaceaudit.cli.StoredProgram.FILES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that release 0.1.0 (commit 35dc14f) read and wrote. Users keep such files for years: never regenerate them. */
class StoredFilesTest {
    private static StoredProgram program;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        program = StoredProgram.writeTo(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan.json", "scan-with-states.json", "coordinates.json", "used-by.json"})
    void aReportOpensWithEveryFieldOfEveryFinding(String name) throws IOException {
        JsonNode stored = stored(name);
        JsonNode reread = Run.of("diff", FILES.resolve(name), FILES.resolve(name), "-f", "json")
                .json();

        assertThat(open(stored)).isNotEmpty();
        assertThat(open(reread)).containsAll(open(stored));
        assertThat(reread.get("ownCode")).isEqualTo(stored.get("ownCode"));
        assertThat(reread.at("/summary/libraryClasses")).isEqualTo(stored.at("/summary/libraryClasses"));
    }

    @Test
    void theConfigurationMeansWhatItDid() throws IOException {
        JsonNode now = scan("-f", "json").json();

        assertThat(verdicts(now)).containsAll(verdicts(stored("scan.json"))).noneMatch(it -> it.contains("Legacy"));
        assertThat(now.at("/summary/ignored").asInt()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan.json", "scan-with-states.json"})
    void aBaselineAcceptsAllOfItsFindings(String name) {
        Run run = scan("--baseline", FILES.resolve(name), "-f", "json");

        assertThat(run.json().at("/summary/unchanged").asInt()).isEqualTo(15);
        assertThat(run.status()).isZero();
        assertThat(scan().status()).isOne();
    }

    @Test
    void theBaselineOfADiffAcceptsItsBreaks() {
        assertThat(diff().status()).isOne();
        assertThat(diff("--baseline", FILES.resolve("diff.json")).status()).isZero();

        Object[] usedBy = {"--used-by", program.app(), "--config", CONFIGURATION};
        assertThat(diff(usedBy).status()).isOne();
        assertThat(diff(join(usedBy, "--baseline", FILES.resolve("used-by.json")))
                        .status())
                .isZero();
    }

    private static Run scan(Object... options) {
        Object[] scan = {"scan", program.app(), "-cp", program.newLibrary(), "--config", CONFIGURATION};
        return Run.of(join(scan, options));
    }

    private static Run diff(Object... options) {
        Object[] diff = {"diff", program.oldLibrary(), program.newLibrary(), "--fail-on", "warning"};
        return Run.of(join(diff, options));
    }

    private static Object[] join(Object[] first, Object... rest) {
        return Stream.concat(Stream.of(first), Stream.of(rest)).toArray();
    }

    private static JsonNode stored(String name) throws IOException {
        return new ObjectMapper().readTree(FILES.resolve(name).toFile());
    }

    /** Without what each run works out anew: the state, and the place in the repository. */
    private static List<ObjectNode> open(JsonNode report) {
        List<ObjectNode> findings = new ArrayList<>();
        for (JsonNode finding : report.required("findings")) {
            ObjectNode copy = finding.deepCopy();
            copy.withObjectProperty("subject").remove(List.of("path", "dependency"));
            if (!finding.path("state").asText().equals("fixed")) {
                findings.add(copy.without("state"));
            }
        }
        return findings;
    }

    private static List<String> verdicts(JsonNode report) {
        return report.required("findings")
                .valueStream()
                .map(it -> it.get("fingerprint") + " " + it.get("severity") + " " + it.at("/subject/class"))
                .toList();
    }
}
