package dev.ifaceaudit.findings;

import org.jspecify.annotations.Nullable;

/**
 * A class or member, and where it lives. Fields that do not apply are null.
 *
 * @param className a binary name, such as {@code com.acme.Disk$Store}
 * @param origin a jar's file name or a folder's name
 * @param source the source file, relative to the package root
 * @param path the file in the repository, with forward slashes; null until it is known
 * @param isDeclaration whether the declaration is meant, and not a line of its code. Bytecode has no line for a
 *     declaration, so until the path is known the line is the first one of its code
 * @param standIn the place to show where there is no path: a line of a build file, or some file as a whole
 */
public record Location(
        @Nullable String className,
        @Nullable String member,
        @Nullable String descriptor,
        @Nullable String origin,
        @Nullable String source,
        @Nullable Integer line,
        @Nullable String path,
        boolean isDeclaration,
        @Nullable Place standIn) {

    /** A place as a report stores it. */
    public Location(
            @Nullable String className,
            @Nullable String member,
            @Nullable String descriptor,
            @Nullable String origin,
            @Nullable String source,
            @Nullable Integer line,
            @Nullable String path) {
        this(className, member, descriptor, origin, source, line, path, false, null);
    }

    /** A place whose file in the repository is not known. */
    public Location(
            @Nullable String className,
            @Nullable String member,
            @Nullable String descriptor,
            @Nullable String origin,
            @Nullable String source,
            @Nullable Integer line) {
        this(className, member, descriptor, origin, source, line, null);
    }

    public static Location ofClass(@Nullable String className, @Nullable String origin) {
        return new Location(className, null, null, origin, null, null);
    }

    public static Location ofMember(String className, String member, String descriptor, @Nullable String origin) {
        return new Location(className, member, descriptor, origin, null, null);
    }

    public Location inSource(@Nullable String file, @Nullable Integer number) {
        return new Location(className, member, descriptor, origin, file, number);
    }

    public Location asDeclaration() {
        return new Location(className, member, descriptor, origin, source, line, path, true, standIn);
    }

    public Location at(@Nullable String file, @Nullable Integer number) {
        return new Location(className, member, descriptor, origin, source, number, file, isDeclaration, standIn);
    }

    public Location withStandIn(@Nullable Place place) {
        return new Location(className, member, descriptor, origin, source, line, path, isDeclaration, place);
    }

    /** Its file in the repository, or else the stand-in. */
    public @Nullable Place place() {
        return path == null ? standIn : new Place(path, line == null ? 0 : line);
    }

    /** The class, member and descriptor as one string, to compare and sort by. */
    public String symbol() {
        return (className == null ? "" : className) + (member == null ? "" : " " + member + " " + descriptor);
    }
}
