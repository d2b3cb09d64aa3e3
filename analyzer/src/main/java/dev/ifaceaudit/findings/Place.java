package dev.ifaceaudit.findings;

/**
 * A line of a file.
 *
 * @param path from the root of the repository, with forward slashes
 * @param line 0 for the file as a whole
 */
public record Place(String path, int line) {

    public boolean hasLine() {
        return line > 0;
    }

    @Override
    public String toString() {
        return hasLine() ? path + ":" + line : path;
    }
}
