package dev.ifaceaudit.api;

import dev.ifaceaudit.release.DiffRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** One side of a {@linkplain Audit#diff(Release, Release) diff}. Immutable. */
public final class Release {
    private final Path input;
    private final List<Path> classPath;

    private Release(Path input, List<Path> classPath) {
        this.input = Objects.requireNonNull(input);
        this.classPath = List.copyOf(classPath);
    }

    /**
     * {@return a release that needs no libraries beyond the audit's class path}
     *
     * @param input any input of {@link Audit#scan}
     */
    public static Release of(Path input) {
        return new Release(input, List.of());
    }

    /**
     * {@return a release with libraries of its own}
     *
     * @param input any input of {@link Audit#scan}
     * @param classPath libraries of this side alone, which come before the audit's class path
     */
    public static Release of(Path input, List<Path> classPath) {
        return new Release(input, classPath);
    }

    DiffRequest.Release beside(Release other) {
        String name = DiffRequest.Release.nameOf(input, other.input);
        return new DiffRequest.Release(name, List.of(input), classPath, List.of(), List.of());
    }
}
