package dev.ifaceaudit.pipeline.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.failure.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"iface-audit.yml", "iface-audit.yaml"})
    void findsEitherName(String name) throws IOException {
        Path file = Files.createFile(folder.resolve(name));

        assertThat(ConfigurationFile.foundIn(folder)).isEqualTo(file);
    }

    @Test
    void takesNoJsonReportForAConfiguration() throws IOException {
        Files.createFile(folder.resolve("iface-audit.json"));

        assertThat(ConfigurationFile.foundIn(folder)).isNull();
    }

    @Test
    void doesNotChooseBetweenTwo() throws IOException {
        Files.createFile(folder.resolve("iface-audit.yml"));
        Files.createFile(folder.resolve("iface-audit.yaml"));

        assertThatThrownBy(() -> ConfigurationFile.foundIn(folder))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("both");
    }
}
