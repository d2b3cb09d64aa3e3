package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Maven;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("field")
class LibrariesFieldTest {
    @Test
    void poolBuiltForJdbc4LacksGetSchema() {
        Run run = Run.withAndWithoutCache(
                "scan",
                Maven.jar("commons-dbcp:commons-dbcp:1.4"),
                "--classpath",
                Maven.jar("commons-pool:commons-pool:1.5.4"));

        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("getSchema");
    }

    @Test
    void libraryWithoutItsClassPathGetsAShortAnswer() {
        Run run = Run.withAndWithoutCache("scan", Maven.jar("com.fasterxml.jackson.core:jackson-databind:2.18.2"));

        String printed = run.out() + run.err();
        assertThat(run.status()).as(printed).isZero();
        assertThat(printed).contains("com.fasterxml.jackson.core", "unchecked", "--classpath");
        assertThat(printed.lines()).hasSizeLessThanOrEqualTo(120);
    }
}
