package dev.ifaceaudit.input;

import java.util.List;

/**
 * An enterprise archive, which is several programs.
 *
 * @param roots those of all its parts, each once, as one class path
 * @param unread the archives in it that no part has
 */
public record Ear(String name, List<Part> parts, List<Origin> roots, List<String> unread) {
    /**
     * A war or another module.
     *
     * @param code the roots of the module itself
     * @param shared what it sees of the rest of the ear
     */
    public record Part(String name, List<Origin> code, List<Origin> shared) {}
}
