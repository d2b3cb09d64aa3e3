package dev.ifaceaudit.rules.linkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What javac makes of sound sources has no fault. */
class SoundCodeTest {
    @Test
    void furtherBoundHoldsForTheElementsOfAnArray() {
        Audit audit = Audit.of(Classes.compile("""
                import java.util.*;
                public class Main {
                    @SuppressWarnings("unchecked")
                    static <T extends Object & Comparable<T>> int order(Set<T> set) {
                        T[] all = (T[]) set.toArray();
                        return Arrays.compare(all, all);
                    }
                    public static void main(String[] a) { order(Set.of("one")); }
                }"""));
        assertThat(audit.run("Main")).isEqualTo(Jvm.OK);
        assertThat(audit.verdicts()).isEmpty();
    }

    @Test
    void baseModuleOfTheJdkHasNoError() {
        Path jmod = Path.of(System.getProperty("java.home"), "jmods", "java.base.jmod");
        assumeTrue(Files.exists(jmod), "this JDK has no jmods");
        assertThat(Audit.of(jmod).verdicts()).noneMatch(verdict -> verdict.startsWith("error"));
    }
}
