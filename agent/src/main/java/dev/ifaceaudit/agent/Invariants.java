package dev.ifaceaudit.agent;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which invariants an object has, and when they are due. */
final class Invariants {
    /** After so many of a class's objects were found complete, and none under construction, the search is spared. */
    private static final int SEARCHES = 1000;

    private static final Memo COMPLETE = new Memo();
    private static final Set<String> BROKEN = ConcurrentHashMap.newKeySet();

    private Invariants() {}

    static List<Check> of(Shape shape, Session session) {
        List<Check> checks = new ArrayList<>();
        for (Clause clause : session.plan.invariants) {
            Class<?> owner = shape.supertypes().get(clause.type);
            if (owner != null) {
                checks.add(new Check(session, clause, owner));
            }
        }
        return checks;
    }

    /** Asked before an invariant runs, since its calls could fill a cache of an object that is half made. */
    static boolean isUnderConstruction(Call call) {
        Binding binding = call.binding;
        if ((binding.completeObjects >= SEARCHES && !binding.calledInConstruction) || COMPLETE.get(call.self) != 0) {
            return false;
        }
        if (Stacks.isWithin(call, true)) {
            binding.calledInConstruction = true;
            return true;
        }
        binding.completeObjects++;
        COMPLETE.put(call.self, 1);
        return false;
    }

    /** False if it was seen broken on such an object before. */
    static boolean markBroken(Check check, Object self) {
        return BROKEN.add(check.clause.number + " " + self.getClass().getName());
    }

    /** The site's method as the invariant's type knows it, if it does. */
    static @Nullable String calledKey(Site site, Clause invariant) {
        for (String key : site.keys) {
            if (site.session.plan.clauses(key).contains(invariant)) {
                return key;
            }
        }
        return null;
    }

    static List<String> verify(Object object, Session session) {
        List<String> broken = new ArrayList<>();
        ThreadState state = ThreadState.get();
        boolean wasBusy = state.busy;
        state.busy = true;
        try {
            for (Check check : of(Shape.of(object.getClass()), session)) {
                if (check.test(object, Check.NONE, null, Check.NONE) == Check.Verdict.BROKEN) {
                    broken.add(check.clause.text);
                    markBroken(check, object);
                    Breach.of(check.clause, Subject.of(object, null, 0), null).report(session, object, "self", object);
                }
            }
        } finally {
            state.busy = wasBusy;
        }
        return broken;
    }
}
