package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's contracts for frameworks, as printed, on published jars and on classes that break them. */
@Tag("field")
class ContractsFieldTest {
    private static final Path PAGE = Path.of("../docs/framework-contracts.md");
    private static final String KAFKA = "org.apache.kafka:kafka-clients:3.9.1";
    private static final String JPA = "jakarta.persistence:jakarta.persistence-api:3.1.0";
    private static final String LOG4J = "org.apache.logging.log4j:log4j-core:2.24.3";
    private static final String LOG4J_API = "org.apache.logging.log4j:log4j-api:2.24.3";
    private static final String HADOOP = "org.apache.hadoop:hadoop-common:3.5.0";
    private static final String YARN_API = "org.apache.hadoop:hadoop-yarn-api:3.5.0";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "kafka-serializer, " + KAFKA + ",",
        "jpa-entity, org.keycloak:keycloak-model-jpa:26.0.7, " + JPA,
        "log4j-plugin, " + LOG4J + ", " + LOG4J_API,
        "hadoop-writable, org.apache.hadoop:hadoop-yarn-common:3.5.0, " + HADOOP + " " + YARN_API,
        "hadoop-key, " + HADOOP + ","
    })
    void passesOnAPublishedJar(String contract, String input, String libraries) throws IOException {
        List<Path> classPath = libraries == null ? List.of() : Maven.jars(List.of(libraries.split(" ", -1)));
        List<JsonNode> findings =
                scan(printed(contract), Maven.jar(input), classPath).findings();
        // A line that no class can meet shows how many were selected and had all their supertypes.
        JsonNode probe = new YAMLMapper().readTree(printed(contract));
        ((ObjectNode) probe.requiredAt("/contracts/" + contract)).put("requires", "int neverThere");
        long checked = of(
                        contract,
                        scan(probe.toString(), Maven.jar(input), classPath).findings())
                .count();

        assertThat(of(contract, findings)).isEmpty();
        assertThat(checked).isPositive();
        assertThat(Files.readAllLines(PAGE).stream().filter(line -> line.startsWith("| `" + contract)))
                .containsExactly("| `%s` | `%s` | %d |".formatted(contract, input, checked));
    }

    @Test
    void kafkaSerializerNeedsAPublicConstructor() throws IOException {
        String source = """
                import org.apache.kafka.common.serialization.*;
                public class Job {
                    public static class Sound extends StringSerializer {}
                    public static class Configured extends StringSerializer { public Configured(int size) {} }
                    static class Hidden extends StringDeserializer { public Hidden() {} }
                }
                """;

        assertThat(breaches("kafka-serializer", source, KAFKA))
                .containsExactlyInAnyOrder("Job$Configured <init>", "Job$Hidden null");
    }

    @Test
    void jpaEntityNeedsAConstructorAKeyAndSubclasses() throws IOException {
        String source = """
                import jakarta.persistence.*;
                @MappedSuperclass class Base { @Id private long id; }
                @Entity class Sound extends Base { protected Sound() {} }
                @Entity class Built extends Base { public Built(String name) {} }
                @Entity class Keyless { public Keyless() {} long id; }
                @Entity final class Closed extends Base { public Closed() {} }
                """;

        assertThat(breaches("jpa-entity", source, JPA))
                .containsExactlyInAnyOrder("Built <init>", "Keyless null", "Closed null");
    }

    @Test
    void log4jPluginNeedsAStaticFactoryOfItsOwn() throws IOException {
        String source = """
                import org.apache.logging.log4j.core.config.plugins.*;
                import org.apache.logging.log4j.core.filter.AbstractFilter;
                @Plugin(name = "a", category = "Core")
                class Sound extends AbstractFilter { @PluginFactory public static Sound of() { return null; } }
                @Plugin(name = "b", category = "Core")
                class Instance extends AbstractFilter { @PluginFactory public Instance of() { return null; } }
                @Plugin(name = "c", category = "Core")
                class Heir extends Sound {}
                """;

        assertThat(breaches("log4j-plugin", source, LOG4J, LOG4J_API))
                .containsExactlyInAnyOrder("Instance null", "Heir null");
    }

    @Test
    void hadoopWritableNeedsAConstructorAndAKeyAHashCode() throws IOException {
        String source = """
                import org.apache.hadoop.io.*;
                class Sound extends IntWritable { private Sound() {} }
                class Filled extends IntWritable { Filled(int value) {} }
                class Key implements WritableComparable<Key> {
                    public void write(java.io.DataOutput out) {}
                    public void readFields(java.io.DataInput in) {}
                    public int compareTo(Key other) { return 0; }
                    public boolean equals(Object other) { return other instanceof Key; }
                }
                """;

        assertThat(breaches("hadoop-writable", source, HADOOP))
                .containsExactlyInAnyOrder("Filled <init>", "Key hashCode");
    }

    private List<String> breaches(String contract, String source, String... libraries) throws IOException {
        List<Path> classPath = Maven.jars(List.of(libraries));
        Classes classes = Classes.compile(List.of(classesOf(classPath)), source);
        FieldScan scan = scan(printed(contract), classes.jar(folder.resolve("app.jar")), classPath);

        assertThat(scan.status()).isOne();
        return scan.findings("error").stream()
                .map(finding -> finding.at("/subject/class").asText() + " "
                        + finding.at("/target/member").asText())
                .toList();
    }

    private static Classes classesOf(List<Path> jars) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return Classes.of(entries);
    }

    private FieldScan scan(String configuration, Path input, List<Path> classPath) throws IOException {
        Path file = Files.writeString(folder.resolve("iface-audit.yml"), configuration);
        return FieldScan.of(List.of(input), classPath, List.of("--config", file.toString()));
    }

    private static Stream<JsonNode> of(String contract, List<JsonNode> findings) {
        return findings.stream()
                .filter(finding -> finding.path("contract").asText().equals(contract));
    }

    /** The page's example that declares a contract. */
    private static String printed(String contract) throws IOException {
        return Stream.of(Files.readString(PAGE).split("```(yaml)?", -1))
                .filter(block -> block.contains("\n  " + contract + ":\n"))
                .findFirst()
                .orElseThrow();
    }
}
