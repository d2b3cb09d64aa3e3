package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the analysis has found out about one class so far. Most classes need few of its parts, so those come on demand. */
final class TypeState {
    private final LinkedClass type;

    /** By method index; null where a method is unreached. */
    private @Nullable Step @Nullable [] steps;

    /** The methods that a framework or the JDK may call, for which no call site can vouch. */
    private @Nullable BitSet calledFromOutside;

    private @Nullable Dispatch dispatch;

    @Nullable
    Step initialized;

    @Nullable
    Step instantiated;

    boolean named;
    boolean inspected;

    /** The virtual calls on this static type. */
    static final class Dispatch {
        /** The methods that reached code calls, and from where. */
        final Map<Member, Step> calls = new LinkedHashMap<>(0);

        /** The instantiated subtypes that a call may have to be dispatched for. */
        final List<LinkedClass> receivers = new ArrayList<>(0);
    }

    TypeState(LinkedClass type) {
        this.type = type;
    }

    @Nullable
    Step stepOf(MethodInfo method) {
        return steps == null ? null : steps[method.index()];
    }

    void reach(MethodInfo method, Step step) {
        if (steps == null) {
            steps = new Step[type.info().methods().size()];
        }
        steps[method.index()] = step;
    }

    boolean isCalledFromOutside(MethodInfo method) {
        return calledFromOutside != null && calledFromOutside.get(method.index());
    }

    void markCalledFromOutside(MethodInfo method) {
        if (calledFromOutside == null) {
            calledFromOutside = new BitSet();
        }
        calledFromOutside.set(method.index());
    }

    Dispatch dispatch() {
        if (dispatch == null) {
            dispatch = new Dispatch();
        }
        return dispatch;
    }
}
