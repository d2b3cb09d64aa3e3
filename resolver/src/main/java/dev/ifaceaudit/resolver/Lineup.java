package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import java.util.List;
import java.util.Map;

/**
 * The artifacts that make one release.
 *
 * @param members those to compare
 * @param unavailable those that belong to it and cannot be had, each with the reason
 */
public record Lineup(List<Coordinates> members, Map<Coordinates, String> unavailable) {

    static Lineup of(Coordinates only) {
        return new Lineup(List.of(only), Map.of());
    }
}
