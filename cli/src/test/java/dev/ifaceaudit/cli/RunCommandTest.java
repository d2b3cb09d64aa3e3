package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} and {@code agent} with real JVMs, all in folders whose names have a space and a quote. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(180)
class RunCommandTest {
    private static final Classes APP =
            Classes.compile("package com.acme; public interface Counter { int less(int amount); }", """
            package com.acme;
            public class Main {
                public static void main(String[] words) throws Exception {
                    Counter stock = new Stock();
                    System.out.println("left " + stock.less(Integer.parseInt(words[0])) + " " + System.getProperty("mine"));
                    if (words.length > 1) System.out.println("read " + new String(System.in.readAllBytes()));
                }
            }
            class Stock implements Counter {
                public int less(int amount) {
                    return 5 - amount;
                }
            }
            """);
    private static final String CONTRACT = """
            contracts:
              counter:
                applies-to: {subtype-of: com.acme.Counter}
                methods:
                  int less(int amount):
                    ensures: [%s]
            """;

    @TempDir
    Path root;

    private Path folder;
    private Path temporary;

    @BeforeEach
    void layOut() throws IOException {
        folder = Files.createDirectories(root.resolve("a project"));
        temporary = Files.createDirectories(root.resolve("the user's \"tmp\""));
        APP.folder(folder.resolve("classes"));
        configure("result >= 0");
    }

