package dev.ifaceaudit.api;

import dev.ifaceaudit.reports.wording.Printable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A class or member, and where it lives. What is unknown or does not apply is empty. An immutable value. */
public final class Location {
    private final dev.ifaceaudit.findings.Location location;

    Location(dev.ifaceaudit.findings.Location location) {
        this.location = location;
    }

    /** {@return the class's binary name, such as {@code com.acme.Disk$Store}} */
    public Optional<String> className() {
        return Optional.ofNullable(location.className());
    }

    /** {@return the name of the method or field} */
    public Optional<String> member() {
        return Optional.ofNullable(location.member());
    }

    /** {@return the member's descriptor, such as {@code (Z)V}} */
    public Optional<String> descriptor() {
        return Optional.ofNullable(location.descriptor());
    }

    /** {@return the name of the jar or folder} */
    public Optional<String> origin() {
        return Optional.ofNullable(location.origin());
    }

    /** {@return the source file, relative to the package root} */
    public Optional<String> source() {
        return Optional.ofNullable(location.source());
    }

    /** {@return the source file from the root of the {@linkplain Audit.Builder#repository repository}} */
    public Optional<String> path() {
        return Optional.ofNullable(location.path());
    }

    /** {@return the line in the source file, from 1} */
    public OptionalInt line() {
        return location.line() == null ? OptionalInt.empty() : OptionalInt.of(location.line());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Location that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Printable.of(location.className() == null ? origin().orElse("") : location.symbol());
    }

    private List<Object> parts() {
        return List.of(className(), member(), descriptor(), origin(), source(), path(), line());
    }
}
