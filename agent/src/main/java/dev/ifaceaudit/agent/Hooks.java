package dev.ifaceaudit.agent;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What woven code calls. Nothing escapes from here but the error of the mode that throws, and a tripwire's. A hook that
 * runs out of stack or memory leaves its call unjudged, so no handler calls a helper. A law's hook gets the result, the
 * object, the arguments, what {@link #mark} said at the start, the site and the line.
 */
@SuppressWarnings("UnusedVariable")
public final class Hooks {
    private Hooks() {}

    /** The texts of the object's invariants that do not hold. They are recorded as well. */
    public static List<String> brokenInvariants(Object object) {
        Session session = Session.current;
        return session == null ? List.of() : Invariants.verify(object, session);
    }

    public static long mark() {
        return ThreadState.now();
    }

    public static void read(int result, Object self, long mark, int site, int line) {
        if (result < -1 || result > 255) {
            judge(result, self, null, null, mark, site, line);
        }
    }

    public static void read(int result, Object self, @Nullable Object buffer, long mark, int site, int line) {
        if (buffer instanceof byte[] bytes) {
            read(result, self, bytes, 0, bytes.length, mark, site, line);
        }
    }

    public static void read(
            int result, Object self, @Nullable Object buffer, int offset, int length, long mark, int site, int line) {
        if ((result < -1 || result == 0 || result > length)
                && buffer instanceof byte[] bytes
                && offset >= 0
                && length > 0
                && length <= bytes.length - offset) {
            judge(result, self, length, null, mark, site, line);
        }
    }

    public static void equal(boolean result, Object self, @Nullable Object other, long mark, int site, int line) {
        if (result && other != self && other != null) {
            judge(1, self, other, null, mark, site, line);
        }
    }

    public static void compared(int result, Object self, @Nullable Object other, long mark, int site, int line) {
        judge(result, self, self, other, mark, site, line);
    }

    public static void compared(
            int result, Object self, @Nullable Object first, @Nullable Object second, long mark, int site, int line) {
        judge(result, self, first, second, mark, site, line);
    }

    public static void size(int result, Object self, long mark, int site, int line) {
        if (result < 0) {
            judge(result, self, null, null, mark, site, line);
        }
    }

    public static void isEmpty(boolean result, Object self, long mark, int site, int line) {
        judge(result ? 1 : 0, self, null, null, mark, site, line);
    }

    private static void judge(
            int result, Object self, @Nullable Object first, @Nullable Object second, long mark, int site, int line) {
        try {
            Laws.judge(Site.bind(site, self), self, first, second, result, mark, line);
        } catch (Throwable e) {
            if (e instanceof Breach.Thrown breach) {
                throw breach;
            }
        }
    }

    public static void hasNext(boolean result, Object self, long mark, int site, int line) {
        try {
            IteratorLaw.answered(Site.bind(site, self), self, result);
        } catch (Throwable e) {
            return;
        }
    }

    /** Stands in for {@link #mark} in {@code next}. */
    public static long beforeNext(Object self, int site) {
        try {
            return IteratorLaw.before(Site.bind(site, self), self);
        } catch (Throwable e) {
            return 0;
        }
    }

    public static void next(@Nullable Object result, Object self, long mark, int site, int line) {
        try {
            IteratorLaw.returned(self, mark, site, line);
        } catch (Throwable e) {
            if (e instanceof Breach.Thrown breach) {
                throw breach;
            }
        }
    }

    /** Any other method of what may be an iterator starts or ends. */
    public static void forget(Object self) {
        try {
            IteratorLaw.forget(self);
        } catch (Throwable e) {
            return;
        }
    }

    public static void thrown(Throwable thrown, Object self, long mark, int site) {
        try {
            Binding binding = Site.bind(site, self);
            boolean next = binding.site.law == Law.NEXT;
            if (next) {
                IteratorLaw.threw(binding, self, thrown, mark);
            }
            Laws.threw(binding, self, thrown, next ? IteratorLaw.timeOf(mark) : mark);
        } catch (Throwable e) {
            if (e instanceof Breach.Thrown breach) {
                throw breach;
            }
        }
    }

    /** A method that may have clauses starts. What is returned comes back to {@link #leave} or {@link #abandon}. */
    public static @Nullable Object enter(Object self, @Nullable Object[] arguments, int site) {
        try {
            Binding binding = Site.bind(site, self);
            return binding.hasChecks ? Call.enter(binding, self, arguments) : null;
        } catch (Throwable e) {
            if (e instanceof Breach.Thrown breach) {
                throw breach;
            }
            return null;
        }
    }

    public static void leave(@Nullable Object result, @Nullable Object call, int line) {
        try {
            if (call != null) {
                ((Call) call).leave(result, line);
            }
        } catch (Throwable e) {
            if (e instanceof Breach.Thrown breach) {
                throw breach;
            }
        }
    }

    public static void abandon(Throwable thrown, @Nullable Object call) {
        try {
            if (call != null) {
                ((Call) call).abandon(thrown);
            }
        } catch (Throwable e) {
            // The program's own exception goes on, in every mode.
            return;
        }
    }

    /** A mock is about to record a call, or else a lazy entity or collection is about to be loaded. */
    public static void tripped(boolean mock) {
        try {
            Tripwire.trip(mock);
        } catch (Throwable e) {
            if (e instanceof Tripwire.Cut cut) {
                throw cut;
            }
        }
    }

    /** The bootstrap method of the instruction that follows a lambda's creation. */
    public static CallSite relay(MethodHandles.Lookup caller, String method, MethodType type, Object... arguments) {
        Session session = Session.current;
        MethodHandle wrap = null;
        if (session != null) {
            Relay relay = new Relay(session, caller.lookupClass(), type.returnType(), method, arguments);
            try {
                wrap = relay.link(caller);
            } catch (ReflectiveOperationException | RuntimeException | LinkageError | VirtualMachineError e) {
                session.recorder.unwoven(relay.maker.className(), "a lambda has no relay: " + Values.describe(e));
            }
        }
        return new ConstantCallSite(wrap != null ? wrap : MethodHandles.identity(type.returnType()));
    }
}
