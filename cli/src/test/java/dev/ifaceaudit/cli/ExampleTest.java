package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Docs;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that the installer's demo scans and the README shows. */
class ExampleTest {
    @TempDir
    Path folder;

    @Test
    void theJvmFailsAsTheReadmeSays() throws IOException {
        Classes first = Docs.example("store-api-1.0");
        Classes second = Docs.example("store-api-2.0");
        Classes app = Docs.example("app", first);
        assertThat(Jvm.run("com.acme.app.Main", app, first)).isEqualTo(Jvm.OK);
        assertThat(Jvm.run("com.acme.app.Main", app, second)).isEqualTo("AbstractMethodError");

        Run run = Run.of(
                "scan", app.jar(folder.resolve("app.jar")), "-cp", second.jar(folder.resolve("store-api-2.0.jar")));
        assertThat(run.status()).isOne();
        assertThat(Files.readString(Path.of("../README.md"))).contains(run.out().replaceAll("JDK \\d+", "JDK 17"));
    }
}
