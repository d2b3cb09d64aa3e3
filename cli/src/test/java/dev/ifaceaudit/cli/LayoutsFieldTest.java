package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Applications as the plugins of Quarkus and Jib lay them out, scanned with no option and judged by a JVM. */
@Tag("field")
class LayoutsFieldTest {
    private static final String OLD_JACKSON = "-Djackson-core.version=2.13.5";
    private static final String RUNNER = "quarkus-run.jar";
    private static final String ANSWER = "\"name\":\"kettle\"";

    /** The error, and the last part of the name of the class, method or field that it is about. */
    private static final Pattern CRASH =
            Pattern.compile("java\\.lang\\.(No\\w+Error): (?:'\\S+ )?(?:[\\w$]+[./])*([\\w$<>]+)");

    @TempDir
    Path folder;

    @Test
    void quarkusServesAndIsQuiet() throws IOException, InterruptedException {
        Shop shop = Shop.of("quarkus", folder);
        Path app = shop.quarkus().resolve("quarkus-app");

        assertThat(shop.serve(app.resolve(RUNNER))).contains(ANSWER);
        assertThat(assertQuiet(app, "quarkus").findings())
                .isEqualTo(scan(app.resolve(RUNNER)).findings());
    }

    @Test
    void quarkusWithAnOldJarCrashesAndIsRed() throws IOException, InterruptedException {
        Shop shop = Shop.of("quarkus", folder);
        Path app = shop.quarkus(OLD_JACKSON).resolve("quarkus-app");

        assertForetells(scan(app).printedAs("quarkus, old jar"), shop.serve(app.resolve(RUNNER)));
    }

    @Test
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void quarkusWithADatabaseServesAndIsQuiet() throws IOException, InterruptedException {
        Shop shop = Shop.of("quarkus-data", folder);
        Path app = shop.quarkus().resolve("quarkus-app");

        assertThat(shop.serve(app.resolve(RUNNER))).contains(ANSWER);
        assertQuiet(app, "quarkus with a database");
    }

    @Test
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void quarkusUberJarServesAndIsQuiet() throws IOException, InterruptedException {
        Shop shop = Shop.of("quarkus", folder);
        Path jar = shop.quarkus("-Dquarkus.package.jar.type=uber-jar").resolve("shop-1.0-runner.jar");

        assertThat(shop.serve(jar)).contains(ANSWER);
        assertQuiet(jar, "quarkus uber-jar");
    }

    @Test
    void jibRunsAndIsQuietAndItsImageIsRefused() throws IOException {
        Shop shop = Shop.of("jib", folder);
        Path app = shop.jib();

        assertThat(shop.runJib(app).output()).contains(ANSWER);
        assertQuiet(app, "jib");
        Run.of("scan", shop.image()).assertFailed(3, "container images are not read");
    }

    @Test
    void packagedJibWithAnOldJarCrashesAndIsRed() throws IOException {
        Shop shop = Shop.of("jib", folder);
        Path app = shop.jib(OLD_JACKSON, "-Djib.containerizingMode=packaged");

        assertThat(app.resolve("classpath")).isDirectory();
        assertForetells(scan(app).printedAs("jib, old jar"), shop.runJib(app).output());
    }

    private static FieldScan scan(Path input) {
        return FieldScan.of(List.of(input), List.of(), List.of());
    }

    private static FieldScan assertQuiet(Path input, String name) {
        FieldScan scan = scan(input).printedAs(name);
        scan.assertGreen();
        assertThat(scan.findings("warning")).isEmpty();
        return scan;
    }

    private static void assertForetells(FieldScan scan, String output) {
        Matcher crash = CRASH.matcher(output);
        assertThat(crash.find()).as(output).isTrue();
        assertThat(scan.status()).isOne();
        assertThat(scan.findings("error")).as(output).anySatisfy(error -> {
            assertThat(error.required("jvmError").asText()).isEqualTo(crash.group(1));
            assertThat(error.required("target").toString()).contains(crash.group(2));
        });
    }
}
