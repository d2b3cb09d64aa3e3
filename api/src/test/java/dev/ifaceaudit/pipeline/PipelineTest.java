package dev.ifaceaudit.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.pipeline.output.ReportFiles;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PipelineTest {
    private static final Classes OLD = Classes.compile(
            "package api; public class Base {}", "package extra; public class Extra { public static void go() {} }");
    private static final Classes APP = Classes.compile(
            List.of(OLD), "package app; public class Disk extends api.Base { void run() { extra.Extra.go(); } }");

    /** A front end that calls each setting by another name than the command does. */
    private static final class Plugin implements FrontEnd {
        @Override
        public Terms terms() {
            return option -> "the setting " + option.name().toLowerCase(Locale.ROOT);
        }

        @Override
        public void notice(String line) {}
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = "BASELINE", mode = EnumSource.Mode.EXCLUDE)
    void noReportOfAnotherFrontEndNamesAFlag(Format format) throws IOException {
        Path report = folder.resolve("report");
        ReportOptions options = new ReportOptions(false, false, false, new Plugin().terms());
        ReportFiles.Request files =
                new ReportFiles.Request(List.of(new ReportFiles.Wanted(format, report)), options, List.of());

        pipeline(files).scan(request(List.of(), APP.jar(folder.resolve("app.jar"))));

        assertThat(report)
                .content()
                .containsPattern("the setting class\\\\?_path")
                .doesNotContain("--classpath", "-v ");
    }

    @Test
    void neitherDoesAFailure() {
        ScanRequest request = request(List.of("none.**"), APP.jar(folder.resolve("app.jar")));
        Failure failure = catchThrowableOfType(
                Failure.class, () -> pipeline(ReportFiles.Request.NONE).scan(request));

        assertThat(failure.messageIn(new Plugin().terms())).startsWith("the setting own none.** matches no class");
        assertThat(failure).hasMessageStartingWith("--own none.** matches no class");
    }

    @Test
    void findingsKnowTheirFilesAndCoordinatesAmongNamesakes() {
        Path disk = APP.jar(folder.resolve("disk/lib.jar"));
        Path base = Classes.compile("package api; public final class Base {}").jar(folder.resolve("base/lib.jar"));
        Coordinates coordinates = new Coordinates("com.acme", "lib", "2", "jar", "");
        DependencyChain chain =
                new DependencyChain(Artifact.at(base, coordinates), List.of("com.acme:lib:2"), List.of(), List.of());
        ScanRequest request =
                request(List.of(), disk).withCode(List.of(disk), List.of(base)).withChains(List.of(chain));

        List<Finding> findings =
                pipeline(ReportFiles.Request.NONE).scan(request).scan().findings();

        assertThat(findings.get(0).subject().artifact()).isEqualTo(new Artifact("lib.jar", "disk/lib.jar", disk, null));
        assertThat(findings.get(0).explanation().conflictsWith())
                .isEqualTo(new Artifact("lib.jar", "base/lib.jar", base, coordinates));
        assertThat(findings.get(0).explanation().dependencyChains()).containsExactly(chain);
        assertThat(findings.get(1).rule()).isEqualTo("missing-dependency");
        assertThat(findings.get(1).explanation().dependencyChains()).isEmpty();
    }

    private static Pipeline pipeline(ReportFiles.Request files) {
        return new Pipeline(new Settings(null, null, null, List.of(), files), new Plugin());
    }

    private static ScanRequest request(List<String> own, Path input) {
        return new ScanRequest(List.of(input), List.of(), own, null, List.of(), 1);
    }
}
