package dev.ifaceaudit.findings;

/**
 * Something that a run was given and did not read.
 *
 * @param entry as the user named it, or else by its file name
 */
public record Skipped(String entry, String reason) {
    @Override
    public String toString() {
        return entry + ": " + reason;
    }
}
