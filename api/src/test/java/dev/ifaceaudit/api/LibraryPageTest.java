package dev.ifaceaudit.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.kit.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs of the library's page. Their whole output is compared, so the library itself prints nothing. */
class LibraryPageTest {
    @ParameterizedTest
    @CsvSource({"Scan, CheckApp", "Compare releases, CheckRelease"})
    void aProgramPrintsWhatThePageSays(String heading, String mainClass, @TempDir Path folder) throws IOException {
        Docs.writeExample(folder);
        List<Path> library = Programs.ownClassPath();
        Path source = Files.writeString(folder.resolve(mainClass + ".java"), Docs.block("library.md", heading, "java"));

        Finished run = Programs.run(mainClass, Programs.compile(source, library, folder), library, List.of(), folder);

        assertThat(run.output().lines().filter(line -> !line.startsWith("Picked up ")))
                .containsExactlyElementsOf(
                        Docs.block("library.md", heading, "text").lines().toList());
        assertThat(run.status()).isZero();
    }
}
