package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The agent beside JaCoCo and Mockito, and on the Kotlin compiler's classes. */
@Tag("field")
class OtherToolsFieldTest {
    private static final String MOCKITO = "org.mockito:mockito-core:5.24.0";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.agent.Trial#jdks")
    void coverageAndVerificationsAreTheSameInEitherOrder(Path jdk) throws IOException {
        List<Path> jars = Maven.jars(List.of(
                MOCKITO,
                "net.bytebuddy:byte-buddy:1.17.7",
                "net.bytebuddy:byte-buddy-agent:1.17.7",
                "org.objenesis:objenesis:3.3"));
        List<Classes> mockito = List.of(classesOf(jars.get(0)));
        Trial trial = new Trial(folder, Classes.compile(mockito, """
            package p;
            import static org.mockito.Mockito.*;
            import java.util.Comparator;
            public class Main {
              public interface Queue { int add(Object item); int size(); }
              public static final class Real implements Queue {
                public int add(Object item) { Comparator<String> order = (a, b) -> 1; return item == null ? 0 : order.compare("", ""); }
                public int size() { return 0; }
              }
              public static class Natural implements Comparator<Integer> { public int compare(Integer a, Integer b) { return a - b; } }
              public static void main(String[] args) {
                Natural order = spy(new Natural());
                Comparator<Integer> wrapper = (a, b) -> order.compare(a, b);
                order.compare(1, 2); wrapper.compare(1, 2);
                verify(order, times(2)).compare(1, 2); verifyNoMoreInteractions(order);
                for (Queue queue : new Queue[] {mock(Queue.class), mock(Real.class), spy(new Real())}) {
                  doReturn(3).when(queue).add(isNull());
                  queue.add("x");
                  verify(queue).add("x"); verifyNoMoreInteractions(queue);
                }
                new Real().add("x");
                new Real().size(); // What only a clause calls would count as covered.
                System.out.println("verified");
              }
            }"""))
                .with(jars)
                .clause("requires", "p.Main$Queue", "add(Ljava/lang/Object;)I", "a[0] != null")
                .clause(
                        "ensures",
                        "p.Main$Queue",
                        "add(Ljava/lang/Object;)I",
                        "self.size() > (int) old[0]",
                        "self.size()")
                .invariant("p.Main$Queue", "add(Ljava/lang/Object;)I size()I", "self.size() >= 0");
        Path exec = folder.resolve("jacoco.exec");
        String jacoco = "-javaagent:" + Maven.jar("org.jacoco:org.jacoco.agent:0.8.14:jar:runtime")
                + "=append=false,includes=p.Main:p.Main$Real:p.Main$Natural,destfile=" + exec;
        String inline = "-javaagent:" + jars.get(0);
        trial.launch(jdk, List.of(jacoco, inline)).succeeded();
        String alone = coverage(exec);
        assertThat(alone).contains("p/Main$Real");
        for (List<String> order :
                List.of(List.of(trial.option(), jacoco, inline), List.of(inline, jacoco, trial.option()))) {
            Observed seen = trial.launch(jdk, order).succeeded();
            assertThat(seen.output()).endsWith("verified\n");
            assertThat(coverage(exec)).isEqualTo(alone);
            assertThat(seen.of("unwoven")).isEmpty();
            assertThat(seen.of("failed")).isEmpty();
            assertThat(seen.of("breach"))
                    .filteredOn(breach -> !breach.containsKey("mock"))
                    .map(breach -> breach.get("rule") + " " + breach.get("class"))
                    .containsExactly("comparison-protocol p.Main$Real", "postcondition-violation p.Main$Real");
            assertThat(seen.breach("precondition Main.main")).containsEntry("mock", "true");
        }
    }

    /** Each class's id and probes, as JaCoCo's own command lists them. */
    private String coverage(Path exec) {
        String command =
                Maven.jar("org.jacoco:org.jacoco.cli:0.8.14:jar:nodeps").toString();
        return String.join(
                "\n",
                Finished.run(
                                List.of(
                                        Trial.JDK.resolve("bin/java").toString(),
                                        "-jar",
                                        command,
                                        "execinfo",
                                        exec.toString()),
                                folder)
                        .output()
                        .lines()
                        .filter(line -> line.contains(" p/Main"))
                        .sorted()
                        .toList());
    }

    @Test
    void kotlinClassesAreHeldToClauses() throws IOException {
        Path kotlin = Maven.jar("org.jetbrains.kotlin:kotlin-stdlib:2.2.21");
        Observed seen = new Trial(folder, Classes.compile(List.of(classesOf(kotlin)), """
            package p;
            import java.util.*;
            public class Main {
              public static void main(String[] args) {
                new kotlin.ranges.IntRange(1, 5).contains(9);
                new kotlin.ranges.IntRange(1, 5).forEach(System.out::print);
                new kotlin.collections.ArrayDeque<>(List.of(1, 2, 3)).size();
              }
            }"""))
                .with(List.of(kotlin))
                .clause("ensures", "java.util.Collection", "size()I", "(int) result < 3")
                .clause("ensures", "java.util.Iterator", "next()Ljava/lang/Object;", "result != null")
                .run()
                .succeeded();
        assertThat(seen.output()).isEqualTo("12345");
        assertThat(seen.breaches()).containsExactly("postcondition kotlin.collections.ArrayDeque.size");
        assertThat(seen.of("ran")).hasSize(2);
    }

    private static Classes classesOf(Path jar) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class") && !entry.getName().endsWith("module-info.class")) {
                    entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return Classes.of(entries);
    }
}
