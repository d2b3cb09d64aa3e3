package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.field.BrokenLaw;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("field")
class LawsFieldTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#laws")
    void theBrokenReleaseIsFlagged(BrokenLaw law) throws Exception {
        Run run = run(law, law.broken());

        assertThat(run.status()).as(run.err()).isOne();
        assertThat(breaches(run)).singleElement().satisfies(breach -> {
            assertThat(breach.required("rule").asText()).isEqualTo(law.rule());
            assertThat(breach.required("severity").asText()).isEqualTo("warning");
            assertThat(breach.at("/subject/class").asText()).isEqualTo(law.subjectClass());
            assertThat(breach.at("/subject/member").asText()).isEqualTo(law.subjectMember());
            assertThat(breach.at("/subject/line").asInt()).isPositive();
        });
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#laws")
    void theFixedReleaseIsQuiet(BrokenLaw law) throws Exception {
        Run run = run(law, law.fixed());

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(breaches(run)).isEmpty();
        assertThat(run.json().at("/observed/jvms").asInt()).isOne();
    }

    private Run run(BrokenLaw law, List<String> coordinates) throws Exception {
        List<Path> jars = Maven.jars(coordinates);
        Path classes = Programs.compile(law.program(), jars, folder.resolve("classes"));
        String libraries = Programs.classPath(jars);
        return Forked.finish(
                Forked.command(
                        List.of(),
                        Main.class,
                        "run",
                        classes,
                        "-cp",
                        libraries,
                        "-f",
                        "json",
                        "--fail-on",
                        "warning",
                        "--",
                        Forked.JAVA,
                        "-cp",
                        classes + File.pathSeparator + libraries,
                        "Main"),
                folder);
    }

    private static List<JsonNode> breaches(Run run) {
        return run.json()
                .required("findings")
                .valueStream()
                .filter(finding -> finding.has("clause"))
                .toList();
    }
}
