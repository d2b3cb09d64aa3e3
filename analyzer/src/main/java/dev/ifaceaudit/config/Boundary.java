package dev.ifaceaudit.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds some code to an interface.
 *
 * @param from patterns of the classes that it holds
 */
public record Boundary(Setting name, @Nullable String description, List<Setting> from, Setting through, Level level) {
    public Boundary {
        from = List.copyOf(from);
    }
}
