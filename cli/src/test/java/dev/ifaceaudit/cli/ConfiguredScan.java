package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scans {@code app.jar} against {@code lib-1.0.jar}, under one configuration after another. */
record ConfiguredScan(Path folder) {

    static ConfiguredScan of(Path folder, Classes app, Classes library) {
        app.jar(folder.resolve("app.jar"));
        library.with("README", "").jar(folder.resolve("lib-1.0.jar"));
        return new ConfiguredScan(folder);
    }

    static ConfiguredScan of(Path folder, String... sources) {
        return of(folder, Classes.compile(sources), Classes.empty());
    }

    Run run(String name, byte[] configuration, Object... options) {
        try {
            Path file = Files.write(folder.resolve(name), configuration);
            List<Object> arguments = new ArrayList<>(
                    List.of("scan", folder.resolve("app.jar"), "-cp", folder.resolve("lib-1.0.jar"), "--config", file));
            arguments.addAll(List.of(options));
            return Run.of(arguments.toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run run(String configuration, Object... options) {
        return run("iface-audit.yml", configuration.getBytes(StandardCharsets.UTF_8), options);
    }

    JsonNode report(String configuration) {
        Run run = run(configuration, "--format", "json");
        assertThat(run.status()).as(run.err()).isIn(0, 1);
        try {
            return new ObjectMapper().readTree(run.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The findings whose rule starts so. */
    List<JsonNode> findings(String configuration, String rule) {
        return report(configuration)
                .required("findings")
                .valueStream()
                .filter(finding -> finding.required("rule").asText().startsWith(rule))
                .toList();
    }

    /** Each such finding as the values at some JSON pointers, which must exist. */
    List<String> values(String configuration, String rule, String... pointers) {
        return findings(configuration, rule).stream()
                .map(finding -> Stream.of(pointers)
                        .map(pointer -> finding.requiredAt(pointer).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
