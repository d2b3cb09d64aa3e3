package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Workstation;
import dev.ifaceaudit.testdata.kit.Docs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs docs/clauses.md as it is printed. */
@DisabledOnOs(OS.WINDOWS)
class AgentTutorialTest {
    private static final String PAGE = "clauses.md";

    @Test
    void itEndsOnTheLineThatBreaksThePostcondition(@TempDir Path folder) throws IOException {
        Path project = folder.resolve("project");
        String queue = Docs.block(PAGE, "The implementation", "java");
        FolderRepository.write(project.resolve("src/com/acme/Queue.java"), Docs.block(PAGE, "An example", "java"));
        FolderRepository.write(project.resolve("src/com/acme/SetQueue.java"), queue);
        FolderRepository.write(
                project.resolve("src/com/acme/Main.java"), Docs.block(PAGE, "A program that passes", "java"));
        FolderRepository.write(project.resolve("iface-audit.yml"), Docs.block(PAGE, "The contract", "yaml"));
        String script = Docs.block(PAGE, "Run it", "sh");

        try (Workstation shell = new Workstation(folder, Main.class.getName())) {
            Finished broken = shell.run(script, project);
            assertThat(broken.output()).contains(Docs.block(PAGE, "Run it", "text"));
            assertThat(broken.status()).isOne();

            FolderRepository.write(
                    project.resolve("src/com/acme/SetQueue.java"),
                    queue.replace("LinkedHashSet", "ArrayList").replaceAll("\\bSet\\b", "List"));
            Finished mended = shell.run(script, project);
            assertThat(mended.status()).as(mended.output()).isZero();
        }
    }
}
