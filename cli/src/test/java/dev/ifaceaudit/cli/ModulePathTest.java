package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Modules as a user meets them, compiled by javac and started by java. */
class ModulePathTest {
    private static final String STORE = "package store; public interface Store { static void open() {} }";
    private static final String UTIL = "package util; public class Util { public static void help() {} }";
    private static final String DISK = "package store.disk; public class Disk implements store.Store {}";
    private static final String EXPORTS = "exports store; exports store.disk;";

    @TempDir
    Path dir;

    @Test
    void aLookUpNeedsItsUsesLine() throws IOException {
        Path store = store("1", "module store { exports store; }");
        String code = "java.util.ServiceLoader.load(store.Store.class);";
        Path without = app("requires store;", code, store);
        assertThat(java(without, store).output()).contains("ServiceConfigurationError");
        assertThat(red("scan", without, "--module-path", store))
                .contains("undeclared-service-use", "Add `uses store.Store;`");
        green("scan", without, "-cp", store);

        Path with = app("requires store; uses store.Store;", code, store);
        assertThat(java(with, store).status()).isZero();
        green("scan", with, "--module-path", store);
    }

    @Test
    void aLookUpWhoseErrorIsCaughtStaysQuiet() throws IOException {
        Path store = store("1", "module store { exports store; }");
        Path app = app(
                "requires store;",
                "try { java.util.ServiceLoader.load(store.Store.class); } catch (java.util.ServiceConfigurationError e) {}",
                store);
        assertThat(java(app, store).status()).isZero();
        green("scan", app, "--module-path", store);
    }

    @Test
    void aServiceFileOfAnExplicitModuleIsIgnored() throws IOException {
        for (String provides : List.of("", "provides store.Store with store.disk.Disk;")) {
            Path store = Classes.read(store("1", "module store { exports store; " + provides + "}"))
                    .with("META-INF/services/store.Store", "store.disk.Disk")
                    .jar(dir.resolve("listed.jar"));
            Path app = app(
                    "requires store; uses store.Store;",
                    "java.util.ServiceLoader.load(store.Store.class).findFirst().get();",
                    store);
            boolean found = java(app, store).status() == 0;
            assertThat(found).isEqualTo(!provides.isEmpty());
            assertThat(green("scan", app, store, "--module-path", store).contains("ignored-service-file"))
                    .isEqualTo(!found);
        }
    }

    @Test
    void allFaultsOfALaunchComeAtOnce() throws IOException {
        Path util = util();
        Path store = store("1", "module store { exports store; }");
        Path app = app("requires store; requires util;", "", store, util);
        Classes.read(store).jar(dir.resolve("mods/store-1.jar"));
        Classes.read(store).jar(dir.resolve("mods/store-2.jar"));
        Path mods = dir.resolve("mods");
        assertThat(java(app, mods).output()).contains("FindException");
        assertThat(red("scan", app, "--module-path", mods, "-cp", util))
                .contains("invalid-module", "missing-module", "from the class path to the module path");
    }

    @Test
    void anIncubatorMustBeAdded() {
        Path app = Classes.compile(
                        List.of("--add-modules=jdk.incubator.vector"),
                        List.of(),
                        main("jdk.incubator.vector.VectorShape.values();"))
                .jar(dir.resolve("app.jar"));
        assertThat(Modular.java(dir, "-cp", app.toString(), "app.Main").output())
                .contains("NoClassDefFoundError");
        assertThat(red("scan", app)).contains("unresolved-module", "--add-modules jdk.incubator.vector");
        green("scan", app, "--add-modules", "jdk.incubator.vector");
    }

    @Test
    void aModularConsumerMeetsAPackageThatIsNoLongerExported() throws IOException {
        Path now = store("2", "module store { exports store; }");
        Path app = meets("package-not-exported", "IllegalAccessError", "new store.disk.Disk();", now);
        green("scan", app, "--module-path", now, "--add-exports", "store/store.disk=app");
    }

    @Test
    void aModularConsumerMeetsARenamedModule() throws IOException {
        meets("module-renamed", "FindException", "store.Store.open();", store("2", "module storage {" + EXPORTS + "}"));
    }

    @Test
    void aModularConsumerMeetsALostTransitiveRequirement() throws IOException {
        Path now = store("2", "module store { requires util; " + EXPORTS + "}");
        Path app = meets("transitive-requires-removed", "IllegalAccessError", "util.Util.help();", now);
        String path = Programs.classPath(List.of(now, util()));
        assertThat(red("scan", app, "--module-path", path)).contains("Add `requires util;`");
        green("scan", app, "--module-path", path, "--add-reads", "app=util");

        Path old = dir.resolve("store-1.jar");
        green("diff", old, now, "-cp", util(), "--used-by", app("requires store;", "store.Store.open();", old, util()));
    }

    @Test
    void aGrantOfAnotherFormIsRefused() throws IOException {
        assertThat(Run.of("scan", util(), "--add-reads", "app").err()).contains("--add-reads takes MODULE=OTHER");
    }

    /** The same consumer without its descriptor meets nothing. */
    private Path meets(String change, String error, String code, Path now) throws IOException {
        Path util = util();
        Path old = store("1", "module store { requires transitive util; " + EXPORTS + "}");
        Path app = app("requires store;", code, old, util);
        assertThat(java(app, old, util).status()).isZero();
        assertThat(java(app, now, util).output()).contains(error);
        assertThat(red("diff", old, now, "-cp", util, "--used-by", app))
                .contains(change)
                .doesNotContain("missing-module", "illegal-access");
        Path plain = Classes.read(app).without("module-info").jar(dir.resolve("plain.jar"));
        green("diff", old, now, "-cp", util, "--used-by", plain);
        return app;
    }

    private Path util() throws IOException {
        return Modular.jar(dir.resolve("util.jar"), List.of(), "module util { exports util; }", UTIL);
    }

    private Path store(String version, String descriptor) throws IOException {
        return Modular.jar(dir.resolve("store-" + version + ".jar"), List.of(util()), descriptor, STORE, DISK);
    }

    private Path app(String lines, String code, Path... modules) throws IOException {
        return Modular.jar(dir.resolve("app.jar"), List.of(modules), "module app { " + lines + " }", main(code));
    }

    private static String main(String code) {
        return "package app; public class Main { public static void main(String[] a) { " + code + " } }";
    }

    private Finished java(Path... path) {
        return Modular.java(dir, "-p", Programs.classPath(List.of(path)), "-m", "app/app.Main");
    }

    private static String red(Object... arguments) {
        return Modular.audit(1, arguments);
    }

    private static String green(Object... arguments) {
        return Modular.audit(0, arguments);
    }
}
