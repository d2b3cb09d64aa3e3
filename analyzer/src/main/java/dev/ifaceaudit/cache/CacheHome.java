package dev.ifaceaudit.cache;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the cache lies. */
public final class CacheHome {
    private CacheHome() {}

    /** The folder that the user names, else one in the system's place for a user's caches; null if there is no such place. */
    public static @Nullable Path in(Map<String, String> environment) {
        return in(environment, System.getProperty("os.name"));
    }

    static @Nullable Path in(Map<String, String> environment, String system) {
        try {
            String named = environment.getOrDefault("IFACE_AUDIT_CACHE", "");
            String home = environment.getOrDefault("HOME", "");
            if (!named.isEmpty()) {
                // No shell has expanded a value from a CI job's settings.
                return Path.of(named.startsWith("~/") ? home + named.substring(1) : named);
            }
            return Stream.of(
                            Path.of(environment.getOrDefault("XDG_CACHE_HOME", "")),
                            Path.of(environment.getOrDefault("LOCALAPPDATA", "")),
                            Path.of(home, system.startsWith("Mac") ? "Library/Caches" : ".cache"))
                    .filter(Path::isAbsolute)
                    .findFirst()
                    .map(caches -> caches.resolve("iface-audit"))
                    .orElse(null);
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
