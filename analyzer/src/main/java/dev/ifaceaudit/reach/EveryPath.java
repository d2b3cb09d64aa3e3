package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What happens on every path from some own methods: the instructions that post-dominate their entry, what those call,
 * and the loading, verification and initialization of classes that they bring about. Each answer is the way there, or
 * null. For one thread.
 */
public final class EveryPath {
    private final Linker linker;
    private final Program program;
    private final Supplier<Reachability> reach;

    private final InevitableUses inevitable;
    private final Map<Member, CallChain> runs = new HashMap<>();
    private final IdentityHashMap<Definition, CallChain> loaded = new IdentityHashMap<>();
    private final Map<LinkedClass, CallChain> verified = new HashMap<>();
    private final Set<LinkedClass> initialized = new HashSet<>();
    private final Map<Call, CallChain> failedCalls = new HashMap<>();
    private final Map<Call, Optional<Member>> targets = new HashMap<>();
    private final Deque<CallChain> worklist = new ArrayDeque<>();

    private record Call(LinkedClass type, MemberKey method) {}

    private EveryPath(Linker linker, Supplier<Reachability> reach, InevitableUses inevitable) {
        this.linker = linker;
        this.program = linker.program();
        this.reach = reach;
        this.inevitable = inevitable;
    }

    public static EveryPath fromMain(Linker linker, Supplier<Reachability> reach, InevitableUses inevitable) {
        EveryPath paths = new EveryPath(linker, reach, inevitable);
        for (LinkedClass type : linker.program().classes()) {
            Member main = type.isOwn() ? type.declaredMethod(EntryPoints.MAIN) : null;
            if (main != null && main.isStatic() && main.isPublic()) {
                paths.start(main);
            }
        }
        GeneratedCode.startsOf(linker.program()).forEach(paths::start);
        paths.walk();
        return paths;
    }

    public static EveryPath fromOwnCode(Linker linker, Supplier<Reachability> reach, InevitableUses inevitable) {
        EveryPath paths = new EveryPath(linker, reach, inevitable);
        for (LinkedClass type : linker.program().classes()) {
            for (MethodInfo method : type.isOwn() ? type.info().methods() : List.<MethodInfo>of()) {
                paths.start(new Member(type, method));
            }
        }
        paths.walk();
        return paths;
    }

    public @Nullable CallChain toUse(Member method, Reference reference) {
        CallChain chain = runs.get(method);
        return chain != null && inevitable.in(method).contains(reference) ? chain : null;
    }

    public @Nullable CallChain toLoad(Definition file) {
        return loaded.get(file);
    }

    public @Nullable CallChain toVerification(LinkedClass type) {
        return verified.get(type);
    }

    /** To a call that selects no method, on the only class that can receive it. */
    public @Nullable CallChain toFailedCall(LinkedClass receiver, MemberKey method) {
        return failedCalls.get(new Call(receiver, method));
    }

    private void start(Member method) {
        run(method, null);
        CallChain chain = Objects.requireNonNull(runs.get(method));
        load(method.owner(), method.owner().name(), chain);
        initialize(method.owner(), chain);
    }

    /** Reading a method again is the cost, so one that could add nothing is passed over. */
    private void walk() {
        for (CallChain chain = worklist.poll(); chain != null; chain = worklist.poll()) {
            Member method = Objects.requireNonNull(chain.method());
            if (method.method().body().references().stream().anyMatch(use -> mayAdd(method.owner(), use))) {
                for (Reference reference : inevitable.in(method)) {
                    follow(method.owner(), reference, chain);
                }
            }
        }
    }

    private boolean mayAdd(LinkedClass user, Reference reference) {
        Use use = reference.use();
        if (!reference.hasMember() && use != Use.NEW && use != Use.TYPE && use != Use.CLASS_LITERAL) {
            return false;
        }
        LinkedClass named = program.find(user, reference.owner());
        if (named == null) {
            Definition damaged = program.definitionOf(user, reference.owner());
            return damaged == null ? reference.owner().startsWith("[") : !loaded.containsKey(damaged);
        }
        if (named.isJdk()) {
            return false;
        }
        Member member = linker.resolver().memberOf(user, reference);
        return !loaded.containsKey(named.definition())
                || (use == Use.NEW && !initialized.contains(named))
                || (member != null && use.isStatic() && !initialized.contains(member.owner()))
                || (member != null && use.isCall() && mayAddCall(use, named, member));
    }

