package dev.ifaceaudit.agent;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A clause, ready to run on the instances of one loaded type. */
final class Check {
    static final @Nullable Object[] NONE = new Object[0];
    private static final Pattern SELF = Pattern.compile("\\bself\\b");
    private static final Pattern CALL = Pattern.compile("(?<!\\bold)(?<=\\w)\\s*\\(|::");

    /** In its first calls a clause loads classes, and so does reflection. */
    private static final int WARM_UP = 200;

    enum Verdict {
        HOLDS,
        BROKEN,
        UNKNOWN
    }

    final Clause clause;
    final boolean usesSelf;
    private final Session session;
    private final Class<?> owner;
    private final boolean makesCalls;

    /** The methods of the old values, and last that of the clause. */
    private volatile Method @Nullable [] methods;

    private volatile boolean undefinable;
    private int calls;

    Check(Session session, Clause clause, Class<?> owner) {
        this.session = session;
        this.clause = clause;
        this.owner = owner;
        usesSelf = SELF.matcher(clause.text).find();
        makesCalls = CALL.matcher(clause.text).find();
    }

    Verdict test(Object self, @Nullable Object[] arguments, @Nullable Object result, @Nullable Object[] old) {
        try {
            if (mayRun(self, arguments, result)) {
                return evaluate(self, arguments, result, old);
            }
        } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
            failed(e);
        }
        return Verdict.UNKNOWN;
    }

    /** The values of its {@code old(...)}, or none if they cannot be had. */
    @Nullable
    Object @Nullable [] olds(Object self, @Nullable Object[] arguments) {
        if (clause.olds == 0) {
            return NONE;
        }
        try {
            if (mayRun(self, arguments, null)) {
                @Nullable Object[] old = new Object[clause.olds];
                for (int i = 0; i < old.length; i++) {
                    old[i] = invoke(methods()[i], self, arguments);
                    if (old[i] == Verdict.UNKNOWN) {
                        return null;
                    }
                }
                return old;
            }
        } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
            failed(e);
        }
        return null;
    }

    /** A mock would count the clause's calls among the program's. */
    boolean mayRun(Object self, @Nullable Object[] arguments, @Nullable Object result) {
        if (undefinable || (usesSelf && Mocks.isMock(self))) {
            return false;
        }
        // A proxy's interceptors would see the calls. Binding spares it the invariants.
        if (usesSelf && clause.rule != Rule.INVARIANT && Shape.of(self.getClass()).subclassProxy) {
            return false;
        }
        if (!makesCalls) {
            return true;
        }
        for (Object argument : arguments) {
            if (Mocks.isMock(argument)) {
                return false;
            }
        }
        return !Mocks.isMock(result);
    }

    Verdict evaluate(Object self, @Nullable Object[] arguments, @Nullable Object result, @Nullable Object[] old)
            throws ReflectiveOperationException, IOException {
        if (invoke(methods()[clause.olds], self, arguments, result, old) instanceof Boolean holds) {
            session.recorder.ran(clause);
            return holds ? Verdict.HOLDS : Verdict.BROKEN;
        }
        return Verdict.UNKNOWN;
    }

    /** The method's value, or {@code UNKNOWN} if it met a {@link Tripwire}. */
    private static @Nullable Object invoke(Method method, @Nullable Object... operands)
            throws ReflectiveOperationException {
        long mark = ThreadState.now();
        try {
            Object value = method.invoke(null, operands);
            return ThreadState.get().hadEffect(mark) ? Verdict.UNKNOWN : value;
        } catch (InvocationTargetException e) {
            if (ThreadState.get().hadEffect(mark)) {
                return Verdict.UNKNOWN;
            }
            throw e;
        }
    }

    void failed(Throwable failure) {
        Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : null;
        session.recorder.failed(clause, cause != null ? cause : failure);
        undefinable = methods == null;
    }

    private Method[] methods() throws ReflectiveOperationException, IOException {
        if (calls < WARM_UP) {
            Stacks.requireRoom();
            calls++;
        }
        Method[] found = methods;
        if (found == null) {
            Class<?> compiled = session.checkClasses.load(clause.checkClass, owner);
            found = new Method[clause.olds + 1];
            for (int i = 0; i < clause.olds; i++) {
                found[i] = compiled.getMethod("o" + clause.number + "_" + i, Object.class, Object[].class);
            }
            found[clause.olds] =
                    compiled.getMethod("c" + clause.number, Object.class, Object[].class, Object.class, Object[].class);
            for (Method method : found) {
                method.setAccessible(true);
            }
            methods = found;
        }
        return found;
    }
}
