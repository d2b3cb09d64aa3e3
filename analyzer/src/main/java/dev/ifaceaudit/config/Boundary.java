package dev.ifaceaudit.config;

import java.util.List;

/**
 * Holds some code to an interface.
 *
 * @param from patterns of the classes that it holds
 */
public record Boundary(Setting name, List<Setting> from, Setting through, Level level) {
    public Boundary {
        from = List.copyOf(from);
    }
}
