package dev.ifaceaudit.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.findings.Semver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionStepTest {
    @ParameterizedTest
    @CsvSource({
        "1.4.2, MAJOR, 2.0.0, 2.0.0-SNAPSHOT, 1.10.0",
        "1.9.2, MINOR, 1.10.0, 1.10-rc1, 1.9.3",
        "1.4.2, PATCH, 1.4.2, 1.4.3-SNAPSHOT, 1.4.1",
        "0.4.2, MAJOR, 0.5.0, 1.0, 0.4.3",
        "0.4, MINOR, 0.4.1, 0.5, 0.4.0",
        "7, MINOR, 7.1, 8, 7.0.1",
        "2.0.0-RC1, MAJOR, 2.0.0, 2.0.0-RC2, 1.9",
        "2.1.0-M1, MINOR, 2.1.0, 2.1.0, 2.0.9",
        "2.1.0-M1, MAJOR, 3.0.0, 3.0.0, 2.1.0",
        "33.0-jre, MAJOR, 34.0, 34.0-jre, 33.1-jre",
        "5.0.0.Final, MINOR, 5.1.0, 5.1.0.Beta1, 5.0.1.Final",
        "v1.2, MAJOR, 2.0, v2, v1.3"
    })
    void namesTheLeastVersion(String before, Semver changes, String least, String enough, String tooLow) {
        assertThat(new VersionStep(before, tooLow).least(changes)).isEqualTo(least);
        assertThat(new VersionStep(before, enough).suffices(changes)).isTrue();
        assertThat(new VersionStep(before, tooLow).suffices(changes)).isFalse();
    }

    @Test
    void refusesAVersionWithoutNumbers() {
        assertThatThrownBy(() -> new VersionStep("1.0", "unspecified")).hasMessageContaining("'unspecified'");
    }
}
