package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Incident;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.PomEdit;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

    /** Each fetches dozens of releases of a large stack. */
    private static final Set<String> LONG_SEARCHES =
            Set.of("hadoop26-guava19-stopwatch", "cloud-hoxton-boot24-metadata", "restassured43-groovy25");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#projects")
    void theProgramRunsOnceItsProjectIsFixed(Incident incident) {
        assumeTrue(Boolean.getBoolean(Cases.ALL) || !LONG_SEARCHES.contains(incident.name()));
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

    @Test
    void theReadmeShowsARealRun() throws IOException {
        Incident incident = Cases.projects().stream()
                .filter(each -> each.name().equals("jackson-yaml-snakeyaml2"))
                .findFirst()
                .orElseThrow();
        Path pom = incident.projectIn(folder);
        String readme = Files.readString(Path.of("../README.md"));
        int start = readme.indexOf("$ mvn compile");
        String shown = readme.substring(start, readme.indexOf("```\n", start));

        assertThat((run("scan", pom).out() + run("fix", pom, "--apply").out()).lines())
                .containsSubsequence(shown.lines()
                        .filter(line -> !line.equals("...") && !line.startsWith("$ "))
                        .toList());
    }

    private static Run run(Object... arguments) {
        return Run.in(
                System.getenv(),
                false,
                Stream.concat(Stream.of(arguments), FieldProject.options().stream())
                        .toArray());
    }

    private static JsonNode fix(Path pom, String name) {
        JsonNode report = run("fix", pom, "--apply", "-f", "json").json();
        System.out.println(name + ": " + report.at("/search/candidates") + " candidates; "
                + String.join(" ", report.at("/repairs/0/edits").findValuesAsText("message")));
        return report;
    }
}
