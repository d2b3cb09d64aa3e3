package dev.ifaceaudit.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.scan.Workspace;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EmbeddedPomTest {
    @Test
    void expandsPropertiesAndTheProjectsVersion() {
        assertThat(versions("\ufeff<project><parent><version>7</version></parent>"
                        + "<properties><major>2</major><api>${major}.1</api></properties><dependencies>"
                        + dependency("api_${major}", "${api}") + dependency("sibling", "${project.version}")
                        + "</dependencies></project>"))
                .isEqualTo(Map.of("api_2", "2.1", "sibling", "7"));
    }

    @Test
    void dependencyWinsOverItsManagement() {
        assertThat(versions("<project><dependencies>" + dependency("api", "1") + "</dependencies>"
                        + "<dependencyManagement><dependencies>" + dependency("api", "2") + dependency("spi", "3")
                        + "</dependencies></dependencyManagement></project>"))
                .isEqualTo(Map.of("api", "1", "spi", "3"));
    }

    @Test
    void leavesOutWhatThePomDoesNotSettle() {
        assertThat(versions("<project><properties><loop>${loop}</loop></properties><dependencies>"
                        + dependency("a", "${inherited}") + dependency("b", "[1,2)") + dependency("c", "${loop}")
                        + "</dependencies><build><plugins><plugin><dependencies>" + dependency("d", "1")
                        + "</dependencies></plugin></plugins></build></project>"))
                .isEmpty();
    }

    @Test
    void malformedPomGivesNothing() {
        assertThat(versions("<project><dependencies>" + dependency("a", "1"))).isEmpty();
    }

    private static String dependency(String artifact, String version) {
        return "<dependency><artifactId>" + artifact + "</artifactId><version>" + version + "</version>"
                + "<exclusions><exclusion><artifactId>other</artifactId></exclusion></exclusions></dependency>";
    }

    private static Map<String, String> versions(String pom) {
        return Audit.of(Story.PLAIN.with("META-INF/maven/g/a/pom.xml", pom)).onDisk(request -> {
            try (Workspace workspace = Workspace.open(request, notice -> {})) {
                return EmbeddedPom.in(workspace.program().origins().get(0))
                        .get(0)
                        .read()
                        .dependencyVersions();
            }
        });
    }
}
