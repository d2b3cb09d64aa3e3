package dev.ifaceaudit.artifacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.failure.UsageException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g.h:a:1.0 | 1.0 | '' | ''",
                "g.h:a:r09 | r09 | '' | ''",
                "g.h:a:[1,2) | [1,2) | '' | ''",
                "g.h:a:1:war | 1 | war | ''",
                "g.h:a:1:jar:linux-x86_64 | 1 | jar | linux-x86_64",
                "g.h:a:1:tests | 1 | jar | tests",
                "g.h:a:war:1 | 1 | war | ''",
                "g.h:a:jar:tests:1 | 1 | jar | tests",
                "g.h:a:jar:1:compile | 1 | jar | ''",
                "g.h:a:jar:tests:1:test | 1 | jar | tests"
            })
    void theFormsThatBuildToolsWriteAreRead(String text, String version, String type, String classifier) {
        assertThat(Coordinates.in(text)).isEqualTo(new Coordinates("g.h", "a", version, type, classifier));
    }

    @ParameterizedTest
    @ValueSource(strings = {"app", "lib/g:a:1", "C:\\lib\\a", "C:lib", "a.jar:b.jar:c.jar", "at-12:30:00.json"})
    void aFilesNameIsLeftToTheReaderOfFiles(String text) {
        assertThat(Coordinates.in(text)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"g.h:a", "g:a:", ":a:1", "g::1", "g:a:jar", "g:a:..", "g:a b:1", "g:a:${v}", "g:a:1:jar:c:d"})
    void malformedCoordinatesAreWrongUsage(String text) {
        assertThatThrownBy(() -> Coordinates.in(text))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll(text, "GROUP:ARTIFACT:VERSION");
    }
}
