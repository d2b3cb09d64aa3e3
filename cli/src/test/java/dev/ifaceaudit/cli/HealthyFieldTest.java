package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Packaging;
import dev.ifaceaudit.testdata.field.Programs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("field")
class HealthyFieldTest {
    @BeforeAll
    static void fetch() {
        Cases.fetchAll();
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#healthy")
    void programIsGreenWithFewWarnings(Application application, @TempDir Path classes) {
        FieldScan scan = FieldScan.of(
                        List.of(application.compileInto(classes)),
                        Maven.jars(application.jars()),
                        application.options())
                .printedAs(application + ", program");

        scan.assertGreen();
        assertThat(scan.findings("warning")).hasSizeLessThanOrEqualTo(25);
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#healthy")
    void rootsAreGreen(Application application) {
        FieldScan.ofRoots(application).printedAs(application + ", roots").assertGreen();
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.testdata.field.Cases#healthy")
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void programRunsToItsEnd(Application application, @TempDir Path folder) {
        Path classes = application.compileInto(folder.resolve("classes"));

        Finished program = Programs.run(
                Application.MAIN_CLASS, classes, Maven.jars(application.jars()), application.options(), folder);

        assertThat(program.status()).as(program.output()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void springBootAsOneJarIsGreen(Packaging packaging, @TempDir Path project) {
        assertGreenWithNoOption("spring-boot-jpa", packaging, project);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grpc", "ktor", "maven", "kafka", "vertx", "spring-security"})
    @EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
    void shadedJarIsGreen(String name, @TempDir Path project) {
        assertGreenWithNoOption(name, Packaging.SHADED, project);
    }

    private static void assertGreenWithNoOption(String name, Packaging packaging, Path project) {
        Path jar = packaging.build(Cases.healthy(name), project);

        FieldScan scan = FieldScan.of(jar, List.of()).printedAs(name + ", " + packaging);

        scan.assertGreen();
        assertThat(scan.report().at("/summary/libraryClasses").asInt()).isGreaterThan(1000);
    }
}
