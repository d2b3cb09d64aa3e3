package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.PomEdit;
import dev.ifaceaudit.testdata.field.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A team's service, and the one-line edits of its POMs that break it. */
@Tag("field")
class ServiceFieldTest {
    @TempDir
    static Path compiled;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() {
        Service.compiledIn(compiled);
    }

    static List<PomEdit> edits() {
        return Cases.serviceEdits();
    }

    @Test
    void uneditedItIsGreen() {
        new FieldProject(copy().pom()).scan().printedAs("service").assertGreen();
    }

    @ParameterizedTest
    @MethodSource("edits")
    void theEditedLineIsTheOneCauseOfEveryError(PomEdit edit) throws IOException {
        Service service = copy();
        int line = edit.applyTo(folder);
        Path baseline = folder.resolve("baseline.json");
        List<String> options = new ArrayList<>(FieldProject.options());
        options.add("--report=baseline=" + baseline);

        FieldScan scan =
                FieldScan.of(List.of(service.pom()), List.of(), options).printedAs("service, " + edit);

        assertThat(scan.status()).isOne();
        assertHasALineForEachFinding(baseline, scan);
        JsonNode causes = scan.report().required("causes");
        assertThat(causes).hasSize(1);
        JsonNode cause = causes.required(0);
        assertThat(cause.path("path").asText() + ":" + cause.path("line"))
                .as(cause.toString())
                .isEqualTo(edit.pom() + ":" + line);
        assertThat(scan.findings("error")).map(error -> error.path("cause")).containsOnly(cause.required("id"));
    }

    @Test
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void uneditedItRuns() {
        Finished run = copy().run();

        assertThat(run.status()).as(run.output()).isZero();
        assertThat(run.output()).contains("first;1250", "workbook: ", "invoice: /first", "api: ");
    }

    @ParameterizedTest
    @MethodSource("edits")
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void editedItDies(PomEdit edit) {
        Service service = copy();
        edit.applyTo(folder);

        Finished run = service.run();

        assertThat(run.status()).as(run.output()).isNotZero();
        assertThat(run.output()).contains("java.lang." + edit.jvmError());
    }

    private Service copy() {
        return new Service(compiled).copyTo(folder);
    }

    private static void assertHasALineForEachFinding(Path baseline, FieldScan scan) throws IOException {
        List<String> fingerprints = scan.findings().stream()
                .filter(finding -> !finding.required("severity").asText().equals("note"))
                .map(finding -> finding.required("fingerprint").asText())
                .toList();
        List<String> lines = Files.readAllLines(baseline);
        assertThat(fingerprints).allMatch(fingerprint -> lines.stream().anyMatch(line -> line.contains(fingerprint)));
        int frame = 10;
        assertThat(lines).hasSizeBetween(fingerprints.size(), fingerprints.size() + frame);
    }
}
