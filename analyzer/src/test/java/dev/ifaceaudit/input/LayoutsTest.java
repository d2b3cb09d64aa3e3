package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.OLD_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static dev.ifaceaudit.input.Story.assertHole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final Classes LOADER =
            Classes.compile("package org.springframework.boot.loader.launch; public class JarLauncher {}");
    private static final Classes BOOT = APP.under("BOOT-INF/classes")
            .plus(LOADER)
            .with("BOOT-INF/lib/api-2.jar", NEW_API.toJarBytes())
            .withManifest(
                    "Main-Class: org.springframework.boot.loader.launch.JarLauncher", "Start-Class: com.acme.Disk");
    private static final Classes WAR = APP.under("WEB-INF/classes").with("WEB-INF/lib/api-2.jar", NEW_API.toJarBytes());

    @TempDir
    Path dir;

    @Test
    void classFolder() {
        assertHole(
                Audit.of(APP.folder(dir.resolve("classes"))).library(NEW_API.folder(dir.resolve("api"))),
                "classes",
                "api");
    }

    @Test
    void everyJarOfAFolderIsAnInput() throws IOException {
        APP.jar(dir.resolve("dist/app.jar"));
        Files.createDirectories(dir.resolve("dist/lib"));
        Files.createSymbolicLink(dir.resolve("dist/lib/api.jar"), NEW_API.jar(dir.resolve("elsewhere/real.jar")));
        Audit audit = Audit.of(dir.resolve("dist"));
        assertHole(audit, "app.jar", "api.jar");
        assertThat(audit.report().ownCode().origins()).containsExactly("app.jar", "api.jar");
    }

    @Test
    void linkedPackageFolderIsFollowedAndALoopEnds() throws IOException {
        Path classes = PLAIN.folder(dir.resolve("classes"));
        Files.createSymbolicLink(
                classes.resolve("com"), APP.folder(dir.resolve("real")).resolve("com"));
        Files.createSymbolicLink(classes.resolve("org/loop"), classes);
        assertHole(Audit.of(classes).library("api.jar", NEW_API), "classes", "api.jar");
    }

    @Test
    void jarDeepInAClassFolderIsAResource() {
        Path classes = PLAIN.with("samples/app.jar", APP.toJarBytes()).folder(dir);
        assertThat(Audit.of(classes).report().coverage().ownClasses()).isEqualTo(1);
    }

    @Test
    void quarkusTransformedClassesComeFirst() {
        APP.plus(OLD_API).jar(dir.resolve("app/app.jar"));
        NEW_API.jar(dir.resolve("quarkus/transformed-bytecode.jar"));
        assertHole(Audit.of(dir), "app.jar", "transformed-bytecode.jar");
    }

    @Test
    void warPackedAndUnpacked() {
        assertHole(Audit.of(WAR.jar(dir.resolve("shop.war"))), "shop.war", "api-2.jar");
        assertHole(Audit.of(WAR.folder(dir.resolve("shop"))), "shop", "api-2.jar");
    }

    @Test
    void providedJarsOfAWarAreLibraries() {
        Classes war = APP.under("WEB-INF/classes").with("WEB-INF/lib-provided/api-2.jar", NEW_API.toJarBytes());
        assertHole(Audit.of(war), "app.jar", "api-2.jar");
    }

    @Test
    void rootOfAWarIsNotCodeUnlessJavaStartsThere() {
        Classes war = WAR.plus(PLAIN);
        assertThat(Audit.of(war).report().coverage().ownClasses()).isEqualTo(1);
        assertThat(Audit.of(war.withManifest("Main-Class: org.other.Plain"))
                        .report()
                        .coverage()
                        .ownClasses())
                .isEqualTo(2);
    }

    @Test
    void jarThatCarriesAWebFolderKeepsItsClasses() {
        assertHole(Audit.of(APP.with("WEB-INF/lib/api-2.jar", NEW_API.toJarBytes())), "app.jar", "api-2.jar");
    }

    @Test
    void bootJarWithStoredOrDeflatedLibrariesAndALaunchScript() throws IOException {
        for (byte[] zip : List.of(BOOT.toStoredJarBytes(), BOOT.toJarBytes())) {
            for (String script : List.of("", "#!/bin/sh\nexec java -jar \"$0\"\n")) {
                assertHole(
                        Audit.of(Files.write(dir.resolve("boot.jar"), Story.concat(script, zip))),
                        "boot.jar",
                        "api-2.jar");
            }
        }
    }

    @Test
    void bootLoaderAndNestedJarsAreLibraries() {
        Coverage coverage = Audit.of(BOOT).report().coverage();
        assertThat(coverage.ownClasses()).isEqualTo(1);
        assertThat(coverage.libraryClasses()).isEqualTo(2);
    }

    @Test
    void zipOrderRulesWhenPackedAndTheIndexWhenUnpacked() {
        Classes boot = APP.under("BOOT-INF/classes")
                .with("BOOT-INF/lib/m.jar", NEW_API.toJarBytes())
                .with("BOOT-INF/lib/a.jar", NEW_API.toJarBytes())
                .with("BOOT-INF/lib/z.jar", NEW_API.toJarBytes())
                .with("BOOT-INF/classpath.idx", """
                        - "BOOT-INF/lib/z.jar"
                        - "BOOT-INF/lib/a.jar"
                        - "BOOT-INF/lib/m.jar"
                        """);
        assertHole(Audit.of(boot), "app.jar", "m.jar");
        assertHole(Audit.of(boot.folder(dir.resolve("unpacked"))), "unpacked", "z.jar");
    }

    @Test
    void bootJarOnTheClassPathSuppliesOnlyItsRoot() {
        Audit audit = Audit.of(PLAIN, BOOT);
        assertThat(audit.findings()).isEmpty();
        assertThat(audit.report().coverage().libraryClasses()).isEqualTo(1);
    }

    @Test
    void jmod() throws IOException {
        Classes content = APP.plus(Classes.compile("module acme {}")).under("classes");
        Path jmod = Files.write(dir.resolve("acme.jmod"), Story.concat("JM\1\0", content.toJarBytes()));
        assertHole(Audit.of(jmod).library("api.jar", NEW_API), "acme.jmod", "api.jar");
    }

    @Test
    void jmodOfTheJdkIsAuditedInItsModulesPlace() {
        Path jmod = Path.of(System.getProperty("java.home"), "jmods", "java.logging.jmod");
        assumeTrue(Files.exists(jmod), "this JDK ships no jmods");
        ScanReport report = Audit.of(jmod).report();
        assertThat(report.coverage().ownClasses()).isGreaterThan(50);
        assertThat(report.findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .isEmpty();
    }

    @Test
    void aar() {
        Classes aar = Classes.empty()
                .with("AndroidManifest.xml", "<manifest/>")
                .with("classes.jar", APP.toJarBytes())
                .with("libs/api.jar", NEW_API.toJarBytes());
        assertHole(Audit.of(aar.jar(dir.resolve("ui.aar"))), "ui.aar", "api.jar");
    }

    @Test
    void jarWithAResourceNamedClassesJarIsNoAar() {
        assertHole(Audit.of(APP.with("classes.jar", PLAIN.toJarBytes()), NEW_API), "app.jar", "lib.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"download", "app.zip", "app.aar", "app.jmod", "app.txt"})
    void contentDecidesNotTheName(String name) {
        assertHole(Audit.of(WAR.jar(dir.resolve(name))), name, "api-2.jar");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b",
                "a!",
                "a!b",
                "a%20b",
                "100%",
                "a#b",
                "a+b",
                "a?b",
                "a;b",
                "gr\u00fc\u00dfe",
                "x.jar!",
                "$a"
            })
    void oddCharactersInPaths(String odd) throws IOException {
        assumeTrue(File.separatorChar == '/'
                && (odd.chars().allMatch(c -> c < 128) || "UTF-8".equals(System.getProperty("sun.jnu.encoding"))));
        Path folder = dir.resolve(odd);
        String name = odd + ".jar";

        Classes boot = APP.under("BOOT-INF/classes").with("BOOT-INF/lib/" + name, NEW_API.toJarBytes());
        assertHole(Audit.of(boot.jar(folder.resolve(name))), name, name);
        assertHole(Audit.of(Files.write(folder.resolve(name), boot.toStoredJarBytes())), name, name);
        assertHole(Audit.of(boot.folder(folder.resolve(odd))), odd, name);
        assertHole(
                Audit.of(APP.folder(folder.resolve("classes"))).library(NEW_API.jar(folder.resolve(name))),
                "classes",
                name);
    }

    @Test
    void zip64WithAComment() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setComment("built on Tuesday");
            zip.setLevel(0);
            for (int i = 0; i < 65_536; i++) {
                zip.putNextEntry(new ZipEntry(i + "/"));
            }
            for (String path : BOOT.paths()) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(BOOT.entry(path));
            }
        }
        assertHole(Audit.of(Files.write(dir.resolve("big.jar"), bytes.toByteArray())), "big.jar", "api-2.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no colon\n", "Class-Path: %zz\n", "Main-Class:"})
    void oddManifestDoesNotStopTheAudit(String manifest) {
        assertHole(Audit.of(APP.with("META-INF/MANIFEST.MF", manifest), NEW_API), "app.jar", "lib.jar");
    }

    @Test
    void classNamesBeyondAscii() {
        Classes app = Classes.compile(
                List.of(OLD_API), "package p; class A { class Gr\u00f6\u00dfe implements lib.Store {} }");
        assertThat(Audit.of(app, NEW_API).verdicts()).containsExactly("error unimplemented-method p.A$Gr\u00f6\u00dfe");
    }
}
