package dev.ifaceaudit.rules.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Published signatures, and Spring Boot's real launcher. */
class LaunchFieldTest {
    private static final String RUNTIME = "org.eclipse.platform:org.eclipse.core.runtime:3.13.0";
    private static final String COMMON = "org.eclipse.platform:org.eclipse.equinox.common:";
    private static final String LAUNCHER = "org.springframework.boot.loader.launch.JarLauncher";
    private static final String BOTH =
            "org.eclipse.core.runtime.IProduct.class.getName(); org.eclipse.core.runtime.IStatus.class.getName();";

    @TempDir
    Path dir;

    @Test
    void eclipseChangedItsCertificate() {
        Path runtime = Maven.jar(RUNTIME);
        Path later = Maven.jar(COMMON + "3.19.0");
        Path app = app(BOTH, runtime, later).jar(dir.resolve("app.jar"));
        Launched.of(app, runtime, later).fails("signer information", "signer-mismatch");
        assertThat(Launched.of(app, runtime, Maven.jar(COMMON + "3.9.0")).works())
                .noneMatch(note -> note.startsWith("signer-mismatch"));
    }

    @Test
    void bootHeedsTheSealsOfNestedJarsButNotTheirSignatures() throws IOException {
        Path runtime = Maven.jar(RUNTIME);
        Path later = Maven.jar(COMMON + "3.19.0");
        Classes app = app(BOTH, runtime, later);
        assertThat(boot(app, LAUNCHER, "app.Main", runtime, later).works())
                .noneMatch(note -> note.startsWith("signer-mismatch"));
        Path merged = Classes.read(later).withManifest("Built-By: shade").jar(dir.resolve("merged.jar"));
        assertThat(boot(app, LAUNCHER, "app.Main", runtime, merged).works())
                .noneMatch(note -> note.startsWith("invalid-signature"));
        Path sealed = Classes.compile("package app; class Guest {}", "package lib; public class One {}")
                .with("app/", "")
                .with("lib/", "")
                .withManifest("Sealed: true")
                .jar(dir.resolve("sealed.jar"));
        Path two = Classes.compile("package lib; public class Two {}").jar(dir.resolve("two.jar"));
        boot(app("new lib.One(); new lib.Two();", sealed, two), LAUNCHER, "app.Main", sealed, two)
                .fails("sealing violation", "sealed-package-split");
        assertThat(boot(app("new Guest();", sealed), LAUNCHER, "app.Main", sealed)
                        .works())
                .noneMatch(note -> note.startsWith("sealed-package-split"));
    }

    @Test
    void bootStartsOnlyAMainThatTheClassDeclares() throws IOException {
        Classes app = Classes.compile(
                "package app; class Main { private static void main(String[] a) {} } class Heir extends Base {}"
                        + " class Base { public static void main(String[] a) {} }");
        assertThat(boot(app, LAUNCHER, "app.Main").works()).noneMatch(note -> note.contains("main-class"));
        boot(app, LAUNCHER, "app.Heir").fails("NoSuchMethodException", "broken-main-class");
        boot(app, LAUNCHER, "app.Gone").fails("app.Gone", "broken-main-class");
        boot(app, LAUNCHER.replace(".launch", ""), "app.Main").fails("Could not find", "broken-main-class");
    }

    private static Classes app(String main, Path... libraries) {
        return Classes.compile(
                List.of(libraries).stream().map(Classes::read).toList(),
                "package app; public class Main { public static void main(String[] args) { " + main + " } }");
    }

    private Launched boot(Classes app, String launcher, String start, Path... libraries) throws IOException {
        Map<String, byte[]> nested = new LinkedHashMap<>(Map.of("BOOT-INF/classes/", new byte[0]));
        for (Path library : libraries) {
            nested.put("BOOT-INF/lib/" + library.getFileName(), Files.readAllBytes(library));
        }
        Classes jar = Classes.read(Maven.jar("org.springframework.boot:spring-boot-loader:3.5.16"))
                .plus(Classes.of(nested))
                .plus(app.under("BOOT-INF/classes"))
                .withManifest("Main-Class: " + launcher, "Start-Class: " + start);
        return Launched.of(Files.write(dir.resolve("boot.jar"), jar.toStoredJarBytes()));
    }
}
