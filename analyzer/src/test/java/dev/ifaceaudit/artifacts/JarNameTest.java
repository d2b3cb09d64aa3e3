package dev.ifaceaudit.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarNameTest {
    @ParameterizedTest
    @CsvSource({
        "guava-33.4.8-jre.jar, guava, 33.4.8-jre",
        "app.war, app, ''",
        "classes, classes, ''",
        "cats_3-2.12.0.jar, cats_3, 2.12.0",
        "x-api-1.jar, x-api, 1"
    })
    void aVersionStartsAtTheFirstDigitAfterADash(String file, String artifactId, String version) {
        assertThat(JarName.of(file)).isEqualTo(new JarName(artifactId, version));
    }

    @Test
    void theLongestKnownIdWins() {
        List<String> ids = List.of("log4j-1.2-api", "log4j", "cats", "");
        assertThat(JarName.among(ids, "log4j-1.2-api-2.24.jar")).isEqualTo(new JarName("log4j-1.2-api", "2.24"));
        assertThat(JarName.among(ids, "log4j-1.2.17.jar")).isEqualTo(new JarName("log4j", "1.2.17"));
        assertThat(JarName.among(ids, "cats_2.13-2.0.jar")).isEqualTo(new JarName("cats", "2.0"));
        assertThat(JarName.among(ids, "log4j-core-2.24.jar")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "20.0, 33.0.0-jre",
        "1.9, 1.10",
        "2.0-RC1, 2.0",
        "2.0-SNAPSHOT, 2.0",
        "4.3.0.Beta1, 4.3.0.Final",
        "31.1-jre, 32.0-jre"
    })
    void versionsAreInMavensOrder(String earlier, String later) {
        assertThat(version(earlier).precedes(version(later))).isTrue();
        assertThat(version(later).precedes(version(earlier))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"31.1-android, 33.0-jre", "4.1.9.Final, 4.1.9.Final-linux-x86_64", "1.0, 1", "RELEASE, 1.0", "'', 1.0"})
    void flavoursAndWordsHaveNoOrder(String one, String other) {
        assertThat(version(one).isAnotherVersionOf(version(other))).isFalse();
    }

    private static JarName version(String version) {
        return new JarName("lib", version);
    }
}
