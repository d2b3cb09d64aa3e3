package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that the installer's demo scans and the README shows. */
class ExampleTest {
    private static final Path SOURCES = Path.of("../testdata/example");

    @TempDir
    Path folder;

    @Test
    void theJvmFailsAsTheReadmeSays() throws IOException {
        Classes first = compile("store-api-1.0", List.of());
        Classes second = compile("store-api-2.0", List.of());
        Classes app = compile("app", List.of(first));
        assertThat(Jvm.run("com.acme.app.Main", app, first)).isEqualTo(Jvm.OK);
        assertThat(Jvm.run("com.acme.app.Main", app, second)).isEqualTo("AbstractMethodError");

        Run run = Run.of(
                "scan", app.jar(folder.resolve("app.jar")), "-cp", second.jar(folder.resolve("store-api-2.0.jar")));
        assertThat(run.status()).isOne();
        assertThat(Files.readString(Path.of("../README.md"))).contains(run.out().replaceAll("JDK \\d+", "JDK 17"));
    }

    private static Classes compile(String name, List<Classes> against) throws IOException {
        List<String> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES.resolve(name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.add(Files.readString(file));
            }
        }
        return Classes.compile(against, sources.toArray(String[]::new));
    }
}
