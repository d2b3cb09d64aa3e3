package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Classes and members as a programmer writes them. A damaged class may hold any descriptor, so none is refused. */
public final class JavaNotation {
    private static final int LONG_PARAMETERS = 28;

    private JavaNotation() {}

    /** Such as {@code com.acme.Store.flush(boolean)}; the origin where there is no class. */
    public static String qualified(Location place) {
        String owner = place.className();
        if (owner == null) {
            return Objects.requireNonNullElse(place.origin(), "the class path");
        }
        return place.member() == null ? owner : Names.member(owner, place.member(), parameters(place));
    }

    /** Such as {@code Store.flush(boolean)}. */
    public static String brief(Location place) {
        String owner = place.className();
        if (owner == null || place.member() == null) {
            return owner == null ? qualified(place) : simpleName(owner);
        }
        return Names.member(simpleName(owner), place.member(), parameters(place));
    }

    /** Such as {@code flush(boolean)}, {@code new Disk(int)} or {@code size}. */
    public static String member(Location place) {
        if (MemberKey.CONSTRUCTOR.equals(place.member())) {
            return Names.member(
                    simpleName(Objects.requireNonNullElse(place.className(), "")),
                    MemberKey.CONSTRUCTOR,
                    parameters(place));
        }
        return MemberKey.INITIALIZER.equals(place.member())
                ? "the static initializer"
                : place.member() + parameters(place);
    }

    /** Such as {@code src/Disk.java:12}: its file in the repository, or else in its package; null if neither is known. */
    public static @Nullable String fileAndLine(Location place) {
        String file = place.path() != null ? place.path() : place.source();
        return file == null || place.line() == null ? file : file + ":" + place.line();
    }

    /** For a place that is only context: a long list of parameters becomes {@code (...)}. */
    public static String withoutLongParameters(String text) {
        int open = text.indexOf('(');
        int close = text.indexOf(')');
        return open >= 0 && close - open > LONG_PARAMETERS
                ? text.substring(0, open + 1) + "..." + text.substring(close)
                : text;
    }

    public static String simpleName(String className) {
        return Names.unqualified(className);
    }

    /** Empty for the unnamed package. */
    public static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    private static String parameters(Location place) {
        String descriptor = place.descriptor();
        if (descriptor == null || !descriptor.startsWith("(")) {
            return "";
        }
        try {
            return Names.parameters(new Descriptor(descriptor, UnaryOperator.identity()));
        } catch (IllegalArgumentException malformed) {
            return descriptor;
        }
    }
}
