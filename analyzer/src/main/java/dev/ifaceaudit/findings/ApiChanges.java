package dev.ifaceaudit.findings;

import java.util.List;

/**
 * How the API of one release differs from that of another.
 *
 * @param oldTypes how many types the API of the old release has, exclusions aside
 * @param newTypes the same for the new release
 * @param changes worst first, then by subject, in an order that depends on nothing but the changes
 * @param unchecked sorted by the missing class
 */
public record ApiChanges(int oldTypes, int newTypes, List<Change> changes, List<Unchecked> unchecked) {

    public ApiChanges {
        changes = List.copyOf(changes);
        unchecked = List.copyOf(unchecked);
    }

    public Semver semver() {
        return Semver.calledForBy(changes);
    }
}
