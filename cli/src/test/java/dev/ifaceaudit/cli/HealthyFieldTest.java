package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Packaging;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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
    @CsvSource({
        "spring-boot-jpa, SPRING_BOOT",
        "spring-boot-jpa, SHADED",
        "grpc, SHADED",
        "ktor, SHADED",
        "maven, SHADED",
        "kafka, SHADED",
        "vertx, SHADED",
        "spring-security, SHADED"
    })
    void singleJarIsGreenWithNoOption(String name, Packaging packaging, @TempDir Path project) {
        Path jar = packaging.build(Cases.healthy(name), project);

        FieldScan scan = FieldScan.of(jar, List.of()).printedAs(name + ", " + packaging);

        scan.assertGreen();
        assertThat(scan.report().at("/summary/libraryClasses").asInt()).isGreaterThan(1000);
    }
}
