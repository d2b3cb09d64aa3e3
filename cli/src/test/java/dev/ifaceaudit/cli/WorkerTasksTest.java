package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Outcome.Status;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.resolver.MavenOptions;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.worker.MavenPom;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each task of a plugin, through a forked worker. */
class WorkerTasksTest extends WorkerFixture {
    @Test
    void gatesAsTheCommandDoesRepairsAndSeesTheChange() throws IOException {
        broken("app", Shelf.APP);
        Path link = Files.createSymbolicLink(folder.resolve("link"), project.root());

        assertThat(run(job(link, "app", new Task.Scan(module("app"), null, false), "error", false)))
                .isEqualTo(new Outcome(Status.FAILED, "2 errors; see app/reports/report.html"));
        assertThat(log).contains("app/pom.xml:3", "mvn compile iface-audit:fix");
        assertThat(findingsOf("app").findValues("fingerprint"))
                .isEqualTo(run("scan", "-f", "json").json().get("findings").findValues("fingerprint"));
        for (String format : List.of("json", "sarif", "html")) {
            notice(Files.readString(link.resolve("app/reports/report." + format))
                    .replaceAll("(?s)<style.*</style>|<script.*</script>", ""));
        }

        Path local = folder.resolve("another-local");
        MavenPom pom = new MavenPom(project.pom().toFile(), options(), local.toFile());
        MavenPom offline = new MavenPom(
                pom.pom(), new MavenOptions(repository.settings(), null, true, List.of(), List.of()), local.toFile());
        assertThat(run(job("app", new Task.Fix(offline, List.of(), null, null, false)))
                        .status())
                .isEqualTo(Status.NO_VERDICT);
        assertThat(run(job("app", new Task.Fix(pom, List.of(), 0, null, false))).message())
                .isEqualTo("<maxCandidates> takes a whole number from 1 up, not '0'");
        assertThat(run(job("app", new Task.Fix(pom, List.of(), null, null, false)))
                        .status())
                .isEqualTo(Status.FAILED);
        assertThat(run(job("app", new Task.Fix(pom, List.of(), null, null, true))))
                .isEqualTo(new Outcome(Status.PASSED, "applied a repair that leaves no error; see app/reports/fix.md"));
        assertThat(local.resolve("acme/api")).isDirectory();
        assertThat(findingsOf("app")).isNotEmpty();
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.PASSED);

        project.write("iface-audit.yml", "colour: red");
        assertThat(run(gateOf("app")).message()).startsWith("iface-audit.yml:1: unknown key");
        assertThat(link.resolve("app/reports")).isDirectoryNotContaining("glob:**/report.*");
    }

    @Test
    void aGateHasFilledTheCacheWhenItAnswers() throws IOException {
        broken("app", Shelf.APP);
        Path cache = folder.resolve("cache");
        worker = workerWith(Map.of("IFACE_AUDIT_CACHE", cache.toString()));

        assertThat(run(gateOf("app")).status()).isEqualTo(Status.FAILED);

        assertThat(cache.resolve("jars")).isDirectoryContaining("regex:.*/[0-9a-f]{64}");
    }

    @Test
    void readsAJarAnewInEachJobAndChecksTheVersion() {
        File before = Shelf.API_1.jar(folder.resolve("old.jar")).toFile();
        File after = Shelf.API_2.jar(folder.resolve("new.jar")).toFile();

        assertThat(diff(before, after, "2.0", false).status()).isEqualTo(Status.FAILED);
        assertThat(diff(before, after, "2.0-SNAPSHOT", true).status()).isEqualTo(Status.PASSED);
        assertThat(diff(before, after, "1.5", true))
                .isEqualTo(new Outcome(
                        Status.FAILED,
                        "the changes since 1.4 call for a major version, so at least 2.0, but this is 1.5;"
                                + " see app/reports/diff.html"));
        Shelf.API_1.jar(after.toPath());
        assertThat(diff(before, after, "1.4.1", true).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void addsWhatTheAgentSawAndGivesNoVerdictWithoutRecords() throws Exception {
        project.module("app", Classes.compile("""
                package app;
                public class App implements java.util.Iterator<String> {
                    public boolean hasNext() { return true; }
                    public String next() { throw new java.util.NoSuchElementException(); }
                    public static void main(String[] a) {
                        try { App all = new App(); all.hasNext(); all.next(); } catch (RuntimeException e) {}
                    }
                }"""), "");
        File agent = project.root().resolve("app/agent").toFile();
        Task observed = new Task.Scan(module("app"), agent, false);
        assertThat(run(job("app", observed)).status()).isEqualTo(Status.NO_VERDICT);
        assertThat(run(job("app", new Task.PrepareAgent(module("app"), agent, "loud")))
                        .message())
                .startsWith("<mode> takes one of");

        String option = run(job("app", new Task.PrepareAgent(module("app"), agent, null)))
                .message();
        assertThat(run(job("app", observed)).status()).isEqualTo(Status.NO_VERDICT);
        assertThat(run(job("app", new Task.Scan(module("app"), agent, true))).status())
                .isEqualTo(Status.NO_VERDICT);
        assertThat(baseline()).doesNotExist();

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process tests = new ProcessBuilder(java, option, "-cp", "app/target/classes", "app.App")
                .directory(project.root().toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(tests.getInputStream().readAllBytes());
        assertThat(tests.waitFor()).as(output).isZero();
        assertThat(run(job(project.root(), "app", observed, "warning", false)).status())
                .isEqualTo(Status.FAILED);
        assertThat(findingsOf("app").findValuesAsText("rule")).containsExactly("iterator-protocol");
    }

    private Outcome diff(File before, File after, String version, boolean checksVersion) {
        return run(job(
                "app",
                new Task.Diff(
                        new Task.Release("old", "1.4", List.of(before), List.of()),
                        new Task.Release("new", version, List.of(after), List.of()),
                        checksVersion)));
    }
}
