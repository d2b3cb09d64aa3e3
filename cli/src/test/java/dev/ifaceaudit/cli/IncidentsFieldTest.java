package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Incident;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("field")
class IncidentsFieldTest {
    /** Applications that work hold the very same references, so the policy keeps these below error. */
    private static final Map<String, String> BELOW_ERROR =
            Map.of("jjwt-jaxb-removed", "warning", "boot27-logback14-binder", "note");

    /** Only a compiler or a container gets to these faults, by reflection. */
    private static final Set<String> MISSED = Set.of("lombok11818-jdk17-processor", "problem-web-boot3-servlet");

    @BeforeAll
    static void fetch() {
        Cases.fetchAll();
    }

    @Test
    void atLeast38IncidentsAreHeldToAnError() {
        assertThat(Cases.incidents().size() - BELOW_ERROR.size() - MISSED.size())
                .isGreaterThanOrEqualTo(38);
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#incidents")
    void reportsTheCrashUntilItIsFixed(Incident incident, @TempDir Path classes) {
        incident.compileInto(classes);
        String severity = BELOW_ERROR.getOrDefault(incident.name(), "error");

        FieldScan broken = FieldScan.of(classes, incident.broken()).printedAs(incident + ", broken");
        if (!MISSED.contains(incident.name())) {
            assertThat(broken.findings(severity)).as(incident.source()).anyMatch(finding -> isCrash(finding, incident));
            if (severity.equals("error")) {
                assertThat(broken.status()).isOne();
            }
        }

        FieldScan fixed = FieldScan.of(classes, incident.fixed()).printedAs(incident + ", fixed");
        assertThat(fixed.findings()).noneMatch(finding -> isCrash(finding, incident));
        fixed.assertGreen();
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
