package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.output.Replacement;
import dev.ifaceaudit.pipeline.output.ReportFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ReportFilesTest {
    @TempDir
    Path folder;

    private Jars jars;
    private Path report;

    @BeforeEach
    void buildJars() {
        jars = Jars.in(folder);
        report = folder.resolve("report");
    }

    @Test
    void oneRunWritesSeveralFormats() {
        Path sarif = folder.resolve("a=b.sarif");
        Run run = Run.of(
                "scan", jars.app(), "-cp", jars.broken(), "-f", "json", "-o", report, "--report", "sarif=" + sarif);
        assertThat(run).isEqualTo(new Run(1, "", ""));
        assertThat(report).content(StandardCharsets.UTF_8).contains("\"member\": \"größe\"");
        assertThat(sarif).content(StandardCharsets.UTF_8).contains("\"version\": \"2.1.0\"");
    }

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNoOther() throws IOException {
        Files.writeString(report, "earlier");
        assertThatThrownBy(() -> {
                    try (Replacement replacement = new Replacement()) {
                        replacement.add(
                                ReportFile.at(folder.resolve("other"), List.of()), writer -> writer.write("whole"));
                        replacement.add(ReportFile.at(report, List.of()), writer -> {
                            writer.write("x".repeat(100_000));
                            throw new IOException("No space left on device");
                        });
                        replacement.commit();
                    }
                })
                .hasMessage(report + ": cannot write: No space left on device");
        assertThat(report).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("report", "app.jar", "api-1.jar", "api-2.jar");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskForOneReportChangesNoOther() throws IOException {
        Files.writeString(report, "earlier");
        Run.of("scan", jars.app(), "-o", report, "--report", "json=/dev/full")
                .assertFailed(3, "/dev/full: cannot write");
        try (OutputStream full = Files.newOutputStream(Path.of("/dev/full"))) {
            scanTo(full, "--report", "json=" + report).assertFailed(3, "standard output: cannot write");
        }
        assertThat(report).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("report", "app.jar", "api-1.jar", "api-2.jar");
    }

    @Test
    void aLinkAndPermissionsSurvive() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("report"));
        Run.of("scan", jars.app(), "-o", link);
        Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-------"));
        Run.of("scan", jars.app(), "-o", link, "-f", "json");
        assertThat(link).isSymbolicLink();
        assertThat(report).content().startsWith("{");
        assertThat(Files.getPosixFilePermissions(report)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    @Timeout(60)
    void aFifoIsWrittenToAndNotReplaced() throws Exception {
        assertThat(new ProcessBuilder("mkfifo", report.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", report.toString()).start();
        try {
            assertThat(Run.of("scan", jars.app(), "-o", report).status()).isZero();
            assertThat(Files.isRegularFile(report)).isFalse();
            assertThat(reader.getInputStream()).asString(StandardCharsets.UTF_8).contains("Own code");
        } finally {
            reader.destroy();
        }
    }

    @Test
    void aDashIsStandardOutput() {
        assertThat(Run.of("scan", jars.app(), "-o", "-"))
                .isEqualTo(Run.of("scan", jars.app()))
                .isEqualTo(Run.of("scan", jars.app(), "-o", "/dev/stdout"));
    }

    @Test
    void neverReplacesWhatAScanReads() throws IOException {
        byte[] before = Files.readAllBytes(jars.broken());
        Path list = Files.writeString(folder.resolve("cp.txt"), "");
        Run.of("scan", jars.broken(), "-o", jars.broken()).assertFailed(2, "api-2.jar");
        Run.of("scan", folder, "-o", jars.broken()).assertFailed(2, "api-2.jar");
        Run.of("scan", jars.app(), "--classpath-file", list, "--report", "json=" + list)
                .assertFailed(2, "cp.txt");
        Run.of("scan", jars.app(), "--settings", list, "-o", list).assertFailed(2, "cp.txt");
        assertThat(jars.broken()).hasBinaryContent(before);
    }

    @Test
    void anImpossibleDestinationIsRefused() {
        Run.of("scan", jars.app(), "-o", folder).assertFailed(3, "is a folder");
        Run.of("scan", jars.app(), "-o", folder.resolve("gone/report")).assertFailed(3, "gone/report", "no such");
        Run.of("scan", jars.app(), "-o", report, "--report", "json=" + report).assertFailed(2, "two reports");
    }

    @Test
    void aClosedPipeEndsQuietlyWithTheVerdict() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(scanTo(out)).isEqualTo(new Run(1, "", ""));
        }
    }

    @Test
    void anyOtherFailedWriteGivesNoVerdict() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        scanTo(closed).assertFailed(3, "standard output: cannot write");
    }

    private Run scanTo(OutputStream out, String... options) {
        List<Object> words = new ArrayList<>(List.of("scan", jars.app(), "-cp", jars.broken()));
        words.addAll(List.of(options));
        return Run.capture(
                Map.of(),
                false,
                terminal ->
                        new Cli(new Terminal(out, terminal.err(), Map.of(), false)).run(Run.words(words.toArray())));
    }
}
