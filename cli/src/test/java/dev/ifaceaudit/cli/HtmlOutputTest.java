package dev.ifaceaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command writes a page. The tests of the reports module have what is in it. */
class HtmlOutputTest {
    @TempDir
    Path folder;

    @Test
    void aScanGivesTheSamePageEachTimeAndKeepsItsExitCode() {
        Jars jars = Jars.in(folder);
        Path file = folder.resolve("audit.html");
        Run printed = Run.of("scan", jars.app(), "-cp", jars.broken(), "-f", "html");
        Run beside = Run.of("scan", jars.app(), "-cp", jars.broken(), "--report", "html=" + file);
        assertThat(printed.status()).isEqualTo(beside.status()).isOne();
        assertThat(printed.out()).startsWith("<!DOCTYPE html>").contains("größe()", "Which jars disagree");
        assertThat(file).content(UTF_8).isEqualTo(printed.out());
    }

    @Test
    void diffShowAndCompareWritePages() {
        Path old = Classes.compile("""
                package shop;
                public interface Store { void put(); void clear(); }
                class Disk implements Store { public void put() {} public void clear() { throw new UnsupportedOperationException(); } }
                class Cache { public void put() {} }
                """).jar(folder.resolve("old.jar"));
        Path next = Classes.compile("package shop; public interface Store { void put(); }")
                .jar(folder.resolve("new.jar"));
        assertThat(Run.of("diff", old, next, "-f", "html").out())
                .contains("<h1>1 break</h1>", "<strong>major</strong>");
        assertThat(Run.of("diff", next, next, "-f", "html").out()).contains("<h1>No breaks</h1>", "Nothing to list");
        assertThat(Run.of("show", "Store", old, "--structural", "-f", "html").out())
                .containsSubsequence(
                        "Implementations", ">Disk<", ">stub</td>", ">own</td>", "One member short", ">Cache<");
        assertThat(Run.of("show", "Store", next, "-f", "html").out()).contains("No implementation", "put()");
        assertThat(Run.of("compare", "Store", "Cache", old, "-f", "html").out())
                .containsSubsequence(
                        ">subtype</h1>", "Only A", "void clear()", "Shared", "void put()", "Only B", "No members.");
    }
}
