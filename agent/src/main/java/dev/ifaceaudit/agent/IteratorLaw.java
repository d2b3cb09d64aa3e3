package dev.ifaceaudit.agent;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** {@code next} agrees with the last {@code hasNext}, if the same thread asked and nothing else was called between. */
final class IteratorLaw {
    private static final int YES = 1;
    private static final int NO = 2;
    private static final int ANSWER_BITS = 2;
    private static final int ANSWER = (1 << ANSWER_BITS) - 1;

    /** For each iterator, the thread that asked, above the answer. */
    private static final Memo ANSWERS = new Memo();

    private IteratorLaw() {}

    static void answered(Binding binding, Object self, boolean answer) {
        if (binding.lawType != null) {
            ANSWERS.put(self, asker() | (answer ? YES : NO));
        }
    }

    /** The time, above the answer that this call of {@code next} has to agree with. */
    static long before(Binding binding, Object self) {
        long answer = 0;
        if (binding.lawType != null) {
            long known = ANSWERS.get(self);
            answer = (known & ~ANSWER) == asker() ? known & ANSWER : 0;
            ANSWERS.put(self, 0);
        }
        return (ThreadState.now() << ANSWER_BITS) | answer;
    }

    static long timeOf(long mark) {
        return mark >>> ANSWER_BITS;
    }

    static void returned(Object self, long mark, int site, int line) {
        // It may have asked hasNext itself.
        forget(self);
        if ((mark & ANSWER) == NO) {
            broken(Site.bind(site, self), self, mark, line, "next() throws after hasNext() was false");
        }
    }

    static void threw(Binding binding, Object self, Throwable thrown, long mark) {
        forget(self);
        if ((mark & ANSWER) == YES && thrown instanceof NoSuchElementException) {
            broken(binding, self, mark, 0, "next() has an element after hasNext() was true");
        }
    }

    static void forget(Object self) {
        if (self instanceof Iterator) {
            ANSWERS.put(self, 0);
        }
    }

    private static long asker() {
        return (long) System.identityHashCode(Thread.currentThread()) << ANSWER_BITS;
    }

    private static void broken(Binding binding, Object self, long mark, int line, String law) {
        Stacks.requireRoom();
        if (seesEveryCall(binding)) {
            Laws.broken(binding, self, timeOf(mark), line, law);
        }
    }

    /** A method that is not woven might have moved the iterator unseen. */
    private static boolean seesEveryCall(Binding binding) {
        for (Class<?> type = binding.type; type != null && type != Object.class; type = type.getSuperclass()) {
            Outline outline = Outline.of(type, binding.site.session.plan);
            if (outline == null || !outline.iterator || !outline.woven) {
                for (Method method : type.getDeclaredMethods()) {
                    if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.ABSTRACT)) == 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
