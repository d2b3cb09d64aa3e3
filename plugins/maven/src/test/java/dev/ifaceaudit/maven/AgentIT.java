package dev.ifaceaudit.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The goal prepare-agent, and what scan makes of it. The project's path has a space. */
class AgentIT {
    private static final String SUREFIRE = "<version>3.6.1</version>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.maven.Shop#mavens")
    void joinsEveryArgLineAndGatesOnWhatItSaw(File maven) throws Exception {
        try (Shop shop = new Shop(folder, maven)) {
            shop.keepStockAlone();
            Files.writeString(shop.root.resolve("iface-audit.yml"), """
                    contracts:
                      counter:
                        applies-to: {subtype-of: com.acme.stock.Counter}
                        methods:
                          int less(int amount): {ensures: [result >= 0]}
                    """);

            // Named on the command line, before there are classes.
            shop.fails("iface-audit:prepare-agent", "verify", "-DargLine=-Dfrom=command");
            assertThat(optionsOf(shop, "test")).contains("-Dfrom=command");
            assertThat(shop.report("stock").required("findings").valueStream().filter(finding -> finding.has("test")))
                    .singleElement()
                    .satisfies(breach -> {
                        assertThat(breach.required("test").asText()).isEqualTo("com.acme.stock.StockTest.takes");
                        assertThat(breach.at("/subject/path").asText()).endsWith("com/acme/stock/Stock.java");
                    });

            shop.edit("stock/src/main/java/com/acme/stock/Stock.java", "5 - amount", "Math.max(0, 5 - amount)");
            shop.edit("stock/src/test/java/com/acme/stock/StockTest.java", "-2", "0");
            shop.edit("stock/src/test/java/com/acme/stock/StockIT.java", "-2", "0");
            shop.edit("pom.xml", "<goal>scan</goal>", "<goal>prepare-agent</goal><goal>scan</goal>");
            shop.edit("pom.xml", SUREFIRE, SUREFIRE + """
                    <configuration><argLine>@{argLine} -Dfrom=surefire</argLine></configuration></plugin>
                    <plugin><artifactId>maven-failsafe-plugin</artifactId><version>3.6.1</version>
                      <configuration><argLine>-Dfrom=failsafe</argLine></configuration>
                      <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
                    </plugin>
                    <plugin><groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId><version>0.8.14</version>
                      <executions><execution><goals><goal>prepare-agent</goal></goals></execution></executions>
                    """);
            assertThat(shop.passes("iface-audit:prepare-agent", "verify", "-T2"))
                    .contains("This module has no tests");
            assertThat(optionsOf(shop, "test"))
                    .contains("-Dfrom=surefire")
                    .anyMatch(option -> option.contains("jacoco"));
            assertThat(optionsOf(shop, "it")).contains("-Dfrom=failsafe");
            assertThat(shop.report("stock").at("/observed/jvms").asInt()).isEqualTo(2);

            assertThat(shop.fails("verify", "-DskipTests", "-DskipITs"))
                    .contains("no verdict, since the tests were skipped");
            assertThat(shop.fails("verify", "-DforkCount=0")).contains("no verdict, since the agent");
            shop.passes("verify", "-Diface-audit.agent=false", "-Djacoco.skip", "-DskipITs");
            assertThat(shop.root.resolve("stock/target/test.options")).content().doesNotContain("-javaagent");
        }
    }

    /** What the JVM of a test was started with. The agent must be there once. */
    private static List<String> optionsOf(Shop shop, String tests) throws IOException {
        List<String> options = Files.readAllLines(shop.root.resolve("stock/target/" + tests + ".options"));
        assertThat(options)
                .filteredOn(option -> option.endsWith("iface-audit-agent.jar"))
                .hasSize(1);
        return options;
    }
}
