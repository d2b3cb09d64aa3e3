package dev.ifaceaudit.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.TaskOutcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AgentTest {
    private static final String REPORT = "app/build/reports/iface-audit/report.json";
    private static final String[] CHECK = {"check", "--configuration-cache", "--build-cache", "--parallel", "--continue"
    };

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.gradle.TestBuild#gradles")
    void theGateIncludesWhatTheTestsOfThisBuildSaw(Path gradle) throws Exception {
        TestBuild build = shop(gradle, "shop");
        BuildResult red = build.fails(CHECK);
        assertThat(red.task(":app:test").getOutcome()).isEqualTo(TaskOutcome.SUCCESS);
        assertThat(red.getOutput()).contains("the project has no tests");
        assertThat(build.read("app/build/reports/jacoco/test/jacocoTestReport.csv"))
                .as("JaCoCo missed no instruction")
                .contains("SetQueue,0,");
        List<String> errors = build.errorsIn(REPORT);
        assertThat(errors).singleElement().asString().startsWith("postcondition-violation");

        assertThat(build.fails(CHECK).task(":app:test").getOutcome()).isEqualTo(TaskOutcome.UP_TO_DATE);
        assertThat(build.errorsIn(REPORT)).isEqualTo(errors);
        TestBuild elsewhere = shop(gradle, "elsewhere");
        assertThat(elsewhere.fails(CHECK).task(":app:test").getOutcome()).isEqualTo(TaskOutcome.FROM_CACHE);
        assertThat(elsewhere.errorsIn(REPORT)).isEqualTo(errors);

        // The classes are the same, so only the plugin can tell that the breach is of an earlier run.
        build.replace("app/src/test/java/shop/QueueTest.java", "\"tea\" /* again */", "\"milk\"")
                .passes(CHECK);
        assertThat(build.errorsIn(REPORT)).isEmpty();
        assertThat(build.fails("check", "-x", "test").getOutput()).contains("no verdict");
        assertThat(build.fails("check", "-PnoTests").getOutput()).contains("no verdict");
        build.passes("check", "-x", "test", "-Piface-audit.agent=false");
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.gradle.TestBuild#gradles")
    void aBuildWithoutAnyTestHasNoVerdict(Path gradle) {
        TestBuild build = new TestBuild(gradle, folder.resolve("shop"))
                .settings("include 'app', 'core'")
                .write("build.gradle", "plugins { " + TestBuild.PLUGIN + " }\nifaceAudit { agent = true }")
                .write("app/build.gradle", "plugins { id 'java' }")
                .write("core/build.gradle", "plugins { id 'java' }")
                .write("core/src/main/java/shop/Orders.java", "package shop; public class Orders {}");
        String[] gate = {":core:ifaceAudit", "--configuration-cache"};
        assertThat(build.fails(gate).getOutput()).contains("no verdict");

        build.write("app/src/test/java/shop/AppTest.java", "package shop; public class AppTest {}");
        assertThat(build.passes(gate).getOutput()).contains("Reusing configuration cache", "the project has no tests");
    }

    private TestBuild shop(Path gradle, String name) {
        return new TestBuild(gradle, folder.resolve(name))
                .settings("""
                        include 'app', 'queues'
                        dependencyResolutionManagement { repositories { mavenCentral() } }
                        """)
                .write("build.gradle", "plugins { " + TestBuild.PLUGIN + " }\nifaceAudit { agent = true }")
                .write("iface-audit.yml", """
                        contracts:
                          queue:
                            applies-to: {subtype-of: shop.Queue}
                            methods:
                              void add(String item):
                                ensures: ['self.size() == old(self.size()) + 1']
                        """)
                .write("queues/build.gradle", "plugins { id 'org.jetbrains.kotlin.jvm' version '2.2.21' }")
                .write("queues/src/main/kotlin/Queue.kt", """
                        package shop
                        interface Queue {
                            fun add(item: String)
                            fun size(): Int
                        }
                        """)
                .write("app/build.gradle", """
                        plugins { id 'java'; id 'jacoco' }
                        dependencies {
                            implementation project(':queues')
                            testImplementation 'junit:junit:4.13.2'
                        }
                        test {
                            jvmArgs = ['-Dkept=true']
                            enabled = !providers.gradleProperty('noTests').present
                        }
                        jacocoTestReport { reports { csv.required = true } }
                        test.finalizedBy jacocoTestReport
                        """)
                .write("app/src/main/java/shop/SetQueue.java", """
                        package shop;
                        public class SetQueue implements Queue {
                            private final java.util.Set<String> items = new java.util.HashSet<>();
                            public void add(String item) { items.add(item); }
                            public int size() { return items.size(); }
                        }
                        """)
                .write("app/src/test/java/shop/QueueTest.java", """
                        package shop;
                        public class QueueTest {
                            @org.junit.Test
                            public void adds() {
                                Queue queue = new SetQueue();
                                queue.add("tea");
                                queue.add("tea" /* again */);
                                org.junit.Assert.assertTrue(queue.size() > 0 && Boolean.getBoolean("kept"));
                            }
                        }
                        """);
    }
}
