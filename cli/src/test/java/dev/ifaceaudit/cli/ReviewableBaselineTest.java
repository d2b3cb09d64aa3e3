package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewableBaselineTest {
    @TempDir
    Path folder;

    private StoredProgram program;
    private Path baseline;

    @BeforeEach
    void build() throws IOException {
        program = StoredProgram.writeTo(folder);
        baseline = folder.resolve("baseline.json");
    }

    @Test
    void hasOneSortedLineForEachErrorAndWarningAndAcceptsThem() throws IOException {
        JsonNode summary = scan(program.newLibrary(), "-f", "json", "--report", "baseline=" + baseline)
                .json()
                .get("summary");

        List<String> lines = Files.readAllLines(baseline).stream()
                .filter(line -> line.contains("fingerprint"))
                .toList();
        assertThat(summary.get("notes").asInt()).isPositive();
        assertThat(lines)
                .hasSize(summary.get("errors").asInt() + summary.get("warnings").asInt());
        assertThat(Files.readAllLines(baseline)).hasSize(lines.size() + 6);
        assertThat(lines)
                .allMatch(line -> line.matches(" +\\{\"severity\":\"(error|warning)\",\"rule\":.*\"message\":.*"));
        assertThat(new ObjectMapper().readTree(baseline.toFile()).findValues("subject"))
                .extracting(subject -> subject.get("class").asText())
                .isSorted();
        assertThat(scan(program.newLibrary(), "--baseline", baseline, "--fail-on", "warning")
                        .status())
                .isZero();
        assertThat(scan(program.newLibrary(), "--baseline", baseline, "--fail-on", "note")
                        .status())
                .isOne();
    }

    @Test
    void holdsNotesIfTheyGate() {
        scan(program.newLibrary(), "--fail-on", "note", "--report", "baseline=" + baseline);
        assertThat(scan(program.newLibrary(), "--baseline", baseline, "--fail-on", "note")
                        .status())
                .isZero();
    }

    @Test
    void staysTheSameAfterARebuildAndLosesWhatIsFixed() throws IOException {
        scan(program.newLibrary(), "--report", "baseline=" + baseline);
        String before = Files.readString(baseline);

        scan(
                Files.copy(
                        program.newLibrary(),
                        Files.createDirectories(folder.resolve("other")).resolve("lib-2.0.jar")),
                "--baseline",
                baseline,
                "--report",
                "baseline=" + baseline);
        assertThat(baseline).hasContent(before);

        scan(program.oldLibrary(), "--baseline", baseline, "--report", "baseline=" + baseline);
        assertThat(before).contains("missing-method");
        assertThat(baseline).content().contains("equals-without-hashcode").doesNotContain("missing-method");
    }

    @Test
    void keepsWhatWentUnchecked() {
        scan(program.newLibrary(), "--report", "baseline=" + baseline);
        Run.of("scan", program.app(), "--baseline", baseline, "--report", "baseline=" + baseline);
        assertThat(scan(program.newLibrary(), "--baseline", baseline).status()).isZero();
    }

    @Test
    void acceptsTheBreaksOfADiffThatItsConsumersMeet() {
        Path before = program.oldLibrary();
        Path after = program.newLibrary();
        assertThat(Run.of("diff", before, after, "--used-by", program.app(), "--report", "baseline=" + baseline)
                        .status())
                .isOne();

        assertThat(Run.of(
                                "diff",
                                before,
                                after,
                                "--used-by",
                                program.app(),
                                "--baseline",
                                baseline,
                                "--fail-on",
                                "warning")
                        .status())
                .isZero();
        assertThat(Run.of("diff", before, after, "--baseline", baseline).out()).contains("Pool.drain()");
    }

    private Run scan(Path library, Object... options) {
        return Run.of(Stream.concat(Stream.of("scan", program.app(), "-cp", library), Stream.of(options))
                .toArray());
    }
}
