package dev.ifaceaudit.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a comparison of two releases could not judge for want of one class.
 *
 * @param missingClass the binary name of a class that is absent or unreadable
 * @param inOld whether the old release's class path lacks it
 * @param inNew whether the new release's class path lacks it
 * @param types the binary names of the API types that were compared only in part, sorted: what they inherit from the
 *     missing class, or how it relates to other types in their signatures, is unknown
 * @param unread null if the class is missing. Else it is there, and this clause says why its own language's view is
 *     missing or incomplete
 */
public record Unchecked(
        String missingClass,
        boolean inOld,
        boolean inNew,
        List<String> types,
        @Nullable String unread) {

    public Unchecked(String missingClass, boolean inOld, boolean inNew, List<String> types) {
        this(missingClass, inOld, inNew, types, null);
    }

    public Unchecked {
        types = List.copyOf(types);
    }
}
