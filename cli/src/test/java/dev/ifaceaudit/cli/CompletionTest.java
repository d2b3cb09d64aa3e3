package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
class CompletionTest {
    private static final String COMPLETE = "source \"$0\"; COMP_WORDS=(iface-audit \"$@\"); COMP_CWORD=$#;"
            + " _iface_audit_bash; echo \"${COMPREPLY[*]}\"";

    @TempDir
    Path folder;

    /** The words are split as bash splits them. Where nothing is offered, bash goes on to files. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s | scan show",
                "help d | diff",
                "scan a.jar --off | --offline",
                "scan --used | ''",
                "diff --used | --used-by",
                "scan --fail-on n | note never",
                "scan --format = j | json",
                "scan -f sa | sarif",
                "show -f sa | ''",
                "scan --report j | json=",
                "compare --policy = | exact compatible lenient",
                "rules missing-f | missing-field",
                "rules method-rem | method-removed",
                "scan -v s | ''",
                "scan --baseline - | ''"
            })
    void bashOffersWhatFits(String typed, String offered) throws Exception {
        Path script = Files.writeString(
                folder.resolve("completion"), Run.of("completion").out());
        ProcessBuilder bash = new ProcessBuilder("bash", "-uc", COMPLETE, script.toString());
        bash.command().addAll(List.of(typed.split(" ")));
        byte[] output = bash.redirectErrorStream(true).start().getInputStream().readAllBytes();
        assertThat(new String(output, StandardCharsets.UTF_8)).isEqualTo(offered + "\n");
    }

    @Test
    void oneScriptServesBothShellsAndNoOther() {
        assertThat(Run.of("completion", "zsh")).isEqualTo(Run.of("completion"));
        Run.of("completion", "fish").assertFailed(2, "bash, zsh");
    }
}
