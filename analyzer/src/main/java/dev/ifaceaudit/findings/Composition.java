package dev.ifaceaudit.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The artifacts of two releases, and the types that went from one artifact to another.
 *
 * @param parts sorted by name
 * @param complete false if an artifact of either release could not be had, and so was not compared
 */
public record Composition(List<Part> parts, List<Move> moves, boolean complete) {
    public static final Composition UNKNOWN = new Composition(List.of(), List.of(), true);

    /** An artifact, by a name without its version, and whether each release has it. */
    public record Part(String name, boolean inOld, boolean inNew) {}

    /**
     * Public top-level types that one artifact had, and another has now.
     *
     * @param types binary names, sorted
     * @param followed whether a client that depends on {@code from} alone still gets them; null if no POM tells
     */
    public record Move(
            String from,
            String to,
            List<String> types,
            @Nullable Boolean followed) {
        public boolean strandsClients() {
            return Boolean.FALSE.equals(followed);
        }
    }

    public boolean isOfSeveral() {
        return parts.size() > 1;
    }
}
