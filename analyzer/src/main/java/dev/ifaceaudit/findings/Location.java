package dev.ifaceaudit.findings;

import org.jspecify.annotations.Nullable;

/**
 * A class or member, and where it lives. Fields that do not apply are null.
 *
 * @param className a binary name, such as {@code com.acme.Disk$Store}
 * @param origin a jar's file name or a folder's name
 * @param source the source file, relative to the package root
 * @param path the file in the repository, with forward slashes; null until it is known
 */
public record Location(
        @Nullable String className,
        @Nullable String member,
        @Nullable String descriptor,
        @Nullable String origin,
        @Nullable String source,
        @Nullable Integer line,
        @Nullable String path) {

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

    public Location atPath(@Nullable String file) {
        return new Location(className, member, descriptor, origin, source, line, file);
    }

    /** The class, member and descriptor as one string, to compare and sort by. */
    public String symbol() {
        return (className == null ? "" : className) + (member == null ? "" : " " + member + " " + descriptor);
    }
}
