package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Outcome.Status;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.worker.MavenPom;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** How the worker's JVM starts and ends. */
@Timeout(120)
class WorkerJvmTest extends WorkerFixture {
    private Runnable onProgress = () -> {};

    @BeforeEach
    void oneModule() {
        broken("app", Shelf.APP);
    }

    @Override
    public void progress(String activity) {
        onProgress.run();
    }

    @Test
    void servesManyJobsUnderAnotherCollectorAndALoudLog() throws IOException {
        worker = workerWith(Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC", "IFACE_AUDIT_OPTS", "-verbose:class"));
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.FAILED);
        ProcessHandle first = jvms().get(0);
        assertThat(first.info().commandLine().orElseThrow()).contains("-verbose:class");
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.FAILED);
        assertThat(jvms()).containsExactly(first);

        worker.close();
        assertThat(jvms()).isEmpty();
    }

    @Test
    void seesWhatTheBuildRewritesBetweenJobs() throws IOException {
        Job gate = gateOf("app");
        assertThat(run(gate).status()).isEqualTo(Status.FAILED);

        Shelf.app(Shelf.CLIENT_5, "").folder(project.root().resolve("app/target/classes"));
        assertThat(run(gate).status()).isEqualTo(Status.PASSED);

        Files.writeString(module("app").project().allLibraries().get(0), "cut short");
        assertThat(run(gate).message()).contains("not a jar");
    }

    @Test
    void saysWhyItDidNotStartAndLeavesNoEarlierReport() throws IOException {
        project.write("app/reports/report.json", "{}");
        worker = workerWith(Map.of("IFACE_AUDIT_OPTS", "-XX:+NoSuchThing"));
        assertThat(run(gateOf("app")).message()).contains("did not start", "IFACE_AUDIT_OPTS", "NoSuchThing");
        assertThat(project.root().resolve("app/reports")).isEmptyDirectory();

        worker = workerWith(Map.of("JAVA_TOOL_OPTIONS", "-javaagent:absent.jar"));
        assertThat(run(gateOf("app")).message()).contains("did not start", "JAVA_TOOL_OPTIONS");
        assertThat(log).contains("absent.jar");
    }

    @Test
    void saysThatMemoryRanOut() throws IOException {
        worker = workerWith(Map.of("IFACE_AUDIT_OPTS", "-Xmx16m -XX:+UseSerialGC"));
        Files.writeString(baseline(), "{\"a\":[" + "[1],".repeat(2_000_000) + "1]}");
        assertThat(run(gateOf("app")))
                .isEqualTo(new Outcome(
                        Status.NO_VERDICT, "out of memory; give the worker more, as in IFACE_AUDIT_OPTS=-Xmx4g"));
    }

    @Test
    void saysThatItWasKilledAndStartsAnother() {
        onProgress = () -> jvms().forEach(ProcessHandle::destroyForcibly);
        assertThat(run(longJob()).message()).isEqualTo("the worker's JVM was killed, perhaps for want of memory");
        onProgress = () -> {};
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.FAILED);
    }

    @Test
    void endsWithAnInterruptOrAFailureOfTheBuild() {
        onProgress = Thread.currentThread()::interrupt;
        Outcome outcome = run(gateOf("app"));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome).isEqualTo(new Outcome(Status.NO_VERDICT, "the build was interrupted"));
        assertThat(jvms()).isEmpty();

        onProgress = () -> {
            throw new IllegalStateException("cancelled");
        };
        assertThatThrownBy(() -> run(gateOf("app"))).hasMessage("cancelled");
        assertThat(jvms()).isEmpty();
    }

    @Test
    void endsWhenIdle() throws Exception {
        worker = workerWith(Map.of(), Duration.ofMillis(50));
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.FAILED);
        for (ProcessHandle jvm : jvms()) {
            jvm.onExit().get();
        }
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.FAILED);
    }

    private Job longJob() {
        return job(
                "app",
                new Task.Fix(
                        new MavenPom(
                                project.pom().toFile(),
                                options(),
                                folder.resolve("local").toFile()),
                        List.of(),
                        null,
                        null,
                        false));
    }

    /** Those that this test started: they run a jar in its folder. */
    private List<ProcessHandle> jvms() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(folder.toString()))
                .toList();
    }
}
