package dev.ifaceaudit.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The goals scan and fix, on four modules: a pinned Jackson breaks all, and an exclusion breaks one. */
class ScanIT {
    private static final List<String> MODULES = List.of("stock", "prices", "till", "assembly");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.maven.Shop#mavens")
    void isRedAsTheCommandIsUntilABaselineOrARepair(File maven) throws Exception {
        try (Shop shop = new Shop(folder, maven)) {
            assertThat(shop.passes("install", "-T2", "-DskipTests", "-Diface-audit.failOn=never"))
                    .contains("No classes to audit");
            assertThat(shop.root.resolve("target/iface-audit")).doesNotExist();
            JsonNode command = shop.scanByCommand();
            assertThat(errorsOf(command, null))
                    .anyMatch(error -> error.contains("till/pom.xml:23"))
                    .anyMatch(error -> error.contains(" pom.xml:19"));
            for (String module : MODULES) {
                assertThat(errorsOf(shop.report(module), null)).isNotEmpty().isEqualTo(errorsOf(command, module));
                assertThat(shop.root.resolve(module + "/target/iface-audit"))
                        .isDirectoryContaining("glob:**/report.sarif")
                        .isDirectoryContaining("glob:**/report.html");
            }

            // The other modules now come from the repository, as jars.
            assertThat(shop.fails("-q", "verify", "-DskipTests", "-pl", "till"))
                    .contains("cause: ", "errors; see till/target/iface-audit/report.html -> [Help 1]");
            assertThat(shop.report("till").at("/ownCode").toString()).contains("stock-1.0.0.jar", "prices-1.0.0.jar");
            assertThat(errorsOf(shop.report("till"), null)).isEqualTo(errorsOf(command, "till"));
            shop.passes("iface-audit:scan", "-Diface-audit.skip");

            shop.passes("iface-audit:scan", "-T2", "-Diface-audit.writeBaseline");
            shop.passes("iface-audit:scan", "-T2");
            Files.delete(shop.root.resolve("iface-audit-baseline.json"));

            String pom = Files.readString(shop.root.resolve("pom.xml"));
            assertThat(shop.fails("iface-audit:fix")).contains("did not apply", "-Diface-audit.apply");
            assertThat(shop.root.resolve("pom.xml")).hasContent(pom);
            assertThat(shop.passes("iface-audit:fix", "-Diface-audit.apply")).containsOnlyOnce(":fix (default-cli)");
            shop.passes("iface-audit:scan");
            assertThat(errorsOf(shop.scanByCommand(), null)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.maven.Shop#mavens")
    void linksAgainstTheToolchain(File maven) throws Exception {
        try (Shop shop = new Shop(folder, maven)) {
            shop.keepStockAlone();
            assertThat(shop.fails("iface-audit:scan")).contains("has sources, but no classes", "mvn compile");
            shop.passes("compile", "iface-audit:scan");

            // It has a launcher and no classes, so the scan can only name it.
            Path jdk = Files.createDirectories(folder.resolve("hollow-jdk/bin"));
            Files.createFile(jdk.resolve("java"));
            Files.writeString(shop.root.resolve("toolchains.xml"), """
                    <toolchains><toolchain><type>jdk</type><provides><vendor>hollow</vendor></provides>
                      <configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>
                    """.formatted(jdk.getParent()));
            String select = "org.apache.maven.plugins:maven-toolchains-plugin:3.2.0:toolchain";
            shop.edit("pom.xml", "<plugins>", """
                    <plugins><plugin><artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version>
                      <configuration><toolchains><jdk><vendor>hollow</vendor></jdk></toolchains></configuration></plugin>
                    """);
            assertThat(shop.fails("-q", "-t", "toolchains.xml", select, "iface-audit:scan"))
                    .contains("hollow-jdk");

            shop.edit(
                    "pom.xml",
                    "<version>3.16.0</version>",
                    "<version>3.16.0</version><configuration><jdkToolchain><vendor>hollow</vendor></jdkToolchain></configuration>");
            assertThat(shop.fails("-q", "-t", "toolchains.xml", "iface-audit:scan"))
                    .contains("hollow-jdk");
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.maven.Shop#mavens")
    void putsWhatIsProvidedInAParentLoader(File maven) throws Exception {
        try (Shop shop = new Shop(folder, maven)) {
            shop.keepStockAlone();
            Path container = Files.createDirectories(folder.resolve("container"));
            Classes.compile("package com.acme.stock; public class Counter {}").jar(container.resolve("counter.jar"));

            shop.passes("compile", "iface-audit:scan");
            assertThat(shop.fails("iface-audit:scan", "-Diface-audit.provided=" + container))
                    .contains("incompatible-supertype", "counter.jar");
        }
    }

    /** Each with its rule, its fingerprint, and its cause's artifact, line and reasons. A null module stands for all. */
    private static Set<String> errorsOf(JsonNode report, String module) {
        Set<String> errors = new HashSet<>();
        for (JsonNode finding : report.required("findings")) {
            boolean wanted = module == null
                    || finding.path("modules")
                            .valueStream()
                            .anyMatch(name -> name.asText().equals(module));
            if (wanted && finding.required("severity").asText().equals("error")) {
                JsonNode cause = report.required("causes")
                        .valueStream()
                        .filter(any -> any.required("id").equals(finding.required("cause")))
                        .findFirst()
                        .orElseThrow();
                errors.add(String.join(
                        " ",
                        finding.required("rule").asText(),
                        finding.required("fingerprint").asText(),
                        finding.at("/subject/line").asText(),
                        cause.required("artifact").asText(),
                        cause.required("path").asText() + ":" + cause.required("line"),
                        cause.required("reasons").toString()));
            }
        }
        return errors;
    }
}
