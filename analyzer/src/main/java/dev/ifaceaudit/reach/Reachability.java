package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers whether, how and under which guards a program gets to a method, a class or a call. For one thread. */
public final class Reachability {
    private final Linker linker;
    private final CallGraph graph;

    private final GuardedUses guarded;
    private final ServiceLookups services;
    private final Map<String, CallingContext> loads = new HashMap<>();
    private final Map<String, Optional<CallChain>> lookups = new HashMap<>();
    private final Map<LinkedClass, List<LinkedClass>> instances = new HashMap<>();
    private @Nullable CallIndex calls;
    private @Nullable CallIndex callsOfGuarded;

    public Reachability(Linker linker) {
        this(linker, Map.of());
    }

    /** As if some methods did not use some of their references. */
    public Reachability(Linker linker, Map<Member, Set<Reference>> leftOut) {
        this.linker = linker;
        this.graph = new CallGraph(linker, leftOut);
        EntryPoints.enterAll(graph);
        this.guarded = new GuardedUses(linker);
        this.services = new ServiceLookups(linker);
    }

    public ServiceLookups services() {
        return services;
    }

    /** How a method comes to run; null if it does not. */
    public @Nullable CallingContext of(Member method) {
        CallChain chain = graph.chainTo(method);
        if (chain == null) {
            return null;
        }
        if (!guarded.mayEnter(method)) {
            return new CallingContext(chain, 0);
        }
        CallingContext called = null;
        if (method.key().name().equals(MemberKey.INITIALIZER)) {
            called = loadOf(method.owner().name());
        } else if (!graph.stateOf(method.owner()).isCalledFromOutside(method.method())) {
            for (Reference call : callsOfGuarded(method.key())) {
                if ((called == null || called.guard() != 0) && linker.resolver().mayLandOn(call, method)) {
                    called = CallingContext.merge(called, callAt(call));
                }
            }
        }
        return new CallingContext(chain, called == null ? 0 : called.guard());
    }

    /**
     * How a class comes to be loaded, by a use of it or of a subtype; null if it does not. Own classes count as reached,
     * so their uses are known only if one is guarded.
     */
    public @Nullable CallingContext loadOf(String className) {
        if (loads.isEmpty()) {
            indexLoads();
        }
        return loads.get(className);
    }

    /** How a class comes to be verified; null if it does not. */
    public @Nullable CallingContext verificationOf(LinkedClass type) {
        CallChain chain = graph.stateOf(type).initialized;
        CallingContext load = chain == null ? null : loadOf(type.name());
        return chain == null ? null : new CallingContext(chain, load == null ? 0 : load.guard());
    }

    /**
     * The errors caught around each load of a class by its name; none if other code gets at it in any other way.
     *
     * @param initializes the calls that run its code, in a method that names the class
     */
    public int guardAroundReflectiveLoadsOf(LinkedClass type, Predicate<Reference> initializes) {
        if (!graph.stateOf(type).named || graph.reflection().namedInMetadata().containsKey(type.name())) {
            return 0;
        }
        ReachedReferences uses = graph.references();
        return uses.inOrder().stream()
                .filter(use -> use.owner().equals(type.name()) && !isWithin(uses.classOfUser(use), type))
                .mapToInt(use -> guardAroundReflectiveLoad(use, initializes))
                .reduce((first, second) -> first & second)
                .orElse(0);
    }

    private int guardAroundReflectiveLoad(Reference use, Predicate<Reference> initializes) {
        Member user = graph.references().userOf(use);
        CallingContext entry = use.use() == Use.NAME && calls(user, initializes) ? of(user) : null;
        return entry == null ? 0 : entry.guard() | graph.references().guardOf(use);
    }

    private static boolean isWithin(LinkedClass user, LinkedClass type) {
        return user == type || type.name().equals(user.info().nesting().outer());
    }

    private static boolean calls(Member method, Predicate<Reference> wanted) {
        return method.method().body().references().stream()
                .anyMatch(call -> call.use().isCall() && wanted.test(call));
    }

    /** The reached methods that have such a reference. This looks at all code. */
    public List<Member> methodsUsing(Predicate<Reference> wanted) {
        List<Member> users = Users.of(linker.program(), wanted);
        users.removeIf(method -> graph.chainTo(method) == null);
        return users;
    }