    @Test
    void reportsABrokenPostconditionAndKeepsJsonClean() throws Exception {
        Run run =
                finish(tool("run", "classes", "-f", "json", "--", Forked.JAVA, "-cp", "classes", "com.acme.Main", "7"));

        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.out()).startsWith("{");
        assertThat(run.err()).contains("left -2");
        JsonNode finding = run.json().at("/findings/0");
        assertThat(finding.path("rule").asText()).isEqualTo("postcondition-violation");
        assertThat(finding.at("/subject/class").asText()).isEqualTo("com.acme.Stock");
        assertThat(finding.at("/subject/line").asInt()).isEqualTo(11);
        assertThat(finding.path("values").asText()).isEqualTo("amount = 7, result = -2");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void theCommandHasTheStreamsAndTheOptionsOfTheUser() throws Exception {
        ProcessBuilder tool =
                tool("run", "classes", "--", Forked.JAVA, "-cp", "classes", "com.acme.Main", "1", "--help");
        tool.environment().put("JAVA_TOOL_OPTIONS", "-Dmine='a b'");
        Run run = finish(tool.redirectInput(
                Files.writeString(root.resolve("in"), "typed").toFile()));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).containsSubsequence("left 4 a b", "read typed", "1 JVM observed, 1 of 1 clause checked");
    }

    @Test
    void theCommandGetsBackWhatTheLauncherChanged() {
        Map<String, String> environment = new HashMap<>(Map.of(
                "LC_ALL",
                "C.UTF-8",
                "IFACE_AUDIT_USER_LC_ALL",
                "C",
                "MALLOC_ARENA_MAX",
                "2",
                "IFACE_AUDIT_USER_MALLOC_ARENA_MAX",
                ""));

        CommandEnvironment.adjust(environment, "-javaagent:/a.jar");

        assertThat(environment).isEqualTo(Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-javaagent:/a.jar"));
    }

    @Test
    void inThrowModeTheProgramFailsAtTheBreachAndTheFindingDecides() throws Exception {
        Run run = finish(
                tool("run", "classes", "--mode", "throw", "--", Forked.JAVA, "-cp", "classes", "com.acme.Main", "7"));

        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.err()).contains("Exception in thread", "result >= 0");
        assertThat(run.out())
                .contains("error[postcondition-violation]", "it exited with 1")
                .doesNotContain("left");
    }

    @Test
    void aCommandThatFailsIsNoPass() throws Exception {
        Run run = finish(
                tool("run", "classes", "--", "sh", "-c", "\"$0\" -cp classes com.acme.Main 1; exit 7", Forked.JAVA));

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("The command sh failed: it exited with 7.", "1 JVM observed");
    }

    @Test
    void aCommandThatRunsNoOwnCodeIsNoPass() throws Exception {
        Run run = finish(tool("run", "classes", "--", Forked.JAVA, "-version"));

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("No JVM recorded anything", "no class of own code");
    }

    @Test
    void aCommandThatIsNotThereIsNamed() throws Exception {
        finish(tool("run", "classes", "--", "./absent")).assertFailed(3, "./absent: cannot be started");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aMistakeEndsTheRunBeforeTheCommandStarts() throws Exception {
        finish(tool("run", "classes", "-o", "absent/a.json", "--", "touch", "started"))
                .assertFailed(3, "a.json");
        configure("result.isEmpty()");
        finish(tool("run", "classes", "--", "touch", "started")).assertFailed(2, "iface-audit.yml:6");

        assertThat(folder.resolve("started")).doesNotExist();
        Run.of("run", folder.resolve("classes")).assertFailed(2, "a command after '--'");
        Run.of("run", folder.resolve("classes"), "--mode", "loud", "--", "true")
                .assertFailed(2, "record, watch, throw");
    }

    @Test
    void classesThatTheCommandRebuildsCountUnlessTheyCameAfterTheTests() throws Exception {
        APP.plus(Classes.compile("package com.acme; class Added {}")).folder(folder.resolve("edited"));
        String test = "\"$0\" -cp classes com.acme.Main 1";

        Run same = finish(tool("run", "classes", "--", "sh", "-c", test + "; touch classes/com/acme/*", Forked.JAVA));
        assertThat(same.status()).as(same.out()).isZero();
        Run before = finish(tool("run", "classes", "--", "sh", "-c", "cp -R edited/com classes; " + test, Forked.JAVA));
        assertThat(before.status()).as(before.out()).isZero();

        Files.delete(folder.resolve("classes/com/acme/Added.class"));
        Run after = finish(
                tool("run", "classes", "--", "sh", "-c", test + "; sleep 1; cp -R edited/com classes", Forked.JAVA));
        assertThat(after.status()).isEqualTo(3);
        assertThat(after.out()).contains("the command changed the classes");
    }

    @Test
    void aSignalEndsTheCommandAndWhatItStarted() throws Exception {
        String script = "trap 'echo stopped; exit 0' TERM; sleep 600 & echo ready; wait";
        Process tool = tool("run", "classes", "--", "sh", "-c", script)
                .directory(folder.toFile())
                .start();
        assertThat(tool.getInputStream().readNBytes(6)).asString().isEqualTo("ready\n");

        tool.toHandle().destroy();

        // The output ends only when the sleeper, which shares it, has ended too.
        Run run = Forked.finish(tool);
        assertThat(run.status()).isEqualTo(143);
        assertThat(run.out()).isEqualTo("stopped\n");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void theStepsGiveTheSameFindingAsRun() throws Exception {
        Run prepared = finish(tool("agent", "the agent", "classes"));
        assertThat(prepared.err()).isEmpty();
        Run program =
                finish(new ProcessBuilder(Forked.JAVA, prepared.out().strip(), "-cp", "classes", "com.acme.Main", "9"));
        assertThat(program.out()).startsWith("left -4");

        Run steps = finish(tool("scan", "classes", "--observed", "the agent", "-f", "baseline"));
        Run run = finish(
                tool("run", "classes", "-f", "baseline", "--", Forked.JAVA, "-cp", "classes", "com.acme.Main", "7"));

        assertThat(steps.status()).isOne();
        assertThat(steps.out()).contains("postcondition-violation").isEqualTo(run.out());
    }

    private void configure(String clause) throws IOException {
        Files.writeString(folder.resolve("iface-audit.yml"), CONTRACT.formatted(clause));
    }

    private ProcessBuilder tool(Object... words) {
        return Forked.command(List.of("-Djava.io.tmpdir=" + temporary), Main.class, words);
    }

    private Run finish(ProcessBuilder command) throws Exception {
        return Forked.finish(command, folder);
    }
}
