package dev.ifaceaudit.findings;

import org.jspecify.annotations.Nullable;

/**
 * Where in the sources something stands, as far as that is known.
 *
 * @param source the source file, relative to the package root
 * @param path the file in the repository, with forward slashes
 * @param isDeclaration whether the declaration is meant, and not a line of its code. Bytecode has no line for a
 *     declaration, so until the path is known the line is the first one of its code
 * @param standIn the place to show where there is no path: a line of a build file, or some file as a whole
 */
public record Position(
        @Nullable String source,
        @Nullable Integer line,
        @Nullable String path,
        boolean isDeclaration,
        @Nullable Place standIn) {
    static final Position UNKNOWN = new Position(null, null, null, false, null);
}
