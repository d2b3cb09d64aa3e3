package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modes, switches, and a folder that cannot be used. */
class SwitchesTest {
    private static final Classes PROGRAM = Classes.compile(
            """
            package p;
            public class Main {
              public interface Gauge { int level(int unit); }
              static class Low implements Gauge { public int level(int unit) { try { return -1; } catch (Throwable e) { return 0; } } }
              static class Signed extends java.io.InputStream { public int read() { return -2; } }
              public static class Cases {
                public void measures() throws Exception {
                  for (int unit : new int[] {1, 1, 0}) {
                    try { new Low().level(unit); } catch (AssertionError e) { System.out.println(e.getMessage()); }
                  }
                  try { new Signed().read(); } catch (AssertionError e) { System.out.println(e.getMessage()); }
                }
              }
              public static void main(String[] args) throws Exception {
                org.junit.Runner.run(new Cases(), "measures");
                new lib.deep.Sized().size(); new org.junit.Runner().size();
              }
            }""",
            "package lib.deep; public class Sized extends java.util.ArrayList<Object> { public int size() { return -1; } }",
            """
            package org.junit;
            public class Runner extends java.util.ArrayList<Object> {
              public static void run(Object test, String name) throws Exception { test.getClass().getMethod(name).invoke(test); }
              public int size() { return -1; }
            }""");
    private static final List<String> OWN =
            List.of("postcondition Low.level", "precondition Cases.measures", "stream Signed.read");
    private static final String LIBRARY = "collection lib.deep.Sized.size";

    @TempDir
    Path folder;

    private Trial trial() {
        return new Trial(folder, PROGRAM)
                .clause("requires", "p.Main$Gauge", "level(I)I", "(int) a[0] > 0")
                .clause("ensures", "p.Main$Gauge", "level(I)I", "(int) result >= 0");
    }

    @Test
    void attachedTwiceItActsOnceAndNamesTheTest() {
        Trial trial = trial();
        Observed seen = trial.run(trial.option()).succeeded();
        assertThat(seen.output()).isEmpty();
        assertThat(seen.of("header")).hasSize(1);
        assertThat(seen.breaches()).hasSize(4).containsAll(OWN).contains(LIBRARY);
        assertThat(seen.breach("stream Signed.read")).containsEntry("test", "p.Main$Cases.measures");
        assertThat(seen.breach(LIBRARY)).doesNotContainKey("test");
    }

    @Test
    void throwingFailsEachCallAndRecordsOnce() {
        Observed seen = trial().run("-Diface-audit.agent=throw", "-Diface-audit.agent.exclude=lib")
                .succeeded();
        String postcondition = "postcondition-violation: p.Main$Low breaks `(int) result >= 0` of p.Main$Gauge.level"
                + " ($1 = 1, result = -1)";
        assertThat(seen.output().lines())
                .containsExactly(
                        postcondition,
                        postcondition,
                        "precondition-violation: p.Main$Cases breaks `(int) a[0] > 0` of p.Main$Gauge.level ($1 = 0)",
                        "stream-protocol: p.Main$Signed breaks `read() returns -1 to 255` of java.io.InputStream.read"
                                + " (result = -2)");
        assertThat(seen.breaches()).isEqualTo(OWN);
    }

    @Test
    void aJvmWithoutOwnCodeIsNotFailed() {
        Observed seen = trial().set("own", "other").set("mode", "throw").run().succeeded();
        assertThat(seen.output()).isEmpty();
        assertThat(seen.of("own")).isEmpty();
    }

    @Test
    void packagesAreChosen() {
        Trial trial = trial();
        assertThat(trial.run("-Diface-audit.agent.include=lib,or").breaches()).containsExactly(LIBRARY);
        assertThat(trial.set("own", "org.junit")
                        .set("exclude", "p,lib.deep")
                        .run()
                        .breaches())
                .containsExactly("collection org.junit.Runner.size");
    }

    @Test
    void offWritesNothing() {
        Observed seen =
                trial().set("mode", "throw").run("-Diface-audit.agent=off").succeeded();
        assertThat(seen.lines()).isEmpty();
        assertThat(seen.output()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "format, 2, another release wrote it",
        "mode, loud, is 'loud'",
        "clauses, 3, clause.2.kind is missing",
        "clause.1.olds, 999999999, clause.1.olds cannot be",
        "clause.1.descriptor, I, has no descriptor"
    })
    void aBadPlanIsNamedAndTheProgramRuns(String key, String value, String message) {
        Observed seen = trial().set(key, value).run().succeeded();
        assertThat(seen.output()).hasLineCount(1).contains("plan.properties", message);
        assertThat(seen.lines()).isEmpty();
    }

    @Test
    void whereNoRecordCanBeWrittenTheProgramRuns() throws IOException {
        Trial trial = trial();
        trial.prepare();
        // Unlike a lack of permission, this stops every user.
        Files.createFile(trial.agentFolder.resolve("records"));
        assertThat(trial.run().succeeded().output()).hasLineCount(1).contains("cannot write in", "records");
    }
}
