package dev.ifaceaudit.testdata.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KitTest {
    private static final Classes API = Classes.compile("package lib; public class Api { public static void go() {} }");
    private static final Classes APP = Classes.compile(
            List.of(API), "package app; class Main { public static void main(String[] a) { lib.Api.go(); } }");

    @Test
    void theJvmNamesWhatWentWrong(@TempDir Path dir) {
        Classes changed = Classes.compile("package lib; public class Api {}");

        assertThat(Jvm.run("app.Main", APP, API, changed)).isEqualTo(Jvm.OK);
        assertThat(Jvm.run("app.Main", APP, changed, API)).isEqualTo("NoSuchMethodError");
        assertThat(Jvm.run("app.Main", APP.folder(dir))).isEqualTo("NoClassDefFoundError");
    }

    @Test
    void aFileIsNamedAfterItsPublicType() {
        Classes classes = Classes.compile(
                "package p; /* public class No */ class A { public class In {} } @Deprecated(since = \"}\") public record B() {}");

        assertThat(classes.paths()).containsExactly("p/A$In.class", "p/A.class", "p/B.class");
    }

    @Test
    void optionsReachJavacAndDoNotLinger() {
        String source = "class A {}";
        int majorVersionByte = 7;

        assertThat(Classes.compile(List.of("--release", "8"), List.of(), source).bytes("A")[majorVersionByte])
                .isEqualTo((byte) 52);
        assertThat(Classes.compile(source).bytes("A")[majorVersionByte]).isGreaterThan((byte) 52);
    }

    @Test
    void aCompileErrorShowsItsDiagnostics() {
        assertThatThrownBy(() -> Classes.compile("class A extends Absent {}")).hasMessageContaining("Absent");
    }

    @Test
    void aStoredJarHoldsItsEntriesAndALongManifestLine(@TempDir Path dir) throws IOException {
        String value = "a.jar ".repeat(200).trim();
        Classes classes = APP.plus(API).without("lib.Api").under("in").withManifest("Class-Path: " + value);

        try (JarFile jar = new JarFile(
                Files.write(dir.resolve("a.jar"), classes.toStoredJarBytes()).toFile())) {
            assertThat(jar.stream().map(entry -> entry.getName()))
                    .containsExactly("META-INF/MANIFEST.MF", "in/app/Main.class");
            assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path"))
                    .isEqualTo(value);
        }
    }
}
