package dev.ifaceaudit.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
    void aVersionStartsAtTheFirstNumberAfterADash(String file, String artifactId, String version) {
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

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            shop-2fa 1.0.jar
            shop-2fa 1.0-SNAPSHOT.war
            shop-2 1.0.jar
            shop-3d-viewer 7.jar
            log4j-1.2-api 2.24.3.jar
            log4j-1.2-api 2.3.jar
            log4j-1.2-api 3.0.0-beta-2.jar
            log4j-1.2-api 2.25.0-20250101.120000-3-tests.jar
            hibernate-jpa-2.1-api 1.0.0.Final.jar
            jsp-2.1 6.1.14.jar
            iceberg-spark-runtime-3.5_2.12 1.5.0.jar
            flink-sql-connector-hive-3.1.3_2.12 1.17.0.jar
            geronimo-jms_1.1_spec 1.1.1.jar
            cats-core_2.13 2.0-M1.jar
            log4j 1.2.17.jar
            shop 1.0-20250101.120000-3.jar
            shop 1.0-rc-2.jar
            shop 1.0-beta-2.1.aar
            shop 1-SNAPSHOT.jar
            shop 1.0-redhat-1.jar
            shop 20240303.jar
            shop 5f3a9c1.jar
            xpp3 1.1.4c.jar
            plexus-container-default 1.0-alpha-9-stable-1.jar
            netty-transport-native-epoll 4.1.9.Final-linux-x86_64.jar
            spock-core 2.4-M1-groovy-4.0.jar
            symbol-processing 1.9.0-1.0.13.jar
            hadoop-common 2.6.0-cdh5.16.2.jar
            """)
    void anIdMayHoldNumbersAndAVersionDashes(String artifactId, String rest) {
        assertThat(JarName.of(artifactId + "-" + rest).artifactId()).isEqualTo(artifactId);
    }

    @Test
    void coordinatesSettleWhatANameLeavesOpen() {
        Path file = Path.of("ffmpeg-6.0-1.5.9.jar");
        Coordinates resolved = new Coordinates("org.bytedeco", "ffmpeg", "6.0-1.5.9", "", "");

        assertThat(JarName.idsOf(Artifact.at(file, resolved)))
                .contains("ffmpeg")
                .doesNotContain("ffmpeg-6.0");
        assertThat(JarName.idsOf(Artifact.at(file, null)))
                .contains("ffmpeg-6.0")
                .doesNotContain("ffmpeg");
    }

    @ParameterizedTest
    @CsvSource({"shop-2fa-1.0.jar, shop", "log4j-1.2-api-2.24.3.jar, log4j", "lib.aar, lib.aar", "app-v2.war, app"})
    void theStemIsThatOfStoredFingerprints(String file, String stem) {
        assertThat(JarName.stemOf(file)).isEqualTo(stem);
    }

    private static JarName version(String version) {
        return new JarName("lib", version);
    }
}
