package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Suite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real programs under the agent: they end as they do without it, and it finds real bugs alone. */
@Tag("field")
@EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
class AgentFieldTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#suites")
    void aPublishedSuiteEndsAsItDoesAlone(Suite suite) {
        List<Object> code = List.of(suite.jar());

        Finished alone = Finished.run(suite.command(List.of()), folder.resolve("alone"));
        Finished watched = Finished.run(suite.command(List.of(prepare(code))), folder.resolve("watched"));

        System.out.println(suite + ": " + Suite.outcomeOf(alone).subList(0, 12));
        assertThat(Suite.outcomeOf(watched)).isEqualTo(Suite.outcomeOf(alone));
        assertThat(observed(code).json().get("findings"))
                .filteredOn(finding -> finding.get("rule")
                        .asText()
                        .matches("(hashcode|comparison|iterator|stream|collection)-protocol"))
                .filteredOn(finding -> !finding.get("severity").asText().equals("note"))
                .map(finding -> finding.at("/subject/class").asText())
                .hasSameElementsAs(suite.bugs());
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#healthy")
    void aHealthyProgramRunsAndIsGreen(Application application) {
        Path classes = application.compileInto(folder.resolve("classes"));
        List<Path> jars = Maven.jars(application.jars());
        List<Object> code = new ArrayList<>(List.of(classes, "-cp", Programs.classPath(jars)));
        code.addAll(application.options());
        List<String> options = new ArrayList<>(application.options());
        options.add(prepare(code));

        Finished program = Programs.run(Application.MAIN_CLASS, classes, jars, options, folder);

        assertThat(program.status()).as(program.output()).isZero();
        Run report = observed(code);
        assertThat(report.status()).as(report.err()).isZero();
    }

    private String prepare(List<Object> code) {
        Run run = Run.of(Stream.concat(Stream.of("agent", folder.resolve("agent")), code.stream())
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().strip();
    }

    private Run observed(List<Object> code) {
        return Run.of(
                Stream.concat(Stream.of("scan", "--observed", folder.resolve("agent"), "-f", "json"), code.stream())
                        .toArray());
    }
}
