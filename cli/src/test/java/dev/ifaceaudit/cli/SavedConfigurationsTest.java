package dev.ifaceaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One configuration reads the same however it was saved. */
class SavedConfigurationsTest {
    private static final String BOM = "\uFEFF";
    private static final String YAML = """
            contracts:
              c:
                applies-to: {named: app.*}

                requires: int größe # in bytes
            rules:
              equals-without-hashcode: off
            """;
    private static final String JSON = """
            {
            \t"$schema": "iface-audit.schema.json",
            \t"contracts": {"c": {"applies-to": {"named": "app.*"}, "requires": ["int gr\\u00f6ße"]}},
            \t"rules": {"equals-without-hashcode": "off"}
            }
            """;
    private static final String ALIASES = """
            own: &mine app.*
            contracts:
              other: &base
                requires: &lines [int größe]
                severity: note
              c:
                <<: [*base, {requires: int other}]
                severity: error
                applies-to: {named: *mine}
                optional: *lines
            rules: {unused-ignore: &quiet off, equals-without-hashcode: *quiet}
            """;

    private static ConfiguredScan scan;

    @BeforeAll
    static void writeJars(@TempDir Path folder) {
        scan = ConfiguredScan.of(
                folder, "package app; class Box { public boolean equals(Object o) { return o instanceof Box; } }");
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                argumentSet("plain", "a.yml", YAML.getBytes(UTF_8)),
                argumentSet("BOM and CRLF", "a.yaml", (BOM + YAML.replace("\n", "\r\n")).getBytes(UTF_8)),
                argumentSet("CR", "a.yml", YAML.replace('\n', '\r').getBytes(UTF_8)),
                argumentSet("UTF-16LE", "a.yml", (BOM + YAML).getBytes(UTF_16LE)),
                argumentSet("UTF-16BE", "a.yml", (BOM + YAML).getBytes(UTF_16BE)),
                argumentSet("UTF-16 without a mark", "a.yml", YAML.getBytes(UTF_16LE)),
                argumentSet("document markers", "a.yml", ("---\n" + YAML + "...\n---\n").getBytes(UTF_8)),
                argumentSet(
                        "tabs that do not indent",
                        "a.yml",
                        ("\t# note\n" + YAML.replace(": ", ":\t").replace("\n", "\t\n")).getBytes(UTF_8)),
                argumentSet(
                        "no-break spaces", "a.yml", YAML.replace(' ', '\u00A0').getBytes(UTF_8)),
                argumentSet(
                        "empty sections", "a.yml", (YAML + "ignore:\n# - gone\nboundaries:\nown: []").getBytes(UTF_8)),
                argumentSet("anchors, aliases and merges", "a.yml", ALIASES.getBytes(UTF_8)),
                argumentSet("JSON", "a.json", (BOM + JSON).getBytes(UTF_8)),
                argumentSet("JSON named as YAML", "a.yml", JSON.getBytes(UTF_8)),
                argumentSet(
                        "JSON with a comment and a last comma",
                        "a.json",
                        ("// note\n" + JSON.replace("\"]", "\",]")).getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsTheSame(String name, byte[] content) {
        Run run = scan.run(name, content);

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("requires 'int größe'", "1 error, 0 warnings, 0 notes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", BOM, "# only\r\n# comments", "---\n", "{}"})
    void fileThatSaysNothingChangesNothing(String text) {
        Run run = scan.run(text);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("0 errors, 1 warning, 0 notes");
    }

    @Test
    void linesAreCountedAsAnEditorShowsThem() {
        scan.run("a.yml", (BOM + YAML + "rule:").replace("\n", "\r\n").getBytes(UTF_16LE))
                .assertFailed(2, "a.yml:8: ");
        scan.run("a.json", JSON.replace("\"rules\":", "\"rules\"").getBytes(UTF_8))
                .assertFailed(2, "a.json:4: ", "colon");
    }
}
