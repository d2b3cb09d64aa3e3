package dev.ifaceaudit.findings;

import java.util.List;

/**
 * What a comparison of two releases could not judge for want of one class.
 *
 * @param missingClass the binary name of a class that is absent or unreadable
 * @param inOld whether the old release's class path lacks it
 * @param inNew whether the new release's class path lacks it
 * @param types the binary names of the API types that were compared only in part, sorted: what they inherit from the
 *     missing class, or how it relates to other types in their signatures, is unknown
 */
public record Unchecked(String missingClass, boolean inOld, boolean inNew, List<String> types) {

    public Unchecked {
        types = List.copyOf(types);
    }
}
