package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.api.Audit;
import dev.ifaceaudit.api.Finding;
import dev.ifaceaudit.api.Format;
import dev.ifaceaudit.api.Release;
import dev.ifaceaudit.api.Result;
import dev.ifaceaudit.cli.terminal.Terminal;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both are front ends of one pipeline. */
class LibraryAndCommandTest {
    @TempDir
    static Path folder;

    private static StoredProgram program;
    private static Path sources;

    @BeforeAll
    static void build() throws IOException {
        program = StoredProgram.writeTo(folder);
        sources = Files.createDirectories(folder.resolve("sources"));
        Files.writeString(sources.resolve("Disk.java"), "package app;\n\npublic class Disk implements lib.Store {}\n");
    }

    @ParameterizedTest
    @EnumSource
    void aScanWithAConfigurationGivesTheSameBytes(Format format) throws IOException {
        Result result =
                builder().classPath(List.of(program.newLibrary())).build().scan(List.of(program.app()));

        assertThat(result.findings()).extracting(Finding::rule).contains("contract-violation", "unused-ignore");
        assertThat(text(result, format))
                .contains(format == Format.BASELINE ? "app.Disk" : "sources/Disk.java")
                .isEqualTo(command(format, "scan", program.app(), "-cp", program.newLibrary()));
    }

    @ParameterizedTest
    @EnumSource
    void soDoesADiffWithABaseline(Format format) throws IOException {
        Path baseline = StoredProgram.FILES.resolve("scan.json");
        Result result = builder()
                .baseline(baseline)
                .build()
                .diff(Release.of(program.oldLibrary()), Release.of(program.newLibrary()), List.of(program.app()));

        assertThat(result.changes())
                .isNotEmpty()
                .noneMatch(change -> change.message().contains("Pool"));
        assertThat(text(result, format))
                .isEqualTo(command(
                        format,
                        "diff",
                        program.oldLibrary(),
                        program.newLibrary(),
                        "--used-by",
                        program.app(),
                        "--baseline",
                        baseline));
    }

    private static Audit.Builder builder() {
        return Audit.builder()
                .configuration(StoredProgram.CONFIGURATION)
                .sourceRoots(List.of(sources))
                .threads(3);
    }

    private static String command(Format format, Object... words) {
        Stream<Object> options =
                Stream.of("--config", StoredProgram.CONFIGURATION, "--source-root", sources, "-f", format);
        String[] all = Run.words(Stream.concat(Stream.of(words), options).toArray());
        // In this process's own folder, as the library is.
        return Run.capture(
                        Map.of(),
                        false,
                        terminal -> new Cli(new Terminal(terminal.out(), terminal.err(), Map.of(), false)).run(all))
                .out();
    }

    private static String text(Result result, Format format) throws IOException {
        StringWriter out = new StringWriter();
        result.write(format, out);
        return out.toString();
    }
}
