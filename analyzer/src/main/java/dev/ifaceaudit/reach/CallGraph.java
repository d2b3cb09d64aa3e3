package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rapid type analysis: a virtual call reaches only the classes that reached code instantiates. It runs breadth first on
 * one thread, so chains are short and the same in every run. What frameworks do is {@link EntryPoints}' business.
 */
final class CallGraph {
    private final Program program;
    private final Resolver resolver;

    /** Own code is all reached, so without libraries a reference leads to nothing new. */
    private final boolean hasLibraries;

    private final ReflectionModel reflection = new ReflectionModel(this);
    private final Map<LinkedClass, ClassState> states = new HashMap<>();
    private final List<LinkedClass> instances = new ArrayList<>();
    private final Deque<CallChain> worklist = new ArrayDeque<>();

    /** By loader, since loaders share a reference but not what it comes to. */
    private final List<ReachedReferences> references;

    private final Map<Member, Set<Reference>> leftOut;

    CallGraph(Linker linker, Map<Member, Set<Reference>> leftOut) {
        this.leftOut = leftOut;
        this.program = linker.program();
        this.resolver = linker.resolver();
        this.references = Stream.generate(() -> new ReachedReferences(program.referenceCount()))
                .limit(program.loaderCount())
                .toList();
        this.hasLibraries = program.hasLibraries();
    }

    Program program() {
        return program;
    }

    ReflectionModel reflection() {
        return reflection;
    }

    /** The classes that reached code instantiates. */
    List<LinkedClass> instances() {
        return instances;
    }

    List<ReachedReferences> references() {
        return references;
    }

    CallingContext contextOf(ReachedReferences uses, Reference reached) {
        return new CallingContext(Objects.requireNonNull(chainTo(uses.userOf(reached))), uses.guardOf(reached));
    }

    ClassState stateOf(LinkedClass type) {
        return states.computeIfAbsent(type, ClassState::new);
    }

    /** How a method is first reached; null if it is not. */
    @Nullable
    CallChain chainTo(Member method) {
        return method.owner().isOwn()
                ? new CallChain(null, method, "")
                : stateOf(method.owner()).chainTo(method.method());
    }

    /** Which of a class's methods are reached, by their indexes. */
    IntPredicate reachedIn(LinkedClass type) {
        return type.isOwn() ? index -> true : stateOf(type)::isReached;
    }

    /** Follows everything that has been entered so far to its end. */
    void run() {
        for (CallChain chain = worklist.poll(); chain != null; chain = worklist.poll()) {
            visit(chain);
        }
    }

    /** Follows the code of one method. */
    void visit(CallChain chain) {
        Member method = Objects.requireNonNull(chain.method());
        Body body = method.method().body();
        ReachedReferences uses = references.get(method.owner().loaderIndex());
        Set<Reference> skipped = leftOut.isEmpty() ? null : leftOut.get(method);
        for (int i = 0; i < body.size(); i++) {
            Reference reference = body.reference(i);
            if (skipped != null && skipped.contains(reference)) {
                continue;
            }
            if (!addsNoEdge(reference, method) && uses.add(reference, method, body.guard(i)) && hasLibraries) {
                follow(method.owner(), reference, chain);
            }
            if (reference.use() == Use.NAME && hasLibraries) {
                reflection.followName(reference, method, chain);
            }
        }
        for (int i = 0; i < body.lambdas().size(); i++) {
            instantiate(program.classOf(method.owner(), body.lambdas().get(i)), chain);
        }
    }

    /** Whether a reference neither runs further code nor loads a class that the program has a say in. */
    private static boolean addsNoEdge(Reference reference, Member user) {
        return switch (reference.use()) {
            case CONVERSION, MERGE -> true;
            case NAME, NAME_IN_TEXT -> !user.owner().namesInString(reference);
            case GET_FIELD, PUT_FIELD -> reference.owner().equals(user.owner().name());
            // A method that calls itself runs under the guards of whoever called it first.
            case INVOKE_STATIC, INVOKE_SPECIAL -> isRecursion(reference, user);
            case INVOKE_VIRTUAL -> user.has(Flags.PRIVATE | Flags.FINAL) && isRecursion(reference, user);
            default -> false;
        };
    }

    private static boolean isRecursion(Reference call, Member user) {
        return call.member().equals(user.key())
                && !call.isHandle()
                && call.owner().equals(user.owner().name());
    }

    /** Enters a method that something other than the program's own instructions calls. */
    void enter(Member method, CallChain from, String note) {
        stateOf(method.owner()).markCalledFromOutside(method.method());
        reach(method, from, note);
    }

    void reach(Member method, @Nullable CallChain from, String note) {
        LinkedClass owner = method.owner();
        if (canRun(owner) && !owner.isOwn() && stateOf(owner).chainTo(method.method()) == null) {
            CallChain chain = new CallChain(from, method, note);
            stateOf(owner).reach(method.method(), chain);
            worklist.add(chain);
        }
    }

