package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.Artifact;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A class or member, and where it lives. What does not apply is null.
 *
 * @param className a binary name, such as {@code com.acme.Disk$Store}
 */
public record Location(
        @Nullable String className,
        @Nullable String member,
        @Nullable String descriptor,
        @Nullable Artifact artifact,
        Position position) {

    public static Location ofClass(@Nullable String className, @Nullable Artifact artifact) {
        return ofMember(className, null, null, artifact);
    }

    public static Location ofMember(
            @Nullable String className,
            @Nullable String member,
            @Nullable String descriptor,
            @Nullable Artifact artifact) {
        return new Location(className, member, descriptor, artifact, Position.UNKNOWN);
    }

    /** The name of its jar or folder. */
    public @Nullable String origin() {
        return Artifact.nameOf(artifact);
    }

    public @Nullable String source() {
        return position.source();
    }

    public @Nullable Integer line() {
        return position.line();
    }

    public @Nullable String path() {
        return position.path();
    }

    public Location inSource(@Nullable String file, @Nullable Integer number) {
        return with(new Position(file, number, null, false, null));
    }

    public Location asDeclaration() {
        return with(new Position(source(), line(), path(), true, position.standIn()));
    }

    public Location at(@Nullable String file, @Nullable Integer number) {
        return with(new Position(source(), number, file, position.isDeclaration(), position.standIn()));
    }

    public Location withStandIn(@Nullable Place place) {
        return with(new Position(source(), line(), path(), position.isDeclaration(), place));
    }

    /** Its file in the repository, or else the stand-in. */
    public @Nullable Place place() {
        String path = path();
        return path == null ? position.standIn() : new Place(path, Objects.requireNonNullElse(line(), 0));
    }

    /** The class, member and descriptor as one string, to compare and sort by. */
    public String symbol() {
        return (className == null ? "" : className) + (member == null ? "" : " " + member + " " + descriptor);
    }

    private Location with(Position other) {
        return new Location(className, member, descriptor, artifact, other);
    }
}
