package dev.ifaceaudit.testdata.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgeTest {
    private static final Classes CLASSES = Classes.compile("""
            public class Steps {
                public static void pass() {}
                public static void fail() { throw new NoSuchFieldError("two\\nlines"); }
                public static void abort() { Runtime.getRuntime().halt(134); }
            }""");

    @Test
    void goesOnAfterATrialThatEndsTheJvm(@TempDir Path dir) throws Exception {
        List<Optional<List<Outcome>>> outcomes = Judge.run(List.of(trial("pass"), trial("abort"), trial("fail")), dir);

        assertThat(outcomes)
                .containsExactly(
                        Optional.of(List.of(new Outcome("", ""))),
                        Optional.empty(),
                        Optional.of(List.of(new Outcome("NoSuchFieldError", "two lines"))));
    }

    private static Trial trial(String method) {
        return new Trial(Map.of("Steps", CLASSES.bytes("Steps")), List.of(new Probe("Steps", method, Probe.NOTHING)));
    }
}
