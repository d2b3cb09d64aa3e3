package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final Classes APP = Classes.compile("""
            package shop;
            public interface Plugin { void start(String name); int size(); }
            class Copies { public Copies copy() { return this; } public void start(Object name) {} }
            """);
    private static final String CONTRACTS = """
            contracts:
              starts:
                requires: [public new(), static void main(), void start(String name), String toString()]
                optional: [void stop()]
              sized: {requires: [int size()]}
              both: {all-of: [starts, sized]}
              alike: {like: shop.Plugin}
              closes: {implements: [java.lang.AutoCloseable], all-of: [sized]}
              loose: {requires: [void start(..)]}
              copies: {requires: [Self copy()]}
              marked: {requires: ["@Deprecated int size()"]}
            """;

    @TempDir
    Path folder;

    private Path app;
    private Path config;

    @BeforeEach
    void buildFiles() throws IOException {
        app = APP.jar(folder.resolve("app.jar"));
        config = Files.writeString(folder.resolve("contracts.yml"), CONTRACTS);
    }

    @ParameterizedTest
    @CsvSource({
        "Plugin, starts, subtype",
        "starts, Plugin, supertype",
        "both, Plugin, equal",
        "both, alike, equal",
        "starts, sized, disjoint",
        "closes, both, overlapping",
        "closes, AutoCloseable, subtype",
        "starts, loose, subtype",
        "Plugin, loose, subtype",
        "Copies, copies, subtype",
        "Plugin, copies, disjoint",
        "marked, sized, subtype",
        "Plugin, marked, overlapping"
    })
    void aContractIsComparedByTheInstanceMembersThatItRequires(String a, String b, String relation) throws IOException {
        assertThat(json(a, b).get("relation").asText()).isEqualTo(relation);
    }

    @Test
    void jsonListsMembersByNameAndDescriptor() throws IOException {
        JsonNode json = json("Copies", "both");
        assertThat(json.get("schemaVersion").asInt()).isOne();
        assertThat(json.get("kind").asText()).isEqualTo("compare");
        assertThat(json.get("shared")).hasToString("[\"start(Ljava/lang/String;)V\"]");
        assertThat(json.get("onlyA")).hasToString("[\"copy()Lshop/Copies;\"]");
        assertThat(json.get("onlyB")).hasToString("[\"size()I\"]");
        assertThat(json.at("/oneWay/0/standsIn").asText()).isEqualTo("a");
    }

    @Test
    void thePolicyIsAnOption() {
        assertThat(Run.of("compare", "Copies", "Plugin", app).out()).startsWith("overlapping");
        assertThat(Run.of("compare", "Copies", "Plugin", app, "--policy", "exact")
                        .out())
                .startsWith("disjoint");
        Run.of("compare", "Copies", "Plugin", app, "--policy", "loose").assertFailed(2, "exact, compatible, lenient");
    }

    @Test
    void aMistypedNameMayHaveMeantAContract() {
        Run.of("compare", "Plugin", "strats", app, "--config", config).assertFailed(2, "did you mean 'starts'?");
        Run.of("compare", "Plugin", app).assertFailed(2, "INPUT");
    }

    private JsonNode json(String a, String b) throws IOException {
        Run run = Run.of("compare", a, b, app, "--config", config, "-f", "json");
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out());
    }
}
