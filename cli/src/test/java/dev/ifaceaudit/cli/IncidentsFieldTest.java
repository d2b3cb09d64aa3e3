package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Incident;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("field")
class IncidentsFieldTest {
    private static final Map<String, String> BELOW_ERROR = Map.of(
            // Applications that work hold the very same references.
            "jjwt-jaxb-removed", "warning",
            "boot27-logback14-binder", "note");

    /** Only a compiler gets to this fault, by reflection. */
    private static final Set<String> MISSED = Set.of("lombok11818-jdk17-processor");

    /** The rule of the errors that remain: Hadoop 2.6 uses the JDK's internals, on branches that the program does not take. */
    private static final Map<String, String> RED_ONCE_FIXED = Map.of("hadoop26-guava19-stopwatch", "illegal-access");

    @BeforeAll
    static void fetch() {
        Cases.fetchAll();
    }

    @Test
    void atLeast54IncidentsAreHeldToAnError() {
        assertThat(Cases.incidents().size() - BELOW_ERROR.size() - MISSED.size())
                .isGreaterThanOrEqualTo(54);
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#projects")
    void reportsTheCrashOfAProject(Incident incident, @TempDir Path folder) {
        FieldProject project = new FieldProject(incident.projectIn(folder));

        assertHasClassPath(project, incident.resolved());
        assertReportsCrash(project.scan().printedAs(incident + ", project"), incident);
    }

    /** Where the project has the same jars, a second scan would show little. */
    static Stream<Incident> withJarsOfTheirOwn() {
        return Cases.incidents().stream()
                .filter(each -> !each.hasProject() || !Set.copyOf(each.broken()).containsAll(each.resolved()));
    }

    @ParameterizedTest
    @MethodSource("withJarsOfTheirOwn")
    void reportsTheCrashOnAListOfJars(Incident incident, @TempDir Path classes) {
        FieldScan scan = FieldScan.of(incident.compileInto(classes), incident.broken());

        assertReportsCrash(scan.printedAs(incident + ", jars"), incident);
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#incidents")
    void isGreenOnceFixed(Incident incident, @TempDir Path folder) {
        FieldScan fixed;
        if (incident.hasFixedProject()) {
            FieldProject project = new FieldProject(incident.fixedProjectIn(folder));
            assertHasClassPath(project, incident.fixed());
            fixed = project.scan();
        } else {
            fixed = FieldScan.of(incident.compileInto(folder), incident.fixed());
        }

        assertThat(fixed.printedAs(incident + ", fixed").findings()).noneMatch(finding -> isCrash(finding, incident));
        if (RED_ONCE_FIXED.containsKey(incident.name())) {
            assertThat(fixed.findings("error"))
                    .extracting(finding -> finding.required("rule").asText())
                    .containsOnly(RED_ONCE_FIXED.get(incident.name()));
        } else {
            fixed.assertGreen();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#incidents")
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void diesOnAJvmUntilItIsFixed(Incident incident, @TempDir Path folder) {
        Path classes = incident.compileInto(folder.resolve("classes"));

        Finished broken = Programs.run("Main", classes, Maven.jars(incident.resolved()), List.of(), folder);
        assertThat(broken.status()).as(broken.output()).isNotZero();
        assertThat(broken.output()).contains(incident.jvmError());

        Finished fixed = Programs.run("Main", classes, Maven.jars(incident.fixed()), List.of(), folder);
        assertThat(fixed.status()).as(fixed.output()).isZero();
    }

    private static void assertHasClassPath(FieldProject project, List<String> mavens) {
        assertThat(project.read().modules())
                .singleElement()
                .satisfies(module ->
                        assertThat(module.classPath().stream().skip(1)).containsExactlyElementsOf(Maven.jars(mavens)));
    }

    private static void assertReportsCrash(FieldScan scan, Incident incident) {
        if (MISSED.contains(incident.name())) {
            return;
        }
        String severity = BELOW_ERROR.getOrDefault(incident.name(), "error");
        assertThat(scan.findings(severity)).as(incident.source()).anyMatch(finding -> isCrash(finding, incident));
        if (severity.equals("error")) {
            assertThat(scan.status()).isOne();
        }
    }

    private static boolean isCrash(JsonNode finding, Incident incident) {
        // This rule sums up a package, and so names no error.
        boolean summary = finding.required("rule").asText().equals("optional-dependency");
        return (summary || incident.jvmError().equals(finding.path("jvmError").textValue()))
                && incident.subjectClass().equals(finding.at("/subject/class").textValue())
                && incident.targetClass().equals(finding.at("/target/class").textValue())
                && (incident.targetMember() == null
                        || incident.targetMember()
                                .equals(finding.at("/target/member").textValue()));
    }
}
