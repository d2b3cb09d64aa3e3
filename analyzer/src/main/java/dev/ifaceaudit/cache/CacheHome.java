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
            if (!named.isEmpty()) {
                return Path.of(named);
            }
            return Stream.of(
                            Path.of(environment.getOrDefault("XDG_CACHE_HOME", "")),
                            Path.of(environment.getOrDefault("LOCALAPPDATA", "")),
                            Path.of(
                                    environment.getOrDefault("HOME", ""),
                                    system.startsWith("Mac") ? "Library/Caches" : ".cache"))
                    .filter(Path::isAbsolute)
                    .findFirst()
                    .map(caches -> caches.resolve("iface-audit"))
                    .orElse(null);
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
