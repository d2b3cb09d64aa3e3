package dev.ifaceaudit.agent;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Delayed;
import org.jspecify.annotations.Nullable;

/** The laws of streams, collections, equality and order. {@link Hooks} has let the plainly lawful results pass. */
final class Laws {
    private static final String UNDECLARED = "no undeclared checked exception is thrown";

    private Laws() {}

    static void judge(
            Binding binding,
            Object self,
            @Nullable Object first,
            @Nullable Object second,
            int result,
            long mark,
            int line) {
        Law law = binding.site.law;
        if (law == null || binding.lawType == null) {
            return;
        }
        if (law == Law.READ) {
            broken(binding, self, mark, line, "read() returns -1 to 255", "result", result);
        } else if (law.rule == Rule.STREAM) {
            broken(binding, self, mark, line, "a bulk read returns 1 to len, or -1", "len", first, "result", result);
        } else if (law == Law.SIZE) {
            broken(binding, self, mark, line, "size() is not negative", "result", result);
        } else if (binding.budget > 0) {
            probe(binding, self, first, second, result, mark, line);
        } else if (binding.brokeLaw) {
            // It is no longer examined, but its wrappers still are, and must not take the blame.
            ThreadState.get().fault(law.rule, mark);
        }
    }

    /** Judges by a law that needs calls that the program did not make. */
    private static void probe(
            Binding binding,
            Object self,
            @Nullable Object first,
            @Nullable Object second,
            int result,
            long mark,
            int line) {
        ThreadState state = ThreadState.get();
        if (state.busy || !binding.site.session.makesCalls()) {
            return;
        }
        Law law = binding.site.law;
        state.busy = true;
        try {
            if ((binding.site.writes && law != Law.EQUALS) || binding.shape.intercepted || Mocks.isMock(self)) {
                state.effect();
                return;
            }
            binding.budget--;
            if (state.hadEffect(mark)) {
                return;
            }
            Stacks.requireRoom();
            if (law == Law.IS_EMPTY) {
                emptiness(binding, self, result == 1, mark, line);
            } else if (mayCall(self) && mayCall(first) && mayCall(second)) {
                if (law == Law.EQUALS) {
                    equality(binding, self, Objects.requireNonNull(first), mark, line);
                } else {
                    order(binding, self, first, second, result, mark, line);
                }
            }
        } finally {
            state.busy = false;
        }
    }

    /** Even reading a collection may change it, as it does one in the order of access. An entry is a view of its map. */
    private static boolean mayCall(@Nullable Object object) {
        return object == null
                || !(object instanceof Collection
                        || object instanceof Map
                        || object instanceof Map.Entry
                        || Shape.of(object.getClass()).intercepted
                        || Mocks.isMock(object));
    }

    private static void equality(Binding binding, Object self, Object other, long mark, int line) {
        Plan plan = binding.site.session.plan;
        Shape shape = Shape.of(other.getClass());
        if (!binding.shape.hashCodeWrites(plan) && !shape.hashCodeWrites(plan)) {
            int own = self.hashCode();
            int others = other.hashCode();
            if (own != others) {
                String law = "equal objects have equal hash codes";
                Object[] values = {"hashCode()", own, "$1.hashCode()", others, "self", self, "$1", other};
                reportProbed(binding, self, mark, line, law, values);
                return;
            }
        }
        if (plan.symmetricEquals && !Dispatch.writes(shape, Law.EQUALS.key, plan) && !other.equals(self)) {
            reportProbed(binding, self, mark, line, "equals is symmetric", "self", self, "$1", other);
        }
    }

    @SuppressWarnings("unchecked")
    private static void order(
            Binding binding,
            Object self,
            @Nullable Object first,
            @Nullable Object second,
            int result,
            long mark,
            int line) {
        boolean comparator = binding.site.law == Law.COMPARE;
        int swapped;
        if (comparator) {
            swapped = ((Comparator<@Nullable Object>) self).compare(second, first);
        } else if (second instanceof Comparable
                // The order of delays is read from the clock.
                && !(self instanceof Delayed)
                && !Dispatch.writes(Shape.of(second.getClass()), Law.COMPARE_TO.key, binding.site.session.plan)) {
            swapped = ((Comparable<Object>) second).compareTo(self);
        } else {
            return;
        }
        if (Integer.signum(result) != -Integer.signum(swapped)) {
            String law = (comparator ? "compare" : "compareTo") + " has opposite signs for swapped arguments";
            String one = comparator ? "$1" : "self";
            Object[] values = {"result", result, "swapped", swapped, one, first, comparator ? "$2" : "$1", second};
            reportProbed(binding, self, mark, line, law, values);
        }
    }

    private static void emptiness(Binding binding, Object self, boolean empty, long mark, int line) {
        int size = self instanceof Map<?, ?> map ? map.size() : ((Collection<?>) self).size();
        if (empty != (size == 0)) {
            reportProbed(binding, self, mark, line, "isEmpty() agrees with size()", "result", empty, "size()", size);
        }
    }

    /** Reports what the agent's own calls have shown, unless one of them met a {@link Tripwire}. */
    private static void reportProbed(
            Binding binding, Object self, long mark, int line, String law, @Nullable Object... values) {
        if (!ThreadState.get().hadEffect(mark)) {
            report(binding, self, mark, line, law, values);
        }
    }

    static void threw(Binding binding, Object self, Throwable thrown, long mark) {
        boolean allowed = thrown instanceof RuntimeException
                || thrown instanceof Error
                || (thrown instanceof IOException && binding.lawType == InputStream.class);
        if (!allowed && binding.lawType != null && binding.site.session.plan.undeclaredExceptions) {
            broken(binding, self, mark, 0, UNDECLARED, "thrown", thrown);
        }
    }

    /** Reports a breach that was seen without a call, unless it happened in a call of the agent's own. */
    static void broken(Binding binding, Object self, long mark, int line, String law, @Nullable Object... values) {
        ThreadState state = ThreadState.get();
        if (!state.busy) {
            state.busy = true;
            try {
                report(binding, self, mark, line, law, values);
            } finally {
                state.busy = false;
            }
        }
    }

    private static void report(
            Binding binding, Object self, long mark, int line, String phrase, @Nullable Object... values) {
        Law law = Objects.requireNonNull(binding.site.law);
        Rule rule = phrase.equals(UNDECLARED) ? Rule.UNDECLARED_EXCEPTION : law.rule;
        if (ThreadState.get().fault(rule, mark)) {
            binding.brokeLaw |= rule == law.rule;
            String type = Objects.requireNonNull(binding.lawType).getName();
            Breach breach = new Breach(rule, Subject.of(self, binding.site, line), type, law.key, null, phrase);
            Breach.raise(breach.report(binding.site.session, self, values));
        }
    }
}
