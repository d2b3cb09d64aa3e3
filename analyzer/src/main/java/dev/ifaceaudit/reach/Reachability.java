package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers whether, how and under which guards a program gets to a method, a class or a call. For one thread. */
public final class Reachability {
    private final Linker linker;
    private final CallGraph graph;

    private final GuardedUses guarded;
    private final ServiceLookups services;
    private final Map<String, Arrival> loads = new HashMap<>();
    private @Nullable CallIndex calls;
    private @Nullable CallIndex callsOfGuarded;

    public Reachability(Linker linker) {
        this.linker = linker;
        this.graph = new CallGraph(linker);
        EntryPoints.enterAll(graph);
        this.guarded = new GuardedUses(linker);
        this.services = new ServiceLookups(linker);
    }

    public ServiceLookups services() {
        return services;
    }

    /** How a method comes to run; null if it does not. */
    public @Nullable Arrival of(Member method) {
        Step step = graph.stepOf(method);
        if (step == null) {
            return null;
        }
        if (!guarded.mayEnter(method)) {
            return new Arrival(step, 0);
        }
        Arrival called = null;
        if (method.key().name().equals(MemberKey.INITIALIZER)) {
            called = loadOf(method.owner().name());
        } else if (!graph.stateOf(method.owner()).isCalledFromOutside(method.method())) {
            for (Reference call : callsOfGuarded(method.key())) {
                if ((called == null || called.guard() != 0) && linker.resolver().mayLandOn(call, method)) {
                    called = Arrival.either(called, callAt(call));
                }
            }
        }
        return new Arrival(step, called == null ? 0 : called.guard());
    }

    /**
     * How a class comes to be loaded, by a use of it or of a subtype; null if it does not. Own classes count as reached,
     * so their uses are known only if one is guarded.
     */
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

    /**
     * The errors caught around each trial of a class by its name; none if other code gets at it in any other way.
     *
     * @param tries the calls that make a trial of it, in a method that names the class
     */
    public int guardAroundTrialsOf(LinkedClass type, Predicate<Reference> tries) {
        if (!graph.stateOf(type).named || graph.reflection().namedInMetadata().containsKey(type.name())) {
            return 0;
        }
        ReachedReferences uses = graph.references();
        return uses.inOrder().stream()
                .filter(use -> use.owner().equals(type.name()) && !isWithin(uses.classOfUser(use), type))
                .mapToInt(use -> guardAroundTrial(use, tries))
                .reduce((first, second) -> first & second)
                .orElse(0);
    }

    private int guardAroundTrial(Reference use, Predicate<Reference> tries) {
        Member user = graph.references().userOf(use);
        Arrival entry = use.use() == Use.NAME && calls(user, tries) ? of(user) : null;
        return entry == null ? 0 : entry.guard() | graph.references().guardOf(use);
    }

    private static boolean isWithin(LinkedClass user, LinkedClass type) {
        return user == type || type.name().equals(user.info().nesting().outer());
    }

    private static boolean calls(Member method, Predicate<Reference> wanted) {
        return method.method().body().references().stream()
                .anyMatch(call -> call.use().isCall() && wanted.test(call));
    }

    public boolean isInstantiated(LinkedClass type) {
        return graph.stateOf(type).instantiated != null;
    }

    /** How a method comes to be called on a type that the class has; null if no code of the class path calls it. */
    public @Nullable Arrival callOn(LinkedClass receiver, MemberKey key, boolean throughInterfaceOnly) {
        Arrival found = null;
        for (Reference call : callsOf(key)) {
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

    private List<Reference> callsOf(MemberKey key) {
        if (calls == null) {
            calls = new CallIndex(graph.references().inOrder());
        }
        return calls.callsOf(key);
    }

    /** The same for a key that some guarded call has. A scan without libraries needs no index of the others. */
    private List<Reference> callsOfGuarded(MemberKey key) {
        if (callsOfGuarded == null) {
            callsOfGuarded = new CallIndex(graph.references().inOrder().stream()
                    .filter(use -> use.use().isCall() && guarded.hasCallOf(use.member()))
                    .toList());
        }
        return callsOfGuarded.callsOf(key);
    }

    private void indexLoads() {
        graph.reflection().namedInMetadata().forEach((name, step) -> addLoad(name, new Arrival(step, 0)));
        for (LinkedClass type : linker.program().classes()) {
            if (type.isOwn()) {
                Arrival own = new Arrival(Step.at(null, "", type), 0);
                type.info().directSupertypes().forEach(name -> addLoad(name, own));
            }
        }
        for (Reference reference : graph.references().inOrder()) {
            LinkedClass user = graph.references().classOfUser(reference);
            String name = reference.owner().equals(user.name()) ? null : Names.elementClass(reference.owner());
            // A class's uses of itself and of its supertypes come after it has loaded.
            if (name != null
                    && isNews(name, graph.references().guardOf(reference))
                    && !isUnguardedOwnClass(name)
                    && !user.isSubtypeOf(name)) {
                addLoad(name, graph.arrivalAt(reference));
            }
        }
    }

    private boolean isUnguardedOwnClass(String className) {
        LinkedClass type = linker.program().find(className);
        return type != null && type.isOwn() && !guarded.mayLoad(className);
    }

    /** Whether a load under this guard is the first of its class, or less guarded than those before. */
    private boolean isNews(String className, int guard) {
        Arrival known = loads.get(className);
        return known == null || (known.guard() & ~guard) != 0;
    }

    private void addLoad(String className, Arrival arrival) {
        if (!isNews(className, arrival.guard())) {
            return;
        }
        loads.put(className, Arrival.either(loads.get(className), arrival));
        LinkedClass type = linker.program().jdk().hides(className)
                ? null
                : linker.program().find(className);
        if (type != null) {
            type.info().directSupertypes().forEach(name -> addLoad(name, arrival));
        }
    }

    /** A lambda or method reference runs later, outside any catch around the place that makes it. */
    private Arrival callAt(Reference call) {
        Arrival arrival = graph.arrivalAt(call);
        return call.isHandle() ? new Arrival(arrival.step(), 0) : arrival;
    }
}
