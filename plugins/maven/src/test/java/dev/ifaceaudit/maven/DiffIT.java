package dev.ifaceaudit.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The goal diff, against releases that were deployed to a folder. */
class DiffIT {
    private static final String DEPLOY = "org.apache.maven.plugins:maven-deploy-plugin:3.1.4:deploy";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.maven.Shop#mavens")
    void comparesWithTheLastRelease(File maven) throws Exception {
        try (Shop shop = new Shop(folder, maven)) {
            shop.keepStockAlone();
            // Once this has fetched the libraries, the folder is the only repository that is asked.
            shop.passes("compile", "compiler:testCompile");
            shop.edit(
                    "pom.xml", "<build>", """
                    <repositories><repository><id>central</id><url>%s</url></repository></repositories><build>
                    """.formatted(folder.resolve("empty").toUri()));
            shop.edit("pom.xml", "<goal>scan</goal>", "<goal>diff</goal>");
            String releases = folder.resolve("releases").toUri().toString();
            shop.edit(
                    "pom.xml",
                    "<build>",
                    "<distributionManagement><repository><id>releases</id><url>" + releases
                            + "</url></repository></distributionManagement><build>");
            assertThat(shop.passes("verify", DEPLOY, "-DskipTests"))
                    .contains("No release of com.acme:stock below 1.0.0", "No jar to compare");

            // Only the folder that was deployed to may know the release.
            assertThat(shop.repository.resolve("com/acme/stock/1.0.0/stock-1.0.0.jar"))
                    .doesNotExist();
            setVersion(shop, "1.0.0", "1.1.0-SNAPSHOT");
            assertThat(shop.passes("verify", "-DskipTests")).contains("Comparing with com.acme:stock:1.0.0");
            assertThat(shop.fails("-o", "compile", "iface-audit:diff", "-Diface-audit.oldVersion=0.9"))
                    .contains("not in the local repository", "Maven is offline");

            shop.edit("stock/src/main/java/com/acme/stock/Stock.java", "int parse(", "int read(");
            assertThat(shop.fails("verify", "-DskipTests", "-Diface-audit.checkVersion"))
                    .contains("stock/target/iface-audit/diff.html");
            assertThat(shop.json("stock/target/iface-audit/diff.json")
                            .required("changes")
                            .toString())
                    .contains("parse");

            setVersion(shop, "1.1.0-SNAPSHOT", "2.0.0");
            shop.passes("iface-audit:diff", "-Diface-audit.checkVersion");
            shop.fails("iface-audit:diff", "-Diface-audit.oldVersion=com.acme:stock:1.0.0");
            assertThat(shop.fails("iface-audit:diff", "-Diface-audit.oldVersion=0.9"))
                    .contains("com.acme:stock:0.9", "not found");

            shop.edit("pom.xml", releases, "unknown:releases");
            assertThat(shop.fails("iface-audit:diff", "-Diface-audit.checkVersion"))
                    .contains("cannot download from repository 'releases'");
        }
    }

    private static void setVersion(Shop shop, String before, String after) throws IOException {
        for (String pom : List.of("pom.xml", "stock/pom.xml", "assembly/pom.xml")) {
            shop.edit(pom, "<version>" + before + "<", "<version>" + after + "<");
        }
    }
}
