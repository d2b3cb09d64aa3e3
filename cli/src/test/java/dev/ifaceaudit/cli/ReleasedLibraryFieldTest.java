package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.api.Audit;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Workstation;
import dev.ifaceaudit.testdata.kit.Docs;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds the released commit from the repository's history, and holds today's library against it. */
@Tag("field")
@DisabledOnOs(OS.WINDOWS)
class ReleasedLibraryFieldTest {
    private static final String RELEASED = "35dc14f";

    @TempDir
    static Path folder;

    private static Path checkout;
    private static Path releasedJar;

    @BeforeAll
    static void buildTheRelease() throws IOException {
        checkout = folder.resolve("checkout");
        releasedJar = checkout.resolve("reports/target/iface-audit-reports-0.1.0.jar");
        try (Workstation shell = new Workstation(folder, Main.class.getName())) {
            String git = "git -C '" + Path.of("..").toRealPath() + "' ";
            Finished archive = shell.run(git + "archive -o \"$PWD/released.tar\" " + RELEASED, folder);
            assumeTrue(archive.status() == 0, "a shallow clone or a copy has no such commit: " + archive.output());
            Finished build = shell.run(
                    "tar -xf ../released.tar; mvn -B -q -Dquick -Dmaven.test.skip -pl reports -am package", checkout);
            assertThat(build.status()).as(build.output()).isZero();
        }
    }

    @Test
    void thePublicPackageHasNoBreak() throws URISyntaxException {
        Path today = Path.of(
                Audit.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Run run = Run.of(
                "diff",
                releasedJar,
                today,
                "--config",
                "../config/public-api.yml",
                "--fail-on",
                "warning",
                "-f",
                "json");

        JsonNode report = run.json();
        assertThat(report.get("semver").asText()).as(run.out()).isEqualTo("minor");
        assertThat(report.at("/summary/oldTypes").asInt()).isEqualTo(12);
        assertThat(report.get("unchecked")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Scan, CheckApp", "Compare releases, CheckRelease"})
    void aProgramOfItsManualRunsWithoutBeingCompiledAgain(String heading, String mainClass, @TempDir Path work)
            throws IOException {
        String page = checkout.resolve("docs/library.md").toString();
        Path source = Files.writeString(work.resolve(mainClass + ".java"), Docs.block(page, heading, "java"));
        Programs.compile(source, List.of(releasedJar), work);
        Docs.writeExample(work);

        Finished run = Programs.run(mainClass, work, Programs.ownClassPath(), List.of(), work);

        assertThat(run.output()).endsWith(Docs.block(page, heading, "text"));
        assertThat(run.status()).isZero();
    }
}
