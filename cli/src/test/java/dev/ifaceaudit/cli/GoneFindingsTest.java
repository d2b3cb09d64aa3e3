package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a baseline makes of a finding that is no longer there. */
class GoneFindingsTest {
    private static final Classes OLD = Classes.compile("package api; public class Log { public static void go() {} }");
    private static final Classes NEW = Classes.compile("package api; public class Log {}");

    @TempDir
    Path folder;

    private Path app;
    private Path store;

    @BeforeEach
    void writeTheExample() {
        Docs.writeExample(folder);
        app = folder.resolve("app.jar");
        store = folder.resolve("store-api-2.0.jar");
    }

    @Test
    void whatWentUncheckedIsNotFixedAndStaysAccepted() {
        Path baseline = report("accepted.json", app, "-cp", store);
        Path blind = report("blind.json", app, "--baseline", baseline);

        assertThat(errors(app, "--baseline", baseline)).containsExactly("unchecked");
        assertThat(Run.of("scan", app, "--baseline", baseline).out())
                .contains("Not checked this time", "0 fixed, 1 unchecked");
        assertThat(errors(app, "--baseline", blind)).containsExactly("unchecked");
        assertThat(errors(app, "-cp", store, "--baseline", blind)).containsExactly("unchanged");
        assertThat(errors(app, "-cp", folder.resolve("store-api-1.0.jar"), "--baseline", baseline))
                .containsExactly("fixed");
        assertThat(Run.of("diff", baseline, report("plain.json", app), "-f", "json")
                        .json()
                        .at("/summary/fixed")
                        .asInt())
                .isZero();
        assertThat(Run.of("diff", app, app, "--old-classpath", store, "-f", "json")
                        .json()
                        .at("/summary/fixed")
                        .asInt())
                .isZero();
    }

    @Test
    void norIfTheConfigurationHidesTheGap() throws IOException {
        Path off = Files.writeString(folder.resolve("off.yml"), "rules: {missing-dependency: off}");
        assertThat(errors(app, "--config", off, "--baseline", report("accepted.json", app, "-cp", store)))
                .containsExactly("unchecked");
    }

    @Test
    void norIfAnInputWasLeftOut() {
        Path faulty = Docs.example("app", Docs.example("store-api-1.0")).folder(folder.resolve("a/classes"));
        Path other = Classes.compile("class Other {}").folder(folder.resolve("b/classes"));
        for (Path input : List.of(app, faulty)) {
            Path baseline = report("accepted.json", input, other, "-cp", store);
            Path next = report("next.json", other, "-cp", store, "--baseline", baseline);
            assertThat(errors(other, "-cp", store, "--baseline", baseline)).containsExactly("unchecked");
            assertThat(errors(other, "-cp", store, "--baseline", next)).containsExactly("unchecked");
        }
    }

    @Test
    void aClassThatWasDeletedIsFixed() {
        Path baseline = report("accepted.json", app, "-cp", store);
        Path emptied = Classes.compile("class Other {}").jar(folder.resolve("next/app.jar"));
        Path thinned = Classes.compile("package com.acme.app; class Other {}").folder(folder.resolve("classes"));
        assertThat(errors(emptied, "-cp", store, "--baseline", baseline)).containsExactly("fixed");
        assertThat(errors(thinned, "-cp", store, "--baseline", baseline)).containsExactly("fixed");
    }

    @Test
    void aNewParameterOfTheMethodAroundAFaultChangesNothing() {
        String main =
                "class Main { void a(%s) { Runnable task = () -> api.Log.go(); new Object() { { api.Log.go(); } }; } }";
        Path api = NEW.jar(folder.resolve("api.jar"));
        Path before = Classes.compile(List.of(OLD), main.formatted("")).jar(folder.resolve("1/main.jar"));
        Path after = Classes.compile(List.of(OLD), main.formatted("int n")).jar(folder.resolve("2/main.jar"));
        assertThat(errors(after, "-cp", api, "--baseline", report("accepted.json", before, "-cp", api)))
                .containsExactly("unchanged", "unchanged");
    }

    @Test
    void norTheFaultOfALibraryThatIsNoLongerReachedForWantOfAJar() {
        Classes deep = Classes.compile(
                List.of(OLD), "package deep; public class Deep { public static void go() { api.Log.go(); } }");
        Classes front = Classes.compile(
                List.of(deep), "package front; public class Front { public static void go() { deep.Deep.go(); } }");
        Path user = Classes.compile(List.of(front), "class User { void go() { front.Front.go(); } }")
                .jar(folder.resolve("user.jar"));
        Path api = NEW.jar(folder.resolve("api.jar"));
        Path baseline = report(
                "accepted.json", user, "-cp", api, "-cp", front.plus(deep).jar(folder.resolve("front.jar")));

        assertThat(errors(user, "-cp", api, "--baseline", baseline)).containsExactly("unchecked");
    }

    @Test
    void aMendIsFixedBesideAPackageThatWasAlwaysAbsent() {
        Classes servlet = Classes.compile("package web; public class Servlet {}");
        Path api = NEW.jar(folder.resolve("api.jar"));
        String page = "class Page extends web.Servlet { void go() { %s } }";
        Path broken = Classes.compile(List.of(OLD, servlet), page.formatted("api.Log.go();"))
                .jar(folder.resolve("1/page.jar"));
        Path mended = Classes.compile(List.of(servlet), page.formatted("")).jar(folder.resolve("2/page.jar"));

        assertThat(errors(mended, "-cp", api, "--baseline", report("accepted.json", broken, "-cp", api)))
                .containsExactly("fixed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Runnable() { public void run() { api.Log.go(); } };",
                "class Local { void go() { api.Log.go(); } }",
                "new Object() { Object inner = new Object() { void go() { api.Log.go(); } }; };",
                "Runnable task = () -> api.Log.go();"
            })
    void theSameFaultInAnotherMethodIsNew(String fault) {
        Path api = NEW.jar(folder.resolve("api.jar"));
        Path both = report("both.json", program("both", fault, fault), "-cp", api);
        Path first = report("first.json", program("first", fault, ""), "-cp", api);
        Path moved = program("moved", "", fault);

        assertThat(errors(moved, "-cp", api, "--baseline", first)).containsExactly("new", "fixed");
        assertThat(errors(moved, "-cp", api, "--baseline", both)).containsExactly("unchanged", "fixed");
        assertThat(errors(
                        program("renumbered", "new Object() {}; Runnable idle = () -> {};" + fault, ""),
                        "-cp",
                        api,
                        "--baseline",
                        first))
                .containsExactly("unchanged");
    }

    private Path program(String name, String first, String second) {
        return Classes.compile(List.of(OLD), "class Main { void a() { " + first + " }\n void b() { " + second + " } }")
                .jar(folder.resolve(name).resolve("main.jar"));
    }

    private Path report(String name, Object... arguments) {
        Path file = folder.resolve(name);
        Run.of(Stream.concat(Stream.of("scan", "-f", "json", "-o", file), Stream.of(arguments))
                .toArray());
        return file;
    }

    private static List<String> errors(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("scan", "-f", "json"), Stream.of(arguments))
                        .toArray())
                .json()
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get("severity").asText().equals("error"))
                .map(finding -> finding.get("state").asText())
                .toList();
    }
}
