package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code review sees the notes on own code alone, even where a library has the same origin's name. */
class LibraryNotesTest {
    private static final Classes OLD_API =
            Classes.compile("package api; public class Api { public static void go() {} }");
    private static final Classes NEW_API = Classes.compile("package api; public class Api {}");
    private static final Classes OWN = Classes.compile(
            List.of(OLD_API),
            "package app; class Careful { void run() { try { api.Api.go(); } catch (LinkageError e) {} } }");
    private static final Classes LIBRARY =
            Classes.compile(List.of(OLD_API), "package lib; class Unreached { void run() { api.Api.go(); } }");

    @TempDir
    Path folder;

    @Test
    void inAnUberJar() {
        Path jar = OWN.plus(LIBRARY).plus(NEW_API).jar(folder.resolve("all.jar"));
        assertOnlyOwnNote(Run.of("scan", jar, "--own", "app.**", "-f", "github"));
    }

    @Test
    void inAnotherModulesClassFolder() {
        Path own = OWN.folder(folder.resolve("app/classes"));
        Path library = LIBRARY.plus(NEW_API).folder(folder.resolve("lib/classes"));
        assertOnlyOwnNote(Run.of("scan", own, "-cp", library, "-f", "github"));
    }

    @Test
    void inAStoredReport() {
        Path before = folder.resolve("before.json");
        Path after = folder.resolve("after.json");
        Run.of("scan", NEW_API.jar(folder.resolve("api.jar")), "-f", "json", "-o", before);
        Path jar = OWN.plus(LIBRARY).plus(NEW_API).jar(folder.resolve("all.jar"));
        Run.of("scan", jar, "--own", "app.**", "-f", "json", "-o", after);
        assertOnlyOwnNote(Run.of("diff", before, after, "-f", "github"));
    }

    @Test
    void aLibraryInAFolderIsRecompiledAndNotReplaced() {
        Path library = LIBRARY.folder(folder.resolve("lib/classes"));
        Path api = NEW_API.jar(folder.resolve("api.jar"));
        assertThat(Run.of("scan", api, "-cp", library, "-v").out())
                .contains("Recompile the code in classes/ against api.jar");
    }

    private static void assertOnlyOwnNote(Run run) {
        assertThat(run.out()).as(run.err()).contains("app.Careful").doesNotContain("lib.Unreached");
    }
}