    void initialize(LinkedClass type, CallChain from) {
        if (!canRun(type) || stateOf(type).initialized != null) {
            return;
        }
        stateOf(type).initialized = from;
        Member initializer = type.declaredMethod(MemberKey.STATIC_INITIALIZER);
        if (initializer != null) {
            reach(initializer, from, "");
        }
        initializedWith(type).forEach(supertype -> initialize(supertype, from));
    }

    /** JVMS 5.5: a class brings in its superclass, and those of its interfaces that have default methods. */
    static List<LinkedClass> initializedWith(LinkedClass type) {
        List<LinkedClass> brought = new ArrayList<>();
        for (LinkedClass supertype : type.isInterface() ? List.<LinkedClass>of() : type.supertypes()) {
            if (!supertype.isJdk() && (!supertype.isInterface() || hasDefaults(supertype))) {
                brought.add(supertype);
            }
        }
        return brought;
    }

    void instantiate(LinkedClass type, CallChain from) {
        ClassState state = stateOf(type);
        if (state.instantiated != null || !type.info().isConcrete() || !(type.isComplete() || type.isOwn())) {
            return;
        }
        state.instantiated = from;
        instances.add(type);
        initialize(type, from);
        if (!hasLibraries) {
            return;
        }
        List<LinkedClass> hierarchy = new ArrayList<>(type.supertypes());
        hierarchy.add(type);
        // Own methods are all reached anyway, and the JDK's are not followed.
        if (hierarchy.stream().allMatch(member -> member.isOwn() || member.isJdk())) {
            return;
        }
        for (LinkedClass supertype : hierarchy) {
            if (supertype.isJdk()) {
                enterOverrides(type, supertype, from);
            } else {
                ClassState.VirtualCalls above = stateOf(supertype).virtualCalls();
                above.receivers.add(type);
                above.calls.forEach((method, site) -> dispatch(type, method, site));
                if (supertype.origin().isOfContainer()) {
                    enterOverrides(type, supertype, from);
                }
            }
        }
    }

    private void follow(LinkedClass user, Reference reference, CallChain site) {
        Use use = reference.use();
        if (reference.hasMember()) {
            if (resolver.resolve(user, reference) instanceof Resolution.Found found
                    && !found.member().owner().isJdk()) {
                follow(use, found, site);
            }
            return;
        }
        if (use == Use.NEW || use == Use.CLASS_LITERAL) {
            follow(use, program.find(user, reference.owner()), site);
        } else if (use == Use.NAME || use == Use.NAME_IN_TEXT) {
            reflection.classesNamed(user, reference.owner()).forEach(type -> follow(use, type, site));
        }
    }

    private void follow(Use use, @Nullable LinkedClass type, CallChain site) {
        if (type == null || type.isJdk()) {
            return;
        }
        switch (use) {
            case NEW -> instantiate(type, site);
            case NAME_IN_TEXT -> reflection.configure(type, site);
            default -> reflection.construct(type, site);
        }
    }

    private void follow(Use use, Resolution.Found found, CallChain site) {
        Member member = found.member();
        if (use.isStatic()) {
            initialize(member.owner(), site);
        }
        if (use.isDispatched() && !member.isPrivate()) {
            ClassState.VirtualCalls state = stateOf(found.named()).virtualCalls();
            state.calls.putIfAbsent(member, site);
            for (int i = 0; i < state.receivers.size(); i++) {
                dispatch(state.receivers.get(i), member, site);
            }
        } else if (use.isCall()) {
            reach(member, site, "");
        }
    }

    private void dispatch(LinkedClass receiver, Member resolved, CallChain site) {
        if (Selector.select(receiver, resolved) instanceof Selection.Concrete selected) {
            reach(selected.method(), site, "");
        }
    }

    /** The JDK's code is not read, nor a container's entered, so each is taken to call every method that it declares. */
    private void enterOverrides(LinkedClass type, LinkedClass host, CallChain from) {
        for (MethodInfo declared : host.info().methods()) {
            if (declared.isVirtual()
                    && !declared.isFinal()
                    && !declared.isPackagePrivate()
                    && Selector.select(type, new Member(host, declared)) instanceof Selection.Concrete selected
                    && !selected.method().owner().isJdk()
                    && (host.isJdk() || !selected.method().owner().origin().isOfContainer())) {
                enter(
                        selected.method(),
                        from,
                        host.isJdk() ? "which overrides a method of the JDK" : "which the container calls");
            }
        }
    }

    /** A library's class that lacks a supertype cannot load. Own code's may get it from a container. */
    static boolean canRun(LinkedClass type) {
        return !type.isJdk() && (type.isComplete() || type.isOwn());
    }

    private static boolean hasDefaults(LinkedClass type) {
        Methods methods = type.info().methods();
        for (int i = 0; i < methods.size(); i++) {
            if (!methods.has(i, Flags.ABSTRACT) && methods.get(i).isVirtual()) {
                return true;
            }
        }
        return false;
    }
}
