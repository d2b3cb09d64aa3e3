package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How a JVM ended, and the lines that the agent recorded in it. */
record Observed(int status, String output, List<Map<String, String>> lines) {

    /** Reads the record files and removes them. */
    static Observed take(Finished finished, Path records) throws IOException {
        List<Map<String, String>> lines = new ArrayList<>();
        if (Files.isDirectory(records)) {
            try (Stream<Path> files = Files.list(records)) {
                for (Path file : files.toList()) {
                    Files.readAllLines(file).forEach(line -> lines.add(fields(line)));
                    Files.delete(file);
                }
            }
        }
        String output = finished.output().replaceAll("(?m)^Picked up JAVA_TOOL_OPTIONS.*\\R", "");
        return new Observed(finished.status(), output.replace("\r\n", "\n"), lines);
    }

    private static Map<String, String> fields(String line) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String field : line.split("&")) {
            String[] parts = field.split("=", 2);
            fields.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        return fields;
    }

    Observed succeeded() {
        assertThat(status).as(output).isZero();
        return this;
    }

    List<Map<String, String>> of(String kind) {
        return lines.stream().filter(line -> line.get("kind").equals(kind)).toList();
    }

    /** Each breach as its rule's first word, its class without {@code p.Main$}, and its method. */
    List<String> breaches() {
        return of("breach").stream().map(Observed::summary).toList();
    }

    Map<String, String> breach(String summary) {
        assertThat(breaches()).contains(summary);
        return of("breach").get(breaches().indexOf(summary));
    }

    private static String summary(Map<String, String> breach) {
        return breach.get("rule").split("-")[0] + " " + breach.get("class").replaceFirst("^p\\.(Main\\$)?", "")
                + (breach.containsKey("method") ? "." + breach.get("method") : "");
    }
}
