package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.pipeline.output.Replacement;
import dev.ifaceaudit.pipeline.output.ReportFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class StoppedRunTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSignalWhileWritingLeavesTheEarlierFilesAndNoOther(boolean forcibly) throws Exception {
        Path first = Files.writeString(folder.resolve("first"), "earlier");
        Path second = Files.writeString(folder.resolve("second"), "earlier");
        Process writer = Forked.start(List.of("-Djava.io.tmpdir=" + folder), StoppedRunTest.class, first, second);
        assertThat(writer.getInputStream().read()).isEqualTo('!');
        ProcessHandle handle = writer.toHandle();
        assertThat(forcibly ? handle.destroyForcibly() : handle.destroy()).isTrue();

        assertThat(Forked.finish(writer)).isEqualTo(new Run(forcibly ? 137 : 143, "", ""));
        assertThat(first).hasContent("earlier");
        assertThat(second).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second");
    }

    /** Writes one report, and waits in the middle of another. */
    public static void main(String[] files) {
        try (Replacement replacement = new Replacement()) {
            replacement.add(ReportFile.at(Path.of(files[0]), List.of()), writer -> writer.write("whole"));
            replacement.add(ReportFile.at(Path.of(files[1]), List.of()), writer -> {
                writer.write("half".repeat(10_000));
                System.out.print('!');
                System.out.flush();
                writer.write(System.in.read());
            });
            replacement.commit();
        }
    }
}
