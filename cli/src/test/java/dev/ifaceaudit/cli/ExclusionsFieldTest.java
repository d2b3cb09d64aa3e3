package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A service that makes a workbook, with one of POI's dependencies excluded. Only reflection calls it. */
@Tag("field")
class ExclusionsFieldTest {
    private static final String POI = """
            <dependencies><dependency>
              <groupId>org.apache.poi</groupId><artifactId>poi-ooxml</artifactId><version>5.4.1</version>
              <exclusions><exclusion><groupId>%s</groupId><artifactId>%s</artifactId></exclusion></exclusions>
            </dependency></dependencies>""";
    private static final String PROGRAM = """
            class Export {
                public static void sheet() throws java.io.IOException {
                    try (var book = new org.apache.poi.xssf.usermodel.XSSFWorkbook()) {
                        book.createSheet();
                    }
                }
            }

            public class Main {
                public static void main(String[] a) throws Exception {
                    Class.forName(a[0]).getMethod("sheet").invoke(null);
                }
            }""";

    @ParameterizedTest
    @CsvSource({
        "org.apache.commons, commons-compress, 1",
        "commons-io, commons-io, 1",
        "org.apache.commons, commons-math3, 0",
        "com.github.virtuald, curvesapi, 0"
    })
    void projectIsRedExactlyIfTheServiceDies(String group, String artifact, int status, @TempDir Path folder)
            throws IOException {
        Path pom = Files.writeString(folder.resolve("pom.xml"), Maven.pom("app", "1", POI.formatted(group, artifact)));
        FieldProject project = new FieldProject(pom);
        List<Path> api = Maven.jars(List.of("org.apache.poi:poi-ooxml:5.4.1", "org.apache.poi:poi:5.4.1"));
        Path classes = Programs.compile(
                Files.writeString(folder.resolve("Main.java"), PROGRAM), api, folder.resolve("target/classes"));

        Finished program = Programs.run("Main", classes, project.read().libraries(), List.of(), folder, "Export");
        FieldScan scan = project.scan().printedAs("POI without " + artifact);

        assertThat(program.status()).as(program.output()).isEqualTo(status);
        assertThat(scan.status()).isEqualTo(status);
        assertThat(scan.findings("error"))
                .allSatisfy(error ->
                        assertThat(error.toString()).contains("Remove the exclusion of " + group + ":" + artifact));
        assertThat(scan.findings().stream()
                        .filter(finding -> finding.required("rule").asText().equals("missing-dependency"))
                        .map(finding -> finding.required("advice"))
                        .distinct())
                .hasSize(status);
    }
}
