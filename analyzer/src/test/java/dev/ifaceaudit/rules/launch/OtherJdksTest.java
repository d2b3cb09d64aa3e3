package dev.ifaceaudit.rules.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that links on every JDK, and works on some. */
class OtherJdksTest {
    private static final String RULE = "disabled-jdk-method";
    private static final String THROWN = "UnsupportedOperationException";

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Thread().stop();",
                "new Thread() {}.stop();",
                "Runnable stop = new Thread()::stop; stop.run();",
                "if (System.getSecurityManager() == null) System.setSecurityManager(null);",
                "javax.security.auth.Subject.getSubject(java.security.AccessController.getContext());",
                "java.security.Policy.setPolicy(null);",
                "try (java.io.StringReader in = new java.io.StringReader(\"\")) { new Thread().stop(); }",
                "try { new Thread().stop(); } catch (IllegalStateException e) {}",
                "Runtime.version().feature(); new Thread().stop();"
            })
    void callThatWorkedOn17OnlyThrowsOn25(String main) {
        Launched launch = launch(app(main, ""));
        assertThat(launch.on(17).works()).isEmpty();
        launch.on(25).fails(THROWN, RULE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            caught             | try { new Thread().stop(); } catch (UnsupportedOperationException e) {} |
            caught             | try { new Thread().stop(); } catch (Throwable e) {} |
            caught             | try { end(); } catch (RuntimeException e) {} | static void end() { new Thread().stop(); }
            java-version-check | if (Runtime.version().feature() < 20) new Thread().stop(); |
            java-version-check | if (Runtime.version().feature() < 20) end(); | static void end() { new Thread().stop(); }
            java-version-check | if (System.getSecurityManager() != null) javax.security.auth.Subject.getSubject(null); |
            """)
    void codeMayBeReadyForIt(String excuse, String main, String more) {
        assertThat(launch(app(main, more == null ? "" : more)).on(25).works()).containsExactly(RULE + " " + excuse);
    }

    @Test
    void methodsThatAlwaysThrewOrAreOverriddenAreQuiet() {
        String more = """
                static void never() { new Stub().set(); }
                static class Stub extends java.rmi.server.RemoteStub { void set() { setRef(this, null); } }""";
        String main = "java.util.Iterator<String> it = new java.util.ArrayList<>(java.util.List.of(\"\")).iterator();"
                + " it.next(); it.remove();";
        assertThat(launch(app(main, more)).on(25).works()).isEmpty();
    }

    @Test
    void callerThatWasBuiltForTheNewBehaviourIsQuiet() {
        Classes app = app("if (args.length > 0) new Thread().stop();", "");
        byte[] for21 = app.bytes("app.Main");
        for21[7] = 65;
        assertThat(launch(app.with("app/Main.class", for21)).on(25).works()).isEmpty();
    }

    @Test
    void libraryHasToGetThere() {
        Classes library = Classes.compile(
                "package lib; public class Pool { public static void open() {} public static void kill() { new Thread().stop(); } }");
        Path jar = library.jar(dir.resolve("lib.jar"));
        Launched.of(app("lib.Pool.kill();", "", library).jar(dir.resolve("a.jar")), jar)
                .on(25)
                .fails(THROWN, RULE);
        assertThat(Launched.of(app("lib.Pool.open();", "", library).jar(dir.resolve("b.jar")), jar)
                        .on(25)
                        .works())
                .containsExactly(RULE + " not-reached");
    }

    @Test
    void java11OpensOnlyTheInternalsThatJava8Had() {
        assertThat(launch(internal("java.base/sun.security.x509", "new sun.security.x509.X509CertInfo();"))
                        .on(11)
                        .works())
                .isEmpty();
        Classes newer = internal("java.base/jdk.internal.misc", "jdk.internal.misc.VM.isBooted();");
        launch(newer).on(11).fails("does not export jdk.internal.misc", "illegal-access");
        Classes granted = newer.withManifest("Main-Class: app.Main", "Add-Exports: java.base/jdk.internal.misc");
        assertThat(Launched.of(granted.jar(dir.resolve("granted.jar"))).on(11).works())
                .isEmpty();
    }

    private static Classes internal(String modulePackage, String main) {
        return Classes.compile(
                List.of("-source", "11", "-target", "11", "--add-exports", modulePackage + "=ALL-UNNAMED"),
                List.of(),
                source(main, ""));
    }

    private static Classes app(String main, String more, Classes... libraries) {
        return Classes.compile(List.of("--release", "17"), List.of(libraries), source(main, more));
    }

    private static String source(String main, String more) {
        return "package app; public class Main { public static void main(String[] args) { " + main + " } " + more + "}";
    }

    private Launched launch(Classes app) {
        return Launched.of(app.withManifest("Main-Class: app.Main").jar(dir.resolve("app.jar")));
    }
}
