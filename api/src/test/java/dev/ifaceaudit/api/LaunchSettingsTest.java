package dev.ifaceaudit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The builder's settings that stand for flags of java, each held against a JVM with that flag. */
class LaunchSettingsTest {
    private static final Classes STORE = Classes.compile("package store; public class Disk {}");
    private static final Classes APP = Classes.compile(List.of(STORE), """
            package app;
            public class Main { public static void main(String[] a) { new store.Disk(); } }""");

    @TempDir
    Path folder;

    @Test
    void aModuleMustBeResolvedReadAndExported() {
        Path store = STORE.plus(Classes.compile("module store {}")).jar(folder.resolve("store.jar"));
        Path app = APP.plus(Classes.compile("module app {}")).jar(folder.resolve("app.jar"));
        String path = "--module-path=" + Programs.classPath(List.of(app, store));
        String main = "--module=app/app.Main";
        String add = "--add-modules=store";
        String reads = "--add-reads=app=store";
        String exports = "--add-exports=store/store=app";

        assertThat(errors(Audit.builder().classPath(List.of(store)), app)).isEmpty();

        Audit.Builder audit = Audit.builder().modulePath(List.of(store));
        assertThat(java(path, main).output()).contains("NoClassDefFoundError");
        assertThat(errors(audit, app)).containsOnly("unresolved-module");

        audit.addModules(List.of("store")).moduleGrants(List.of("app=store"));
        assertThat(java(path, add, reads, main).output()).contains("IllegalAccessError");
        assertThat(errors(audit, app)).containsOnly("illegal-access");

        audit.moduleGrants(List.of("store/store=app"));
        assertThat(java(path, add, exports, main).output()).contains("IllegalAccessError");
        assertThat(errors(audit, app)).containsOnly("illegal-access");

        audit.moduleGrants(List.of("app=store", "store/store=app"));
        assertThat(java(path, add, reads, exports, main).status()).isZero();
        assertThat(errors(audit, app)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"app", "store/store", "app=", "app=store/store", "app = store"})
    void aGrantOfAnotherFormIsRefused(String grant) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Audit.builder().moduleGrants(List.of(grant)))
                .withMessageContaining("'" + grant + "'");
    }

    @Test
    void aClassWithPreviewFeaturesNeedsThemOn() {
        // Only the release that a class was compiled for has its preview features.
        byte[] marked = APP.bytes("app.Main");
        marked[4] = (byte) 0xFF;
        marked[5] = (byte) 0xFF;
        marked[7] = (byte) (44 + Runtime.version().feature());
        Path app = APP.with("app/Main.class", marked).plus(STORE).jar(folder.resolve("app.jar"));

        assertThat(java("-cp", app.toString(), "app.Main").output()).contains("UnsupportedClassVersionError");
        assertThat(errors(Audit.builder(), app)).containsOnly("unsupported-class-version");

        assertThat(java("--enable-preview", "-cp", app.toString(), "app.Main").status())
                .isZero();
        assertThat(errors(Audit.builder().preview(true), app)).isEmpty();
    }

    private static List<String> errors(Audit.Builder audit, Path input) {
        return audit.build().scan(List.of(input)).findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::rule)
                .toList();
    }

    private Finished java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return Finished.run(command, folder);
    }
}
