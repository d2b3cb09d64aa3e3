package dev.ifaceaudit.release.changes;

import java.util.List;

/**
 * What is left out of an API although clients can reach it.
 *
 * @param packages patterns such as {@code com.acme.internal} or {@code *.internal}; each covers the packages below too
 * @param annotations qualified or simple names; a type or member that has one in the old release is left out, with all
 *     that it encloses
 */
public record Exclusions(List<String> packages, List<String> annotations) {

    public static final Exclusions NONE = new Exclusions(List.of(), List.of());

    public Exclusions {
        packages = List.copyOf(packages);
        annotations = List.copyOf(annotations);
    }
}
