package dev.ifaceaudit.config;

import java.util.List;

/**
 * The section {@code api:}, which says what a diff of releases leaves out.
 *
 * @param excludedPackages patterns, each of which covers the packages below too
 * @param excludedAnnotations qualified or simple names; what has one in the old release is left out, with all that it
 *     encloses
 */
public record ApiBounds(List<String> excludedPackages, List<String> excludedAnnotations) {
    public static final ApiBounds NONE = new ApiBounds(List.of(), List.of());

    public ApiBounds {
        excludedPackages = List.copyOf(excludedPackages);
        excludedAnnotations = List.copyOf(excludedAnnotations);
    }
}
