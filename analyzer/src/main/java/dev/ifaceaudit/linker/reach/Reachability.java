package dev.ifaceaudit.linker.reach;

import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers whether, how and under which guards a program gets to a method, a class or a call. For one thread. */
public final class Reachability {
    private final Linker linker;
    private final CallGraph graph;
    private final CallIndex calls;

    /** The keys that some call names within a guard; the callers of any other method need no look. */
    private final Set<MemberKey> guardedCalls = new HashSet<>();

    private final ServiceLookups services;
    private final Map<String, Arrival> loads = new HashMap<>();
    private @Nullable Member lastAsked;
    private @Nullable Arrival lastAnswer;

    public Reachability(Linker linker) {
        this.linker = linker;
        this.graph = new CallGraph(linker);
        EntryPoints.enterAll(graph);
        this.calls = new CallIndex(graph.references());
        this.services = new ServiceLookups(linker);
        for (Reference reference : graph.references()) {
            if (reference.use().isCall() && useOf(reference).guard() != 0) {
                guardedCalls.add(reference.member());
            }
        }
    }

    public ServiceLookups services() {
        return services;
    }

    /** How a method comes to run; null if it does not. */
    public @Nullable Arrival of(Member method) {
        // Faults come in runs within one method.
        if (!method.equals(lastAsked)) {
            lastAsked = method;
            lastAnswer = arrivalAt(method);
        }
        return lastAnswer;
    }

    private @Nullable Arrival arrivalAt(Member method) {
        Step step = graph.stepOf(method);
        if (step == null) {
            return null;
        }
        Arrival called = null;
        if (method.key().name().equals(MemberKey.INITIALIZER)) {
            called = loadOf(method.owner().name());
        } else if (guardedCalls.contains(method.key())
                && !graph.stateOf(method.owner()).isCalledFromOutside(method.method())) {
            for (Reference call : calls.callsOf(method.key())) {
                if ((called == null || called.guard() != 0) && mayLandOn(call, method)) {
                    called = Arrival.either(called, callAt(call));
                }
            }
        }
        return new Arrival(step, called == null ? 0 : called.guard());
    }

    /** How a class comes to be loaded, by a use of it or of a subtype; null if it does not. */
    public @Nullable Arrival loadOf(String className) {
        if (loads.isEmpty()) {
            indexLoads();
        }
        return loads.get(className);
    }

    /** How a class comes to be verified; null if it does not. */
    public @Nullable Arrival verificationOf(LinkedClass type) {
        Step step = graph.stateOf(type).initialized;
        Arrival load = step == null ? null : loadOf(type.name());
        return step == null ? null : new Arrival(step, load == null ? 0 : load.guard());
    }

    public boolean isInstantiated(LinkedClass type) {
        return graph.stateOf(type).instantiated != null;
    }

    /** How a method comes to be called on a type that the class has; null if no code of the class path calls it. */
    public @Nullable Arrival callOn(LinkedClass receiver, MemberKey key, boolean throughInterfaceOnly) {
        Arrival found = null;
        for (Reference call : calls.callsOf(key)) {
            boolean counts = throughInterfaceOnly
                    ? call.use() == Use.INVOKE_INTERFACE
                    : call.use().isDispatched();
            if (counts && receiver.isSubtypeOf(call.owner())) {
                found = Arrival.either(found, callAt(call));
            }
        }
        return found;
    }

    /** The reached method that names a service and hands it to a ServiceLoader, itself or nearby; null if none does. */
    public @Nullable Step lookupOf(String service) {
        for (Member method : services.byServiceLoader(service)) {
            Step step = graph.stepOf(method);
            if (step != null) {
                return step;
            }
        }
        return null;
    }

    private boolean mayLandOn(Reference call, Member method) {
        LinkedClass named = linker.program().find(call.owner());
        boolean unrelated = named != null
                && !named.isSubtypeOf(method.owner())
                && !method.owner().isSubtypeOf(named);
        if (unrelated || !(linker.resolver().resolve(call) instanceof Resolution.Found found)) {
            return false;
        }
        return found.member().equals(method)
                || (call.use().isDispatched() && method.owner().isSubtypeOf(found.named()));
    }

    private void indexLoads() {
        graph.reflection().namedInMetadata().forEach((name, step) -> addLoad(name, new Arrival(step, 0)));
        for (LinkedClass type : linker.program().classes()) {
            if (type.isOwn()) {
                Arrival own = new Arrival(Step.entry(type.toString()), 0);
                type.info().directSupertypes().forEach(name -> addLoad(name, own));
            }
        }
        for (Reference reference : graph.references()) {
            String name = Names.elementClass(reference.owner());
            Arrival arrival = useOf(reference);
            // A class's uses of itself and of its supertypes come after it has loaded.
            if (name != null
                    && !Objects.requireNonNull(arrival.step().method()).owner().isSubtypeOf(name)) {
                addLoad(name, arrival);
            }
        }
    }

    private void addLoad(String className, Arrival arrival) {
        Arrival known = loads.get(className);
        if (known != null && (known.guard() & ~arrival.guard()) == 0) {
            return;
        }
        loads.put(className, Arrival.either(known, arrival));
        LinkedClass type = linker.program().jdk().hides(className)
                ? null
                : linker.program().find(className);
        if (type != null) {
            type.info().directSupertypes().forEach(name -> addLoad(name, arrival));
        }
    }

    /** A lambda or method reference runs later, outside any catch around the place that makes it. */
    private Arrival callAt(Reference call) {
        Arrival arrival = useOf(call);
        return call.isHandle() ? new Arrival(arrival.step(), 0) : arrival;
    }

    private Arrival useOf(Reference reached) {
        return Objects.requireNonNull(graph.arrivalAt(reached));
    }
}
