package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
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
    private final IdentityHashMap<Definition, CallingContext> loads = new IdentityHashMap<>();
    private final Map<LinkedClass, Optional<CallChain>> lookups = new HashMap<>();
    private final Map<LinkedClass, List<LinkedClass>> instances = new HashMap<>();
    private final Map<ReachedReferences, CallIndex> calls = new HashMap<>();
    private boolean loadsIndexed;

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
            called = loadOf(method.owner().definition());
        } else if (!graph.stateOf(method.owner()).isCalledFromOutside(method.method())) {
            for (ReachedReferences uses : graph.references()) {
                for (Reference call : callsOf(uses, method.key())) {
                    if ((called == null || called.guard() != 0)
                            && linker.resolver().mayLandOn(uses.classOfUser(call), call, method)) {
                        called = CallingContext.merge(called, callAt(uses, call));
                    }
                }
            }
        }
        return new CallingContext(chain, called == null ? 0 : called.guard());
    }

    /**
     * How a class comes to be loaded, by a use of it or of a subtype; null if it does not. Own classes count as reached,
     * so their uses are known only if one is guarded.
     */
    public @Nullable CallingContext loadOf(Definition file) {
        return withLoads().loads.get(file);
    }

    /** Prepares for {@link #loadOf}, which nearly every class path with libraries needs. */
    public Reachability withLoads() {
        if (!loadsIndexed) {
            loadsIndexed = true;
            indexLoads();
        }
        return this;
    }

    /** How a class comes to be verified; null if it does not. */
    public @Nullable CallingContext verificationOf(LinkedClass type) {
        CallChain chain = graph.stateOf(type).initialized;
        CallingContext load = chain == null ? null : loadOf(type.definition());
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
        return graph.references().stream()
                .flatMap(uses -> uses.inOrder().stream()
                        .filter(use -> use.owner().equals(type.name()) && !isWithin(uses.classOfUser(use), type))
                        .filter(use -> mayMean(uses.classOfUser(use), use, type))
                        .map(use -> guardAroundReflectiveLoad(uses, use, initializes)))
                .reduce((first, second) -> first & second)
                .orElse(0);
    }

    private boolean mayMean(LinkedClass user, Reference use, LinkedClass type) {
        return linker.program().find(user, use.owner()) == type
                || (user.namesInString(use) && linker.program().find(use.owner()) == type);
    }

    private int guardAroundReflectiveLoad(ReachedReferences uses, Reference use, Predicate<Reference> initializes) {
        Member user = uses.userOf(use);
        CallingContext entry = use.use() == Use.NAME && calls(user, initializes) ? of(user) : null;
        return entry == null ? 0 : entry.guard() | uses.guardOf(use);
    }

    private static boolean isWithin(LinkedClass user, LinkedClass type) {
        return user == type || type.name().equals(user.info().nesting().outer());
    }

    private static boolean calls(Member method, Predicate<Reference> wanted) {
        return method.method().body().references().stream()
                .anyMatch(call -> call.use().isCall() && wanted.test(call));
    }

    /** The reached methods that have such a reference. This looks at all reached code. */
    public List<Member> methodsUsing(Predicate<Reference> wanted) {
        return Users.of(linker.program(), graph::reachedIn, wanted);
    }

    /** The reached methods that name a class in a string or a literal. */
    public List<Member> methodsNamingClasses() {
        List<Member> namers = Users.namingClasses(linker.program());
        namers.removeIf(method -> graph.chainTo(method) == null);
        return namers;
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
                instance.hierarchy().stream()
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
        for (ReachedReferences uses : graph.references()) {
            for (Reference call : callsOf(uses, key)) {
                boolean counts = throughInterfaceOnly
                        ? call.use() == Use.INVOKE_INTERFACE
                        : call.use().isDispatched();
                if (counts
                        && receiver.isSubtypeOf(call.owner())
                        && !namesAnother(uses.classOfUser(call), call, receiver)) {
                    found = CallingContext.merge(found, callAt(uses, call));
                }
            }
        }
        return found;
    }

    /** Whether the type that a call names only has the name of one of the receiver's, in another loader. */
    private boolean namesAnother(LinkedClass user, Reference call, LinkedClass receiver) {
        LinkedClass named = linker.program().find(user, call.owner());
        return named == null || !receiver.isSubtypeOf(named);
    }

    /** How a service comes to be handed to a ServiceLoader, by reached code or by the JDK; null if it does not. */
    public @Nullable CallingContext lookupOf(LinkedClass service) {
        return lookups.computeIfAbsent(service, this::firstLookupOf)
                .map(chain -> new CallingContext(chain, 0))
                .orElse(null);
    }

    private Optional<CallChain> firstLookupOf(LinkedClass type) {
        String service = type.name();
        return services.byServiceLoader(service).stream()
                .filter(method -> linker.program().find(method.owner(), service) == type)
                .flatMap(method -> Stream.ofNullable(graph.chainTo(method)))
                .findFirst()
                .or(() -> linker.program().jdk().loadsService(service)
                        ? Optional.of(CallChain.entry("the JDK's lookup of " + Names.binary(service)))
                        : Optional.empty());
    }

    private List<Reference> callsOf(ReachedReferences uses, MemberKey key) {
        return calls.computeIfAbsent(uses, all -> new CallIndex(all.inOrder())).callsOf(key);
    }

    private void indexLoads() {
        Program program = linker.program();
        graph.reflection()
                .namedInMetadata()
                .forEach((name, chain) -> addLoad(program.definitionOf(name), new CallingContext(chain, 0)));
        for (LinkedClass type : program.classes()) {
            if (type.isOwn()) {
                addSupertypes(type, new CallingContext(CallChain.at(null, "", type), 0));
            }
        }
        for (ReachedReferences uses : graph.references()) {
            for (Reference reference : uses.inOrder()) {
                LinkedClass user = uses.classOfUser(reference);
                String name = reference.owner().equals(user.name()) ? null : Names.elementClass(reference.owner());
                if (name != null) {
                    addLoad(uses, reference, program.definitionOf(user, name));
                    if (user.loaderIndex() + 1 < program.loaderCount() && user.namesInString(reference)) {
                        addLoad(uses, reference, program.definitionOf(name));
                    }
                }
            }
        }
    }

    private void addLoad(ReachedReferences uses, Reference reference, @Nullable Definition file) {
        if (file == null || !isFirstOrLessGuarded(file, uses.guardOf(reference))) {
            return;
        }
        LinkedClass type = linker.program().classOf(file);
        boolean isUnguardedOwnClass = type != null && type.isOwn() && !guarded.mayLoad(type.name());
        // A class's uses of itself and of its supertypes come after it has loaded.
        if (!isUnguardedOwnClass
                && (type == null || !uses.classOfUser(reference).isSubtypeOf(type))) {
            addLoad(file, graph.contextOf(uses, reference));
        }
    }

    /** Whether a load under this guard is the first of its class, or less guarded than those before. */
    private boolean isFirstOrLessGuarded(Definition file, int guard) {
        CallingContext known = loads.get(file);
        return known == null || (known.guard() & ~guard) != 0;
    }

    private void addLoad(@Nullable Definition file, CallingContext context) {
        if (file == null || !isFirstOrLessGuarded(file, context.guard())) {
            return;
        }
        loads.put(file, CallingContext.merge(loads.get(file), context));
        LinkedClass type = linker.program().jdk().hides(file.name())
                ? null
                : linker.program().classOf(file);
        if (type != null) {
            addSupertypes(type, context);
        }
    }

    private void addSupertypes(LinkedClass type, CallingContext context) {
        type.info().directSupertypes().forEach(name -> addLoad(linker.program().definitionOf(type, name), context));
    }

    /** A lambda or method reference runs later, outside any catch around the place that makes it. */
    private CallingContext callAt(ReachedReferences uses, Reference call) {
        CallingContext context = graph.contextOf(uses, call);
        return call.isHandle() ? new CallingContext(context.chain(), 0) : context;
    }
}
