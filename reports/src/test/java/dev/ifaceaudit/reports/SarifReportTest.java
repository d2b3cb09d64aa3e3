package dev.ifaceaudit.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SarifReportTest {
    private static final Path SCHEMA =
            Path.of(System.getProperty("sarif.schema", "../../shared/sarif-schema-2.1.0.json"));

    @Test
    void isValidAgainstTheSchema() throws IOException {
        assumeTrue(Files.exists(SCHEMA), "-Dsarif.schema names the OASIS schema, which is not part of the project");
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_4)
                .getSchema(new ObjectMapper().readTree(SCHEMA.toFile()));
        assertThat(schema.validate(sarif(Samples.mixed().findings()))).isEmpty();
        assertThat(schema.validate(sarif(List.of()))).isEmpty();
        String diff = Samples.render(Format.SARIF, DiffSamples.ofReleases("com.acme.Store"), false);
        assertThat(schema.validate(new ObjectMapper().readTree(diff))).isEmpty();
        Finding hole = Samples.hole("Disk", "flush", "(Z)V", "flush(boolean)");
        Location related = hole.target().withStandIn(new Place("web app/pom.xml", 9));
        assertThat(schema.validate(sarif(List.of(Samples.at(hole, hole.subject(), related)))))
                .isEmpty();
        assertThat(schema.validate(sarif(List.of(at(Samples.type(null, null))))))
                .isEmpty();
        assertThat(schema.validate(new ObjectMapper().readTree("{\"version\": \"2.1.0\"}")))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "com/acme/Größe 1.java, 7, com/acme/Gr%C3%B6%C3%9Fe%201.java, 7",
        "/../../c:/A.java, 0, c%3A/A.java, 1",
        ", 7, app.jar, 1"
    })
    void everyResultHasARelativeLocation(String source, int line, String uri, int startLine) throws IOException {
        JsonNode place = sarif(List.of(at(Samples.type("A", "app.jar").inSource(source, line))))
                .at("/runs/0/results/0/locations/0/physicalLocation");
        assertThat(place.at("/artifactLocation/uri").asText()).isEqualTo(uri);
        assertThat(place.at("/region/startLine").asInt()).isEqualTo(startLine);
    }

    @Test
    void keepsNotesOnOwnCodeOnly() throws IOException {
        JsonNode results = sarif(List.of(
                        Samples.named("missing-field", Severity.NOTE, "lib.jar"),
                        Samples.named("missing-method", Severity.NOTE, "app.jar")))
                .at("/runs/0/results");
        assertThat(results.findValuesAsText("ruleId")).containsExactly("missing-method");
    }

    @Test
    void saysWhatItLeftOutPastTheLimit() throws IOException {
        JsonNode run = sarif(Collections.nCopies(5003, at(Samples.type("A", "app.jar"))))
                .at("/runs/0");
        assertThat(run.get("results").size()).isEqualTo(5000);
        assertThat(run.at("/invocations/0/toolExecutionNotifications/0/message/text")
                        .asText())
                .contains("left out 3");
    }

    private static Finding at(Location subject) {
        Explanation none = Samples.explanation(null, List.of(), List.of(), null);
        return Samples.finding("unreadable-class", Severity.ERROR, "f", "It is damaged", null, subject, null, none);
    }

    private static JsonNode sarif(List<Finding> findings) throws IOException {
        return new ObjectMapper().readTree(Samples.render(Format.SARIF, Samples.report(findings), false));
    }
}
