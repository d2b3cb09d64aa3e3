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
final class ClassState {
    private final LinkedClass type;

    /** By method index; null where a method is unreached. */
    private @Nullable CallChain @Nullable [] chains;

    /** The methods that a framework or the JDK may call, for which no call site can vouch. */
    private @Nullable BitSet calledFromOutside;

    private @Nullable VirtualCalls virtualCalls;

    @Nullable
    CallChain initialized;

    @Nullable
    CallChain instantiated;

    boolean named;
    boolean inspected;

    /** The virtual calls on this static type. */
    static final class VirtualCalls {
        /** The methods that reached code calls, and from where. */
        final Map<Member, CallChain> calls = new LinkedHashMap<>(0);

        /** The instantiated subtypes that a call may have to be dispatched for. */
        final List<LinkedClass> receivers = new ArrayList<>(0);
    }

    ClassState(LinkedClass type) {
        this.type = type;
    }

    @Nullable
    CallChain chainTo(MethodInfo method) {
        return chains == null ? null : chains[method.index()];
    }

    boolean isReached(int method) {
        return chains != null && chains[method] != null;
    }

    void reach(MethodInfo method, CallChain chain) {
        if (chains == null) {
            chains = new CallChain[type.info().methods().size()];
        }
        chains[method.index()] = chain;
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

    VirtualCalls virtualCalls() {
        if (virtualCalls == null) {
            virtualCalls = new VirtualCalls();
        }
        return virtualCalls;
    }
}