    /** Whether one of some methods lies on the first way somewhere, or on that to an instance which this way needs. */
    public boolean passesAny(CallingContext context, Set<Member> methods) {
        Set<Member> seen = new HashSet<>();
        Deque<CallChain> pending = new ArrayDeque<>(List.of(context.chain()));
        for (CallChain step = pending.poll(); step != null; step = pending.poll()) {
            Member method = step.method();
            if (method != null && seen.add(method)) {
                Stream.ofNullable(step.caller())
                        .map(graph::chainTo)
                        .filter(Objects::nonNull)
                        .forEach(pending::add);
                Stream.ofNullable(graph.stateOf(method.owner()).instantiated).forEach(pending::add);
            }
        }
        return seen.stream().anyMatch(methods::contains);
    }

    /** The instantiated classes of a type; none for a type of the JDK, whose own instances are not known. */
    List<LinkedClass> instancesOf(LinkedClass type) {
        if (instances.isEmpty()) {
            for (LinkedClass instance : graph.instances()) {
                Stream.concat(Stream.of(instance), instance.supertypes().stream())
                        .filter(above -> !above.isJdk())
                        .forEach(above -> instances
                                .computeIfAbsent(above, key -> new ArrayList<>())
                                .add(instance));
            }
        }
        return instances.getOrDefault(type, List.of());
    }

    public boolean isInstantiated(LinkedClass type) {
        return graph.stateOf(type).instantiated != null;
    }

    /** How a method comes to be called on a type that the class has; null if no code of the class path calls it. */
    public @Nullable CallingContext callOn(LinkedClass receiver, MemberKey key, boolean throughInterfaceOnly) {
        CallingContext found = null;
        for (Reference call : callsOf(key)) {
            boolean counts = throughInterfaceOnly
                    ? call.use() == Use.INVOKE_INTERFACE
                    : call.use().isDispatched();
            if (counts && receiver.isSubtypeOf(call.owner())) {
                found = CallingContext.merge(found, callAt(call));
            }
        }
        return found;
    }

    /** How a service comes to be handed to a ServiceLoader, by reached code or by the JDK; null if it does not. */
    public @Nullable CallingContext lookupOf(String service) {
        return lookups.computeIfAbsent(service, this::firstLookupOf)
                .map(chain -> new CallingContext(chain, 0))
                .orElse(null);
    }

    private Optional<CallChain> firstLookupOf(String service) {
        return services.byServiceLoader(service).stream()
                .flatMap(method -> Stream.ofNullable(graph.chainTo(method)))
                .findFirst()
                .or(() -> linker.program().jdk().loadsService(service)
                        ? Optional.of(CallChain.entry("the JDK's lookup of " + Names.binary(service)))
                        : Optional.empty());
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
        graph.reflection().namedInMetadata().forEach((name, chain) -> addLoad(name, new CallingContext(chain, 0)));
        for (LinkedClass type : linker.program().classes()) {
            if (type.isOwn()) {
                CallingContext own = new CallingContext(CallChain.at(null, "", type), 0);
                type.info().directSupertypes().forEach(name -> addLoad(name, own));
            }
        }
        for (Reference reference : graph.references().inOrder()) {
            LinkedClass user = graph.references().classOfUser(reference);
            String name = reference.owner().equals(user.name()) ? null : Names.elementClass(reference.owner());
            // A class's uses of itself and of its supertypes come after it has loaded.
            if (name != null
                    && isFirstOrLessGuarded(name, graph.references().guardOf(reference))
                    && !isUnguardedOwnClass(name)
                    && !user.isSubtypeOf(name)) {
                addLoad(name, graph.contextOf(reference));
            }
        }
    }

    private boolean isUnguardedOwnClass(String className) {
        LinkedClass type = linker.program().find(className);
        return type != null && type.isOwn() && !guarded.mayLoad(className);
    }

    /** Whether a load under this guard is the first of its class, or less guarded than those before. */
    private boolean isFirstOrLessGuarded(String className, int guard) {
        CallingContext known = loads.get(className);
        return known == null || (known.guard() & ~guard) != 0;
    }

    private void addLoad(String className, CallingContext context) {
        if (!isFirstOrLessGuarded(className, context.guard())) {
            return;
        }
        loads.put(className, CallingContext.merge(loads.get(className), context));
        LinkedClass type = linker.program().jdk().hides(className)
                ? null
                : linker.program().find(className);
        if (type != null) {
            type.info().directSupertypes().forEach(name -> addLoad(name, context));
        }
    }

    /** A lambda or method reference runs later, outside any catch around the place that makes it. */
    private CallingContext callAt(Reference call) {
        CallingContext context = graph.contextOf(call);
        return call.isHandle() ? new CallingContext(context.chain(), 0) : context;
    }
}
