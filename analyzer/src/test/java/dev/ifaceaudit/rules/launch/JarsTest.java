package dev.ifaceaudit.rules.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Jdks;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signatures, seals, indexes and preview flags: what a class loader refuses although it would link. */
class JarsTest {
    private static final String PASSWORD = "for-this-test";
    private static final Classes ONE = Classes.compile("package lib; public class One {}");
    private static final Classes TWO = Classes.compile("package lib; public class Two {}");
    private static final Classes USES_ONE = app("new lib.One();");
    private static final Classes USES_BOTH = app("new lib.One(); new lib.Two();");

    private static JarSigner acme;
    private static JarSigner other;

    @TempDir
    Path dir;

    @BeforeAll
    static void makeKeys(@TempDir Path folder) throws IOException, GeneralSecurityException {
        acme = signer("acme", folder);
        other = signer("other", folder);
    }

    @Test
    void signatureLeftInAnUberJar() throws IOException {
        Classes merged =
                Classes.read(signed(ONE, acme, "one.jar")).plus(USES_ONE).withManifest("Main-Class: app.Main");
        assertThat(Launched.of(jar(merged, "all.jar"))
                        .fails("Invalid signature file digest", "invalid-signature")
                        .message())
                .contains("all.jar");
        Classes clean = merged.filter(path -> !path.startsWith("META-INF/SIGNER"));
        assertThat(Launched.of(signed(clean, other, "signed.jar")).works()).isEmpty();
        // Without its block, a signature file is a mere resource.
        assertThat(Launched.of(jar(merged.filter(path -> !path.endsWith(".EC")), "half.jar"))
                        .works())
                .isEmpty();
    }

    @Test
    void signatureLeftInALibraryCountsIfItIsUsed() throws IOException {
        Path merged = jar(Classes.read(signed(TWO, acme, "two.jar")).withManifest("Built-By: shade"), "merged.jar");
        Launched.of(jar(app("new lib.Two();"), "app.jar"), merged).fails("Invalid signature", "invalid-signature");
        assertThat(Launched.of(jar(app(""), "idle.jar"), merged).works())
                .containsExactly("invalid-signature not-reached");
    }

    @Test
    void onePackageNeedsOneSigner() throws IOException {
        Path app = jar(USES_BOTH, "app.jar");
        Path one = signed(ONE, acme, "one.jar");
        Path foreign = signed(TWO, other, "foreign.jar");
        assertThat(Launched.of(app, one, foreign)
                        .fails("signer information", "signer-mismatch")
                        .message())
                .isEqualTo("package lib is split between one.jar and foreign.jar, which have different signers");
        Launched.of(app, one, jar(TWO, "plain.jar")).fails("signer information", "signer-mismatch");
        Launched.of(jar(USES_BOTH.plus(TWO), "guest.jar"), one).fails("signer information", "signer-mismatch");
        assertThat(Launched.of(app, one, signed(TWO, acme, "two.jar")).works()).isEmpty();
        assertThat(Launched.of(jar(USES_ONE, "half.jar"), foreign, one).works())
                .containsExactly("signer-mismatch not-reached");
    }

    @Test
    void sealedPackageMustComeFromOneJar() {
        Path app = jar(USES_BOTH, "app.jar");
        Path two = jar(TWO, "two.jar");
        Path sealed = jar(ONE.withManifest("Sealed: true"), "sealed.jar");
        Launched.of(app, sealed, two).fails("sealing violation", "sealed-package-split");
        Launched.of(app, two, jar(ONE.withManifest("", "Name: lib/", "Sealed: true"), "section.jar"))
                .fails("sealing violation", "sealed-package-split");
        Path exempt = jar(ONE.withManifest("Sealed: true", "", "Name: lib/", "Sealed: false"), "exempt.jar");
        assertThat(Launched.of(app, exempt, two).works()).isEmpty();
        assertThat(Launched.of(app, jar(ONE.plus(TWO), "masking.jar"), sealed).works())
                .isEmpty();
        assertThat(Launched.of(jar(USES_ONE, "half.jar"), sealed, two).works())
                .containsExactly("sealed-package-split not-reached");
    }

    @Test
    void indexSwitchesClassPathOffUpToJava17() {
        Path library = jar(ONE, "one.jar");
        Classes app = USES_ONE.withManifest("Main-Class: app.Main", "Class-Path: one.jar");
        String index = "JarIndex-Version: 1.0\n\napp.jar\napp\n\n";
        Path whole = jar(app.with("META-INF/INDEX.LIST", index + "one.jar\nlib\n\n"), "app.jar");
        assertThat(Launched.of(whole).on(17).works()).isEmpty();
        Path partial = jar(app.with("META-INF/INDEX.LIST", index), "app.jar");
        Launched.of(partial).on(17).fails("lib/One", "class-path-ignored");
        assertThat(Launched.of(partial, library).on(17).works()).isEmpty();
        assertThat(Launched.of(partial).on(25).works()).isEmpty();
    }

    @Test
    void previewClassNeedsTheFlagAndItsOwnRelease() {
        Classes app = app("").withManifest("Main-Class: app.Main");
        byte[] marked = app.bytes("app.Main");
        marked[4] = (byte) 0xFF;
        marked[5] = (byte) 0xFF;
        Launched launch = Launched.of(jar(app.with("app/Main.class", marked), "app.jar"));
        launch.on(17).fails("Preview features are not enabled", "unsupported-class-version");
        assertThat(launch.on(17).withPreview().works()).isEmpty();
        launch.on(25).withPreview().fails("preview features that are unsupported", "unsupported-class-version");
    }

    private static Classes app(String main) {
        return Classes.compile(
                List.of("--release", "17"),
                List.of(ONE, TWO),
                "package app; public class Main { public static void main(String[] args) { " + main + " } }");
    }

    private Path jar(Classes classes, String name) {
        return classes.jar(dir.resolve(name));
    }

    private Path signed(Classes classes, JarSigner signer, String name) throws IOException {
        try (ZipFile plain = new ZipFile(jar(classes, "unsigned-" + name).toFile());
                OutputStream out = Files.newOutputStream(dir.resolve(name))) {
            signer.sign(plain, out);
        }
        return dir.resolve(name);
    }

    private static JarSigner signer(String name, Path folder) throws IOException, GeneralSecurityException {
        String keytool = Jdks.RUNNING.resolve("bin/keytool").toString();
        Finished made = Finished.run(
                List.of(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        name,
                        "-dname",
                        "CN=" + name,
                        "-keystore",
                        name,
                        "-storepass",
                        PASSWORD),
                folder);
        assertThat(made.status()).as(made.output()).isZero();
        KeyStore store = KeyStore.getInstance(folder.resolve(name).toFile(), PASSWORD.toCharArray());
        return new JarSigner.Builder((KeyStore.PrivateKeyEntry)
                        store.getEntry(name, new KeyStore.PasswordProtection(PASSWORD.toCharArray())))
                .build();
    }
}
