package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Maven;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code diff} as someone who upgrades a published library sees it. */
@Tag("field")
class UpgradesFieldTest {
    @Test
    void guavaLeadsWithItsOneBreakAndFitsAScreen() {
        Run run = Run.withAndWithoutCache(
                "diff",
                Maven.jar("com.google.guava:guava:31.1-jre"),
                Maven.jar("com.google.guava:guava:33.4.8-jre"),
                "--classpath",
                Maven.jar("com.google.guava:failureaccess:1.0.3"));

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out().lines().limit(4)).anyMatch(line -> line.contains("RangeMap.putAll"));
        assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(40);
    }

    @Test
    void junitWithoutItsInternalApiIsOneCommand() {
        String before = "org.junit:junit-bom:5.11.4";
        String after = "org.junit:junit-bom:5.13.4";

        Run run = Run.withAndWithoutCache("diff", before, after, "--exclude-annotation", "API(status = INTERNAL)");

        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.out())
                .contains("ExtensionContext.publishFile", "LauncherSession.getStore", "8 binary breaks, 2 source-only")
                .doesNotContain("unused-exclusion");
        assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(60);
        assertThat(Run.of("diff", before, after).out()).contains("20 binary breaks");
    }

    @Test
    void oldLogbackMeetsOnlySomeBreaksOfSlf4j2() {
        Run run = Run.withAndWithoutCache(
                "diff",
                Maven.jar("org.slf4j:slf4j-api:1.7.36"),
                Maven.jar("org.slf4j:slf4j-api:2.0.17"),
                "--used-by",
                Maven.jar("ch.qos.logback:logback-classic:1.2.12"),
                "--classpath",
                Maven.jar("ch.qos.logback:logback-core:1.2.12"));

        assertThat(run.status()).isOne();
        assertThat(run.out())
                .contains("calls LoggingEvent.getMarker()", "LogbackMDCAdapter does not implement MDCAdapter.pushByKey")
                .doesNotContain("NOPLogger");
    }
}
