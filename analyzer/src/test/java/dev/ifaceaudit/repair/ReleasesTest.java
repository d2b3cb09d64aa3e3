package dev.ifaceaudit.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleasesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.6.2 | 2.6.2-jaxb-1.0.6 2.8.0 2.8.1 2.12.0.SP1 | [[2.8.1, 2.8.0], [2.12.0.SP1]]
            31.0-jre | 31.1-android 31.1-jre 32.0.0-jre | [[31.1-jre], [32.0.0-jre]]
            5.2.0.RELEASE | 5.2.1.RELEASE 5.3.0 6.0.0-M1 6.0.0-RC2 6.1-SNAPSHOT | [[5.2.1.RELEASE], [5.3.0]]
            6.0.0.Final | 6.1.0.Beta1 6.1.0.CR1 6.1.0.Final | [[6.1.0.Final]]
            9.4.1.v20170120 | 9.4.54.v20240208 10.0.0 | [[9.4.54.v20240208], [10.0.0]]
            12.2.0.jre11 | 12.4.0.jre8 12.4.0.jre11 | [[12.4.0.jre11]]
            2.4 | 2.5 20030203.000550 2.6-b180830.0359 maven-metadata.xml | [[2.5]]
            2.0.0-alpha1 | 2.0.0-alpha2 2.0.0 | [[2.0.0]]
            """)
    void laterReleasesAreStableAndOfOneFlavour(String present, String all, String lines) {
        assertThat(new Releases(present, List.of(all.split(" "))).later()).hasToString(lines);
    }

    @Test
    void earlierLinesComeNearestFirst() {
        assertThat(new Releases("2.1", List.of("1.0", "1.9", "1.9.1", "2.0", "2.1", "2.2")).earlier())
                .hasToString("[[2.0], [1.9.1, 1.9], [1.0]]");
    }

    @Test
    void aMemberOfAFamilyMayLackAPatchRelease() {
        Releases annotations = new Releases("2.18.0", List.of("2.18.0", "2.20", "2.21"));

        assertThat(annotations.nearest("2.20.1")).contains("2.20");
        assertThat(annotations.nearest("2.19.1")).isEmpty();
    }
}