    private boolean mayAddCall(Use use, LinkedClass named, Member resolved) {
        Member target = targetOf(use, named, resolved);
        return target == null
                ? reach.get().instancesOf(named).size() == 1
                : !target.owner().isJdk() && !runs.containsKey(target);
    }

    private void follow(LinkedClass user, Reference reference, CallChain from) {
        String name = Names.elementClass(reference.owner());
        LinkedClass named = name == null ? null : load(user, name, from);
        if (named == null || !CallGraph.canRun(named)) {
            return;
        }
        Use use = reference.use();
        if (use == Use.NEW) {
            initialize(named, from);
        } else if (reference.hasMember()
                && linker.resolver().resolve(user, reference) instanceof Resolution.Found found) {
            if (use.isStatic()) {
                initialize(found.member().owner(), from);
            }
            if (use.isCall()) {
                call(use, found.named(), found.member(), from);
            }
        }
    }

    private void call(Use use, LinkedClass named, Member resolved, CallChain from) {
        Member target = targetOf(use, named, resolved);
        if (target != null) {
            run(target, from);
        } else if (reach.get().instancesOf(named).size() == 1) {
            failedCalls.putIfAbsent(new Call(reach.get().instancesOf(named).get(0), resolved.key()), from);
        }
    }

    private @Nullable Member targetOf(Use use, LinkedClass named, Member resolved) {
        if (!use.isDispatched()
                || resolved.has(Flags.PRIVATE | Flags.FINAL)
                || (named.info().isFinal() && !resolved.isAbstract())) {
            return resolved;
        }
        return targets.computeIfAbsent(new Call(named, resolved.key()), call -> soleTarget(named, resolved))
                .orElse(null);
    }

    private Optional<Member> soleTarget(LinkedClass named, Member resolved) {
        List<Selection> selections = reach.get().instancesOf(named).stream()
                .map(receiver -> Selector.select(receiver, resolved))
                .distinct()
                .limit(2)
                .toList();
        return selections.size() == 1 && selections.get(0) instanceof Selection.Concrete selected
                ? Optional.of(selected.method())
                : Optional.empty();
    }

    private void run(Member method, @Nullable CallChain from) {
        if (CallGraph.canRun(method.owner()) && !runs.containsKey(method)) {
            CallChain chain = new CallChain(from, method, "");
            runs.put(method, chain);
            worklist.add(chain);
        }
    }

    /** JVMS 5.3.5: a class brings in its supertypes. */
    private @Nullable LinkedClass load(LinkedClass user, String name, CallChain from) {
        LinkedClass type = program.find(user, name);
        Definition file = program.definitionOf(user, name);
        if (file != null && loaded.putIfAbsent(file, from) == null && type != null) {
            type.info().directSupertypes().forEach(supertype -> load(type, supertype, from));
        }
        return type;
    }

    private void initialize(LinkedClass type, CallChain from) {
        if (!initialized.add(type) || !CallGraph.canRun(type)) {
            return;
        }
        verify(type, from);
        type.supertypes().forEach(supertype -> verify(supertype, from));
        CallGraph.initializedWith(type).forEach(supertype -> initialize(supertype, from));
        Member initializer = type.declaredMethod(MemberKey.STATIC_INITIALIZER);
        if (initializer != null) {
            run(initializer, from);
        }
    }

    /** JVMS 4.10.1.2: the verifier loads what is caught, and what it takes to tell that a value has a type. */
    private void verify(LinkedClass type, CallChain from) {
        if (type.isJdk() || verified.putIfAbsent(type, from) != null) {
            return;
        }
        CallChain chain = CallChain.at(from, "the verification of ", type);
        for (Reference reference : type.info().methods().allCode().references()) {
            if (reference.use() == Use.CATCH) {
                load(type, reference.owner(), chain);
            } else if (reference.use() == Use.CONVERSION && needsClasses(reference)) {
                LinkedClass expected = load(type, reference.expectedType(), chain);
                if (expected != null && !expected.isInterface()) {
                    load(type, reference.owner(), chain);
                }
            }
        }
    }

    private static boolean needsClasses(Reference conversion) {
        String expected = conversion.expectedType();
        return !expected.equals(conversion.owner())
                && !expected.equals(ClassInfo.OBJECT)
                && !expected.startsWith("[")
                && !conversion.owner().startsWith("[");
    }
}
