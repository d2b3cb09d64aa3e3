package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import java.util.List;
import java.util.Set;

/** What clients made of an exception in an old throws clause that they could not name. */
final class HiddenExceptions {
    /** A catch clause for these compiles whatever its block throws (JLS 11.2.3). */
    private static final Set<JavaType> ALWAYS_CATCHABLE =
            Set.of(ClassType.raw("java/lang/Exception"), ClassType.raw("java/lang/Throwable"));

    private HiddenExceptions() {}

    /** The exception as callers caught or declared it: the nearest class that they could name. */
    static JavaType asHandled(Release before, JavaType exception) {
        LinkedClass type = before.generics().classOf(exception);
        while (type != null && before.accessibilityOf(type) == Accessibility.HIDDEN) {
            type = type.superclass();
        }
        return type == null ? exception : ClassType.raw(type.name());
    }

    /** Whether an overrider could declare the exception, or a subclass of it. */
    static boolean isDeclarable(Release before, JavaType exception) {
        return !(exception instanceof ClassType named)
                || asHandled(before, exception).equals(exception)
                || before.api().stream().anyMatch(type -> type.isSubtypeOf(named.name()));
    }

    /** Whether any client can tell that an exception is gone from a clause, which now lists {@code thrown}. */
    static boolean isMissed(TypePair pair, JavaType exception, List<JavaType> thrown, Conversions conversions) {
        if (isDeclarable(pair.before(), exception)) {
            return true;
        }
        JavaType caught = asHandled(pair.before(), exception);
        return !ALWAYS_CATCHABLE.contains(caught)
                && !conversions.uncovered(List.of(caught), thrown).isEmpty()
                && thrown.stream().noneMatch(other -> conversions.isWithin(other, List.of(caught)));
    }
}
