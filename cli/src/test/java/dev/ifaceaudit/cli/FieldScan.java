package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A scan of real jars as a script sees it: the exit code and the JSON report. */
record FieldScan(int status, JsonNode report) {

    static FieldScan of(List<Path> inputs, List<Path> classPath, List<String> options) {
        List<Object> arguments = new ArrayList<>(List.of("scan", "--format", "json"));
        arguments.addAll(inputs);
        arguments.addAll(options);
        if (!classPath.isEmpty()) {
            arguments.addAll(List.of("--classpath", Programs.classPath(classPath)));
        }
        Run run = Run.withAndWithoutCache(arguments.toArray());
        assertThat(run.status()).as(run.err()).isIn(0, 1);
        try {
            return new FieldScan(run.status(), new ObjectMapper().readTree(run.out()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static FieldScan of(Path input, List<String> coordinates) {
        return of(List.of(input), Maven.jars(coordinates), List.of());
    }

    /** The roots as inputs, and the rest as the class path. */
    static FieldScan ofRoots(Application application) {
        return of(Maven.jars(application.roots()), Maven.jars(application.libraries()), application.options());
    }

    List<JsonNode> findings() {
        return report.required("findings").valueStream().toList();
    }

    List<JsonNode> findings(String severity) {
        return findings().stream()
                .filter(finding -> finding.required("severity").asText().equals(severity))
                .toList();
    }

    /** Prints the totals, which docs/field-results.md quotes. */
    FieldScan printedAs(String name) {
        System.out.println(name + ": exit " + status + " " + report.required("summary"));
        return this;
    }

    void assertGreen() {
        assertThat(findings("error")).isEmpty();
        assertThat(status).isZero();
    }
}
