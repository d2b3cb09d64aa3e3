package dev.ifaceaudit.pipeline.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Contract;
import dev.ifaceaudit.config.Level;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.failure.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the published JSON Schema, the reader and the manual's examples in step. */
class SchemaTest {
    private static final Path DOCS = Path.of("../docs");
    private static final Pattern EXAMPLE = Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL);
    private static final ObjectMapper YAML = new YAMLMapper();

    private static JsonNode source;
    private static Schema schema;

    @BeforeAll
    static void readSchema() throws IOException {
        source = new ObjectMapper()
                .readTree(DOCS.resolve("iface-audit.schema.json").toFile());
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(source);
    }

    @Test
    void hasTheKeysOfTheReaderAndNoOthers() {
        assertKeys("", ConfigurationReader.KEYS);
        assertKeys("/properties/rules", ConfigurationReader.ruleIds());
        assertKeys("/properties/api", ConfigurationReader.API_KEYS);
        assertKeys("/properties/agent", ConfigurationReader.AGENT_KEYS);
        assertKeys("/definitions/ignore", ConfigurationReader.IGNORE_KEYS);
        assertKeys("/definitions/contract", ContractReader.KEYS);
        assertKeys("/definitions/method", ContractReader.METHOD_KEYS);
        assertKeys("/definitions/selectors", ContractReader.SELECTOR_KEYS);
        assertKeys("/definitions/boundary", ContractReader.BOUNDARY_KEYS);
    }

    @Test
    void hasTheWordsOfTheReader() {
        assertThat(words("/definitions/ignorable"))
                .containsExactlyInAnyOrderElementsOf(ConfigurationReader.ignorableIds());
        assertThat(words("/definitions/law")).isEqualTo(AgentSettings.OPTIONAL_LAWS);
        assertThat(words("/properties/agent/properties/mode")).isEqualTo(ids(AgentSettings.Mode.values()));
        assertThat(words("/definitions/level")).isEqualTo(ids(Level.values()));
        assertThat(words("/definitions/contract/properties/policy")).isEqualTo(ids(Policy.values()));
        assertThat(source.requiredAt("/definitions/modifier/pattern").asText())
                .contains("(" + String.join("|", Contract.CLASS_MODIFIERS) + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {own: a.**, contracts: null, boundaries: null, rules: null, ignore: null}
            true  | rules: {missing-class: off, missing-field: "off", missing-method: note}
            true  | ignore: {rule: [missing-class], jar: a.jar, reason: x}
            true  | contracts: {c: {class: public not final, like: [A, B], parameter-names: true}, d: null}
            true  | boundaries: {b: {from: [a.*, b.*], through: A, severity: warning}}
            true  | contracts: {c: {applies-to: {subtype-of: A}, invariants: [a, true], methods: {void m(): {ensures: b}}}}
            true  | contracts: {c: {invariants: [], methods: null}}
            false | contracts: {c: {invariants: [a]}}
            false | contracts: {c: {applies-to: {subtype-of: A}, invariants: ""}}
            false | contracts: {c: {applies-to: {subtype-of: A}, invariants: [a, " "]}}
            false | contracts: {c: {applies-to: {subtype-of: A}, methods: {void m(): {ensures: " "}}}}
            false | contracts: {c: {applies-to: {named: A}, methods: {void m(): {requires: a}}}}
            false | contracts: {c: {applies-to: {subtype-of: A}, methods: {void m(): {returns: a}}}}
            false | contracts: {c: {applies-to: {subtype-of: A}, methods: [void m()]}}
            true  | agent: {mode: watch, laws: symmetric-equals, include: [a.b, c.**], exclude: a.b.c}
            false | agent: {mode: loud}
            false | agent: {laws: [transitive-equals]}
            false | agent: {include: []}
            false | rule: {}
            false | rules: {missing-class: loud}
            false | ignore: [{rule: missing-class}]
            false | ignore: [{reason: x}]
            false | ignore: [{rule: none, reason: x}]
            false | ignore: [{subject: [], reason: x}]
            false | contracts: {c: {applies-to: {}}}
            false | contracts: {c: {class: [big]}}
            false | contracts: {c: {requires: [{a: b}]}}
            false | contracts: {c: {any-of: []}}
            false | boundaries: {b: {from: a.*}}
            false | boundaries: {b: {from: a.*, through: [A, B]}}
            """)
    void judgesAsTheReaderDoes(boolean isValid, String text) throws IOException {
        Throwable mistake = catchThrowable(() -> ConfigurationReader.read(text, "a.yml"));

        assertThat(schema.validate(YAML.readTree(text)).isEmpty()).isEqualTo(isValid);
        if (isValid) {
            assertThat(mistake).isNull();
        } else {
            assertThat(mistake).isInstanceOf(UsageException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"configuration.md", "contracts.md", "framework-contracts.md", "clauses.md", "diff.md", "agent.md"
            })
    void examplesOfTheManualAreValid(String page) throws IOException {
        List<String> examples = EXAMPLE.matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            assertThat(schema.validate(YAML.readTree(example))).as(example).isEmpty();
            assertThat(ConfigurationReader.read(example, page)).isNotEqualTo(Configuration.NONE);
        }
    }

    private static void assertKeys(String pointer, List<String> keys) {
        JsonNode object = source.requiredAt(pointer);

        assertThat(object.required("properties").propertyStream().map(Map.Entry::getKey))
                .containsExactlyInAnyOrderElementsOf(keys);
        assertThat(object.required("additionalProperties").asBoolean()).isFalse();
    }

    private static List<String> words(String pointer) {
        return source.requiredAt(pointer + "/enum")
                .valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }

    private static List<String> ids(Enum<?>[] constants) {
        return Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
