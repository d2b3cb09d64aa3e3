package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Published modules under an application that java starts. */
@Tag("field")
class ModulePathFieldTest {
    private static final List<String> JACKSON = List.of(
            "com.fasterxml.jackson.core:jackson-core:2.17.2",
            "com.fasterxml.jackson.core:jackson-databind:2.17.2",
            "com.fasterxml.jackson.core:jackson-annotations:2.17.2");

    @TempDir
    Path dir;

    @Test
    void jacksonWithLogback() throws IOException {
        check(
                "org.slf4j",
                "org.slf4j.LoggerFactory.getLogger(Main.class)",
                "org.slf4j:slf4j-api:2.0.13",
                "ch.qos.logback:logback-classic:1.5.6",
                "ch.qos.logback:logback-core:1.5.6");
    }

    @Test
    void jacksonWithLog4j() throws IOException {
        check(
                "org.apache.logging.log4j",
                "org.apache.logging.log4j.LogManager.getLogger(Main.class)",
                "org.apache.logging.log4j:log4j-api:2.23.1",
                "org.apache.logging.log4j:log4j-core:2.23.1");
    }

    private void check(String module, String logger, String... logging) throws IOException {
        List<Path> libraries = new ArrayList<>(Maven.jars(JACKSON));
        Path core = libraries.get(0);
        libraries.addAll(Maven.jars(List.of(logging)));
        Path app = Modular.jar(
                dir.resolve("app.jar"),
                libraries,
                "module app { requires com.fasterxml.jackson.databind; requires " + module + "; }",
                "package app; public class Main { public static void main(String[] a) throws Exception { " + logger
                        + ".error(new com.fasterxml.jackson.databind.ObjectMapper()"
                        + ".writeValueAsString(java.util.List.of(1, 2))); } }");
        assertThat(start(app, libraries)).contains("[1,2]");
        Modular.audit(0, "scan", app, "--module-path", Programs.classPath(libraries), "--fail-on", "warning");

        libraries.remove(core);
        assertThat(start(app, libraries)).contains("FindException");
        assertThat(Modular.audit(1, "scan", app, "--module-path", Programs.classPath(libraries)))
                .contains("missing-module", "requires com.fasterxml.jackson.core");
    }

    private String start(Path app, List<Path> libraries) {
        List<Path> path = new ArrayList<>(libraries);
        path.add(app);
        return Modular.java(dir, "-p", Programs.classPath(path), "-m", "app/app.Main")
                .output();
    }
}
