package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.OLD_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static dev.ifaceaudit.input.Story.assertHole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.frameworks.Quarkus;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuarkusLayoutTest {
    private static final String TRANSFORMED = "quarkus/transformed-bytecode.jar";
    private static final String GENERATED = "quarkus/generated-bytecode.jar";
    private static final String INDEX = "quarkus/quarkus-application.dat";
    private static final Classes LAUNCHER = Classes.compile("""
            package io.quarkus.bootstrap.runner;
            public class QuarkusEntryPoint { public static void main(String[] args) {} }""");
    private static final Classes MAIN = Classes.compile("""
            package io.quarkus.runner;
            public class GeneratedMain { public static void main(String[] args) {} }""");
    private static final Classes CODEC =
            Classes.compile("package codec; public class Codec { public static void go() {} }");
    private static final Classes WEB = Classes.compile(
            List.of(CODEC), "package web; public class Web { public static void serve() { codec.Codec.go(); } }");
    private static final Classes OTHER_CODEC = Classes.compile("package codec; public class Codec {}");

    @TempDir
    Path dir;

    private final Map<String, Classes> indexed = new LinkedHashMap<>(Map.of(GENERATED, MAIN));
    private Classes boot = LAUNCHER;

    @Test
    void theFolderAndItsRunnerAreOneApplication() throws IOException {
        indexed.put("app/shop.jar", APP);
        indexed.put("lib/main/api.jar", NEW_API);
        Audit folder = build();
        assertHole(folder, "shop.jar", "api.jar");
        assertThat(folder.report().ownCode().origins()).containsExactly("shop.jar");
        assertThat(folder.notices()).isEmpty();
        assertThat(Audit.of(dir.resolve("quarkus-run.jar")).findings()).isEqualTo(folder.findings());
    }

    @Test
    void theIndexGivesTheOrderAndBootJarsComeBeforeIt() throws IOException {
        indexed.put("app/shop.jar", APP);
        indexed.put("lib/main/z.jar", NEW_API);
        indexed.put("lib/main/a.jar", OLD_API);
        assertHole(build(), "shop.jar", "z.jar");
        boot = LAUNCHER.plus(OLD_API);
        assertThat(build().verdicts()).noneMatch(verdict -> verdict.startsWith("error"));
    }

    @Test
    void aTransformedClassTakesThePlaceOfItsOriginal() throws IOException {
        indexed.put(TRANSFORMED, NEW_API.plus(APP));
        indexed.put("app/shop.jar", APP);
        indexed.put("lib/main/api.jar", OLD_API);
        Audit audit = build();
        assertHole(audit, "shop.jar", "api.jar");
        assertThat(audit.verdicts()).containsExactly(Story.HOLE);
        assertThat(audit.report().coverage().ownClasses()).isOne();
    }

    @Test
    void whatGeneratedCodeReachesCounts() throws IOException {
        indexed.put("app/shop.jar", PLAIN);
        indexed.put("lib/main/web.jar", WEB);
        indexed.put("lib/main/codec.jar", OTHER_CODEC);
        assertThat(build().verdicts()).containsExactly("note missing-method web.Web");
        indexed.put(
                GENERATED,
                MAIN.plus(generated("package org.other; class Plain_Bean { void get() { web.Web.serve(); } }")));
        assertThat(build().verdicts()).containsExactly("error missing-method web.Web");
        assertThat(build().own("org.other.**").report().coverage().ownClasses()).isOne();
    }

    @ParameterizedTest
    @CsvSource({
        "runner, ApplicationImpl, doStart, true",
        "runner, ApplicationImpl, doStop, false",
        "runner.recorded, Step, deploy, true",
        "beans, Step, deploy, false"
    })
    void aPackageThatEveryStartNeedsIsALostJar(String place, String name, String method, boolean lost)
            throws IOException {
        indexed.put("app/shop.jar", PLAIN);
        indexed.put("lib/main/web.jar", WEB);
        indexed.put(
                GENERATED,
                MAIN.plus(generated("package io.quarkus." + place + "; class " + name + " { void " + method
                        + "() { web.Web.serve(); } }")));
        assertThat(build().verdicts().contains("error missing-dependency web.Web"))
                .isEqualTo(lost);
    }

    @Test
    void itIsCompleteAndAJarAddedLaterIsNoPartOfIt() throws IOException {
        indexed.put("app/shop.jar", APP);
        OLD_API.jar(dir.resolve("lib/main/api.jar"));
        Audit audit = build();
        assertThat(audit.verdicts()).contains("error missing-dependency com.acme.Disk");
        assertThat(audit.notices()).singleElement().asString().contains("lib/main/api.jar", "added after the build");
    }

    @Test
    void itsLoaderKnowsNoSeals() throws IOException {
        indexed.put(GENERATED, MAIN.plus(generated("package org.other; class Plain_Bean {}")));
        indexed.put("app/shop.jar", PLAIN.withManifest("Sealed: true", "Main-Class: org.other.Gone"));
        assertThat(build().report().findings()).isEmpty();
    }

    @Test
    void aMissingJarOrIndexIsRefused() throws IOException {
        indexed.put("app/shop.jar", PLAIN);
        indexed.put("lib/main/web.jar", WEB);
        Audit audit = build();
        Files.delete(dir.resolve("lib/main/web.jar"));
        assertRefused(audit, "web.jar, which is not there");
        Files.writeString(dir.resolve(INDEX), "something else");
        assertRefused(audit, "quarkus-application.dat: not an index");
        Files.writeString(dir.resolve(INDEX), "");
        assertRefused(audit, "truncated");
        Files.delete(dir.resolve(INDEX));
        assertRefused(Audit.of(dir.resolve("quarkus-run.jar")), "give the whole quarkus-app folder");
    }

    @ParameterizedTest
    @CsvSource({"SharedConfig, note", "StaticInitConfig, error"})
    void theSharedConfigIsNoBuilder(String name, String severity) throws IOException {
        String builder = "package config; public interface Builder { %s }";
        indexed.put("app/shop.jar", PLAIN);
        indexed.put(
                "lib/main/config.jar",
                Classes.compile(
                        builder.formatted("void configBuilder(); static void use(Builder b) { b.configBuilder(); }")));
        indexed.put(
                GENERATED,
                MAIN.plus(Classes.compile(
                        List.of(Classes.compile(builder.formatted("static void use(Builder b) {}"))),
                        "package io.quarkus.runtime.generated; class " + name
                                + " implements config.Builder { void go() { config.Builder.use(this); } }")));
        assertThat(build().verdicts("quarkus-shared-config"))
                .containsExactly(severity + " unimplemented-method io.quarkus.runtime.generated." + name);
    }

    @Test
    void theAccessorThatTheBuildDropsFromNettysCleanerIsNotMissed() throws IOException {
        String cleaner = "package io.netty.util.internal; public class CleanerJava9 { %s"
                + " public static void free() { new Object() { { %s } }; } }";
        List<String> java8 = List.of("--release", "8");
        Classes netty = Classes.compile(java8, List.of(), cleaner.formatted("private static int count;", "count++;"));
        Classes rewritten = Classes.compile(java8, List.of(), cleaner.formatted("", ""))
                .only("io.netty.util.internal.CleanerJava9");
        Classes app = Classes.compile(
                List.of(netty), "class Shop { void go() { io.netty.util.internal.CleanerJava9.free(); } }");
        indexed.put(GENERATED, MAIN.plus(generated("package io.quarkus.runner; class ApplicationImpl {}")));
        indexed.put(TRANSFORMED, rewritten);
        indexed.put("app/shop.jar", app);
        indexed.put("lib/main/netty.jar", netty);
        String fault = " missing-method io.netty.util.internal.CleanerJava9$1";
        assertThat(build().verdicts("quarkus-netty-cleaner")).containsExactly("note" + fault);
        assertThat(Audit.of(app, rewritten, netty).verdicts()).contains("error" + fault);
    }

    @Test
    void anUberJarsOwnCodeIsTheProjectOfItsTitle() {
        Classes uberJar = MAIN.plus(PLAIN)
                .plus(WEB)
                .plus(OTHER_CODEC)
                .plus(generated(
                        "package io.quarkus.runner; class ApplicationImpl { void doStart() { web.Web.serve(); } }"))
                .with("META-INF/maven/io.quarkus/quarkus-core/pom.properties", "")
                .with("META-INF/maven/org.other/shop/pom.properties", "")
                .withManifest("Main-Class: io.quarkus.runner.GeneratedMain", "Implementation-Title: shop");
        assertThat(Audit.of(uberJar).report().ownCode().patterns()).containsExactly("org.other.**");
        assertThat(Audit.of(uberJar).verdicts()).containsExactly("error missing-method web.Web");
    }

    private static Classes generated(String source) {
        return Classes.compile(List.of(WEB), source);
    }

    private static void assertRefused(Audit audit, String words) {
        assertThatThrownBy(audit::report).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    private Audit build() throws IOException {
        boot.jar(dir.resolve("lib/boot/runner.jar"));
        Classes.empty()
                .withManifest("Main-Class: " + Quarkus.LAUNCHER, "Class-Path: lib/boot/runner.jar")
                .jar(dir.resolve("quarkus-run.jar"));
        indexed.forEach((path, classes) -> classes.jar(dir.resolve(path)));
        try (DataOutputStream index = new DataOutputStream(Files.newOutputStream(dir.resolve(INDEX)))) {
            index.writeInt(0xF0315432);
            index.writeInt(3);
            index.writeUTF("io.quarkus.runner.GeneratedMain");
            index.writeShort(indexed.size());
            for (String path : indexed.keySet()) {
                index.writeUTF(path);
                index.writeBoolean(false);
                index.writeUTF("META-INF/resources/download.jar");
            }
        }
        return Audit.of(dir);
    }
}
