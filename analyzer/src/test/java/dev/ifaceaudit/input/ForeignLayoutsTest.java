package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignLayoutsTest {
    private static final Classes FRAMEWORK =
            Classes.empty().with("META-INF/services/org.osgi.framework.launch.FrameworkFactory", "");

    @TempDir
    Path dir;

    @Test
    void aTarIsRefusedThoughItEndsInAJar() throws IOException {
        byte[] tar = Story.concat("\0".repeat(257) + "ustar" + "\0".repeat(250), PLAIN.toJarBytes());
        assertRefused(Files.write(dir.resolve("image.tar"), tar), "container images are not read");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(dir.resolve("image.tgz")))) {
            out.write(tar);
        }
        assertRefused(dir.resolve("image.tgz"), "container images are not read");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"oci-layout", "manifest.json 0a/layer.tar", "etc/os-release bin/sh", "app/jib-classpath-file"})
    void anUnpackedImageIsRefused(String files) {
        PLAIN.jar(dir.resolve("app/libs/plain.jar"));
        for (String file : files.split(" ", -1)) {
            Classes.empty().with(file, "").folder(dir);
        }
        assertRefused(dir, "an unpacked container image");
    }

    @Test
    void resourcesOfThoseNamesMakeNoImage() {
        assertRead(PLAIN.with("manifest.json", "{}").with("etc/os-release", "").folder(dir));
    }

    @Test
    void anOsgiInstallationHasAFrameworkAndItsSettings() {
        PLAIN.jar(dir.resolve("plugins/plain.jar"));
        Classes.empty().with("configuration/config.ini", "").folder(dir);
        assertRead(dir);
        FRAMEWORK.jar(dir.resolve("plugins/framework.jar"));
        assertRefused(dir, "an OSGi installation");
    }

    @Test
    void aBundleIsAJarUnlessOnlyOsgiFindsItsCode() {
        assertRead(PLAIN.withManifest("Bundle-ClassPath: lib/a.jar, .").jar(dir.resolve("a.jar")));
        assertRefused(PLAIN.withManifest("Bundle-ClassPath: lib/a.jar").jar(dir.resolve("b.jar")), "OSGi");
        assertRefused(PLAIN.withManifest("Embedded-Runpath: jar/a.jar").jar(dir.resolve("c.jar")), "OSGi");
    }

    private static void assertRead(Path input) {
        assertThat(Audit.of(input).report().coverage().ownClasses()).isOne();
    }

    private static void assertRefused(Path input, String words) {
        assertThatThrownBy(Audit.of(input)::report)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(input.toString(), words);
    }
}
