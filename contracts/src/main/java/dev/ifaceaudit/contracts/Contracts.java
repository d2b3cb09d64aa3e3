package dev.ifaceaudit.contracts;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.stream.Collectors;

/** Judges objects that are made at run time, such as plugins, which no scan has seen. */
public final class Contracts {
    private static final String HOOKS = "dev.ifaceaudit.agent.Hooks";

    private Contracts() {}

    /**
     * Returns the object if it is of the type and implements each of its methods. Under the agent, the object's
     * invariants must hold too.
     *
     * @throws AssertionError if not, with all that is wrong
     */
    public static <T> T verify(Class<T> type, Object object) {
        if (!type.isInstance(object)) {
            throw new AssertionError(
                    (object == null ? "null" : object.getClass().getName()) + " is not a " + type.getName());
        }
        String name = object.getClass().getName();
        List<String> missing;
        try {
            missing = Implementations.missing(type, object.getClass());
        } catch (LinkageError e) {
            throw new AssertionError("the methods of " + name + " cannot be read: " + e, e);
        }
        if (!missing.isEmpty()) {
            throw new AssertionError(name + " does not implement " + String.join(", ", missing));
        }
        List<?> broken = brokenInvariants(object);
        if (!broken.isEmpty()) {
            throw new AssertionError(name + " breaks the invariant" + (broken.size() == 1 ? " " : "s ")
                    + broken.stream().map(text -> "'" + text + "'").collect(Collectors.joining(", ")));
        }
        return type.cast(object);
    }

    /** The agent is on the boot class path, if it is there at all. */
    private static List<?> brokenInvariants(Object object) {
        try {
            return (List<?>) Class.forName(HOOKS, true, null)
                    .getMethod("brokenInvariants", Object.class)
                    .invoke(null, object);
        } catch (ClassNotFoundException noAgent) {
            return List.of();
        } catch (InvocationTargetException e) {
            throw new AssertionError(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the agent is of another release than iface-audit-contracts", e);
        }
    }
}
