package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Incident;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.PomEdit;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Service;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Has {@code fix --apply} edit each crashing project. The real Maven then resolves it, and a JVM is the judge. */
@Tag("field")
class FixFieldTest {
    private static final Set<String> LEFT_ALONE = Set.of(
            // A scan has no error in these, so there is nothing to search for.
            "jjwt-jaxb-removed",
            "boot27-logback14-binder",
            "lombok11818-jdk17-processor",
            // Every later validator needs JAXB or an expression language, which no POM brings.
            "validator4-api11",
            // No POM names the artifact that is absent.
            "logback-ext-spring-bare-pom");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#projects")
    void theProgramRunsOnceItsProjectIsFixed(Incident incident) {
        JsonNode report = fix(incident.projectIn(folder), incident.name());

        assertThat(report.required("applied").asBoolean()).isEqualTo(!LEFT_ALONE.contains(incident.name()));
        if (report.required("applied").asBoolean()) {
            Finished run = Programs.run(
                    "Main", folder.resolve("target/classes"), Maven.classPathOf(folder), List.of(), folder);
            assertThat(run.status()).as(run.output()).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#serviceEdits")
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void eachEditOfTheServiceGetsARepairOfOneOrTwoLines(PomEdit edit) {
        Service service = Service.compiledIn(folder);
        edit.applyTo(folder);

        JsonNode repair = fix(service.pom(), "service, " + edit).at("/repairs/0");

        assertThat(repair.required("remainingErrors").asInt()).isZero();
        List<String> diff =
                repair.required("diff").valueStream().map(JsonNode::asText).toList();
        assertThat(diff).filteredOn(line -> line.startsWith("- ")).hasSizeLessThanOrEqualTo(2);
        assertThat(diff).filteredOn(line -> line.startsWith("+ ")).hasSizeLessThanOrEqualTo(2);
        Finished run = service.run();
        assertThat(run.status()).as(run.output()).isZero();
    }

    private static JsonNode fix(Path pom, String name) {
        List<Object> arguments = new ArrayList<>(List.of("fix", pom, "--apply", "-f", "json"));
        arguments.addAll(FieldProject.options());
        JsonNode report = Run.in(System.getenv(), false, arguments.toArray()).json();
        System.out.println(name + ": " + report.at("/search/candidates") + " candidates; "
                + String.join(" ", report.at("/repairs/0/edits").findValuesAsText("message")));
        return report;
    }
}
