package dev.ifaceaudit.build;

import dev.ifaceaudit.artifacts.Coordinates;

/**
 * What a library's POM requires, and the project has excluded from the class path.
 *
 * @param artifact at the version that the library asks for
 */
public record Exclusion(Coordinates artifact, Line line) {}
