package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.Shelf.APP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project with a module "app", and the libraries of {@link Shelf}. */
abstract class FixFixture {
    static final Classes OTHER = Classes.compile("package other; public class Other {}");

    @TempDir
    Path folder;

    FolderRepository repository;
    ProjectFolder project;

    @BeforeEach
    void publish() {
        repository = Shelf.in(folder);
        repository.list("api", "1.0", "2.0");
        repository.list("client", "5.0", "6.0");
        project = new ProjectFolder(folder.resolve("project"));
        project.write(".git/HEAD", "");
        project.root("", "app");
    }

    void app(String xml) {
        project.module("app", APP, xml);
    }

    String appPom() throws IOException {
        return Files.readString(project.root().resolve("app/pom.xml"));
    }

    Run fix(Object... more) {
        return run("fix", more);
    }

    Run run(String command, Object... more) {
        return repository.run(Stream.concat(Stream.of(command, project.pom()), Stream.of(more))
                .toArray());
    }

    void assertMendedBy(String edits) {
        assertThat(run("scan").status()).isOne();
        Run run = fix("--apply", "-f", "json");
        assertThat(repairsOf(run)).first().isEqualTo(edits);
        assertThat(run.status()).isZero();
        assertThat(run("scan").status()).isZero();
    }

    static List<String> repairsOf(Run run) {
        return run.json()
                .get("repairs")
                .valueStream()
                .map(repair -> repair.get("edits")
                        .valueStream()
                        .map(edit -> (edit.get("action").asText() + " "
                                        + edit.get("artifact").asText() + " "
                                        + edit.path("to").asText())
                                .strip())
                        .collect(Collectors.joining(", ")))
                .toList();
    }
}
