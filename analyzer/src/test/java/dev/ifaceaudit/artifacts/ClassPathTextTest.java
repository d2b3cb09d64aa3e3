package dev.ifaceaudit.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ClassPathTextTest {
    /** Spaces part the entries here. The working folder has a "src". */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.slf4j:slf4j-api:2.0.17",
                "a.jar g:a:1.0 b.jar",
                "lib/* g:a:1.0 ./out",
                "g:a:1 com.h2database:h2:2.1 junit:junit:4.13",
                "g:a:1:pom g:b:2:jar:tests g:c:3:linux-x86_64 g:d:[1,2) g:e:RELEASE",
                "g:a:jar:1:compile g:b:jar:tests:2:test g:c:war:3",
                "org.json:json:20240303 org.glassfish:jakarta.json:2.0.1",
                "com.google.guava:guava:r09 com.acme:a:main-SNAPSHOT g:a:1",
                "gone gone.d com.h2database:h2:2.1",
                "g:a:1 src",
                "a.jar com.acme:src:2.0 src",
                "gone.d src out2",
                "classes resources out2",
                "a.jar b.jar 3.jar",
                "src gone 1.0",
                "gone gone lib/1.0",
                "g a"
            })
    void coordinatesStayWhole(String entries) {
        assertThat(ClassPathText.entriesOf(entries.replace(' ', ':'))).containsExactly(entries.split(" "));
    }
}
