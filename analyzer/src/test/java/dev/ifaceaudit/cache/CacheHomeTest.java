package dev.ifaceaudit.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CacheHomeTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, kept, /xdg, /home/u, kept",
        "Linux, ~/kept, /xdg, /home/u, /home/u/kept",
        "Linux, '', /xdg, /home/u, /xdg/iface-audit",
        "Linux, '', relative, /home/u, /home/u/.cache/iface-audit",
        "Mac OS X, '', '', /Users/u, /Users/u/Library/Caches/iface-audit",
        "Linux, '', '', '',"
    })
    void theNamedFolderComesBeforeTheSystems(String system, String named, String xdg, String home, Path expected) {
        Map<String, String> environment = Map.of("IFACE_AUDIT_CACHE", named, "XDG_CACHE_HOME", xdg, "HOME", home);

        assertThat(CacheHome.in(environment, system)).isEqualTo(expected);
    }
}
