package dev.ifaceaudit.testdata.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WorldTest {
    @Test
    void aSeedAlwaysGivesTheSameClasses() {
        for (long seed = 0; seed < 20; seed++) {
            assertThat(Hierarchies.generate(seed).classes(0).toStoredJarBytes())
                    .isEqualTo(Hierarchies.generate(seed).classes(0).toStoredJarBytes());
            assertThat(CallSites.generate(seed).classes(0).toStoredJarBytes())
                    .isEqualTo(CallSites.generate(seed).classes(0).toStoredJarBytes());
        }
    }

    @Test
    void theAuditIsShownTheWorldsOwnPackagesAndNoProbes() {
        assertThat(Hierarchies.generate(7).classes(0).paths())
                .isNotEmpty()
                .allMatch(path -> path.startsWith("w7/") && !path.contains("/Probes"));
    }
}
