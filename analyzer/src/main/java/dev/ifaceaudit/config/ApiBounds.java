package dev.ifaceaudit.config;

import dev.ifaceaudit.failure.UsageException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The section {@code api:}, which says what a diff of releases leaves out.
 *
 * @param excludedPackages patterns, each of which covers the packages below too
 * @param excludedAnnotations as written; what has one in the old release is left out, with all that it encloses
 */
public record ApiBounds(List<Setting> excludedPackages, List<Setting> excludedAnnotations) {
    public static final ApiBounds NONE = new ApiBounds(List.of(), List.of());

    public ApiBounds {
        excludedPackages = List.copyOf(excludedPackages);
        excludedAnnotations = List.copyOf(excludedAnnotations);
    }

    public ApiBounds and(ApiBounds more) {
        return new ApiBounds(
                Stream.concat(excludedPackages.stream(), more.excludedPackages.stream())
                        .toList(),
                Stream.concat(excludedAnnotations.stream(), more.excludedAnnotations.stream())
                        .toList());
    }

    /**
     * Any text has always been a valid entry. So only a diff of releases parses them, and text without elements is a
     * name, which at worst matches nothing.
     *
     * @throws UsageException if the elements of one do not parse
     */
    public List<AnnotationPattern> annotationPatterns() {
        return excludedAnnotations.stream()
                .map(entry -> entry.text().matches("[^()=]*")
                        ? new AnnotationPattern(entry, entry.text().replace("@", ""), List.of())
                        : AnnotationParser.parse(entry))
                .toList();
    }
}
