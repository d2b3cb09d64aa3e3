package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Outcome.Status;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One baseline and one configuration for a build in which each module is a job of its own. */
class SharedFilesTest extends WorkerFixture {
    private static final List<String> MODULES = List.of("core", "app", "tool");

    /** Core's faults are app's too. Tool has the same ones against another jar, which makes them other findings. */
    private void threeModules() {
        repository.publish("api:1.1", Shelf.API_1);
        project.root("", "core", "app", "tool");
        broken("core", caller("core"));
        project.module("app", caller("app"), needing(on("core:1")));
        project.module("tool", caller("tool"), needing(on("api:1.1"), on("client:6.0")));
    }

    private static Classes caller(String name) {
        return Classes.compile(
                List.of(Shelf.CLIENT_6, Shelf.API_2),
                "package " + name + "; public class Main { public static void main(String[] a) {"
                        + " client.Client.go(); api.Api.call(); } }");
    }

    @Test
    void theCommandsBaselineIsAcceptedInEachModule() throws IOException {
        threeModules();
        Run whole = run("scan", "-f", "json", "--report", "baseline=" + baseline());

        for (String module : MODULES) {
            assertThat(run(gateOf(module)).status()).isEqualTo(Status.PASSED);
            assertThat(findingsOf(module).findValuesAsText("state")).containsOnly("unchanged");
            assertThat(findingsOf(module).findValuesAsText("fingerprint"))
                    .containsExactlyInAnyOrderElementsOf(whole.json()
                            .get("findings")
                            .valueStream()
                            .filter(finding -> finding.get("modules").toString().contains(module))
                            .map(finding -> finding.get("fingerprint").asText())
                            .toList());
        }

        project.module("tool", needing(on("client:6.0")));
        run(gateOf("tool"));
        assertThat(findingsOf("tool").findValuesAsText("state")).containsExactly("fixed", "fixed", "fixed");
    }

    @Test
    void aWholeBuildWritesWhatTheCommandWouldAndOneModuleOnlyItsOwn() throws IOException {
        threeModules();
        List<Job> jobs = Stream.of("tool", "app", "core").map(this::writer).toList();
        assertThat(jobs.parallelStream().map(this::run).map(Outcome::status)).containsOnly(Status.PASSED);
        assertThat(baseline()).hasContent(writtenByCommand());

        for (String module : MODULES) {
            worker.close();
            run(writer(module));
            assertThat(baseline()).hasContent(writtenByCommand());
        }

        worker.close();
        project.module("tool", needing(on("client:6.0")));
        assertThat(run(writer("tool")).message()).isEqualTo("accepted 0 findings in iface-audit-baseline.json");
        assertThat(baseline()).content().doesNotContain("tool").contains("core.Main", "app.Main");
        assertThat(run(gateOf("core")).status()).isEqualTo(Status.PASSED);
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void whatTheConfigurationSaysOfOtherModulesIsNoMistake() throws IOException {
        project.root("", "app", "tool", "generated");
        project.module(
                "app",
                Classes.compile(
                        "package app; public interface Plugin {}", "package app; class Hidden implements Plugin {}"),
                "");
        project.module("tool", Classes.compile("package tool; public class Tool {}"), "");
        project.module("generated", OTHER, "");
        project.write("iface-audit.yml", """
                own: [app.**, tool.**]
                ignore:
                  - {rule: missing-method, subject: app.**, reason: known}
                contracts:
                  plugin:
                    applies-to: {subtype-of: app.Plugin}
                    all-of: [open]
                    invariants: ["self != null"]
                  open: {class: [public]}
                  named:
                    applies-to: {named: app.**}
                    implements: app.Plugin
                boundaries:
                  inside: {from: app.**, through: app.Plugin}
                """);

        for (String module : List.of("tool", "generated")) {
            assertThat(run(gateOf(module)).status()).as("%s", log).isEqualTo(Status.PASSED);
            assertThat(findingsOf(module)).isEmpty();
        }
        Task agent =
                new Task.PrepareAgent(module("tool"), folder.resolve("agent").toFile(), null);
        assertThat(run(job("tool", agent)).status()).isEqualTo(Status.PASSED);
        assertThat(run(gateOf("app")).status()).isEqualTo(Status.FAILED);
        assertThat(findingsOf("app").findValuesAsText("rule")).containsExactly("contract-violation");
        assertThat(run(job(project.root(), "tool", gateOf("tool").task(), "error", false))
                        .status())
                .isEqualTo(Status.NO_VERDICT);
    }

    private Job writer(String module) {
        return job(module, new Task.Scan(module(module), null, true));
    }

    private String writtenByCommand() throws IOException {
        Path file = folder.resolve("whole.json");
        run("scan", "--report", "baseline=" + file);
        return Files.readString(file);
    }
}
