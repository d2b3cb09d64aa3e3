package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.flow.SelfUse;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.Stub;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@code placeholder-not-overridden}: a concrete class inherits a method that only throws, and will meet it. The JDK's own
 * placeholders are all documented as optional.
 */
final class PlaceholderRule {
    private static final Breach.Kind BREACH =
            new Breach.Kind(Rule.PLACEHOLDER_NOT_OVERRIDDEN, "Override the placeholder, or the methods that call it.");

    private final Semantics semantics;
    private final CapabilityFlags flags;
    private final Map<LinkedClass, List<Member>> placeholders = new ConcurrentHashMap<>();
    private final Map<Member, Map<LinkedClass, List<Member>>> callers = new ConcurrentHashMap<>();

    PlaceholderRule(Semantics semantics) {
        this.semantics = semantics;
        this.flags = new CapabilityFlags(semantics);
    }

    void check(LinkedClass type, List<Breach> breaches) {
        if (!type.info().isConcrete() || !type.hasKnownSuperclasses()) {
            return;
        }
        for (LinkedClass supertype : type.supertypes()) {
            for (Member placeholder : declaredBy(supertype)) {
                String reason = inherits(type, placeholder) ? whyItMatters(type, placeholder) : null;
                if (reason != null) {
                    String problem =
                            "does not override " + placeholder.shortName() + ", which only throws and " + reason;
                    Breach breach = Breach.ofClass(BREACH, type, supertype, Locations.of(placeholder), problem);
                    // Any other placeholder is mostly unsupported by design, as a write to a read-only buffer is.
                    breaches.add(stubOf(placeholder).demandsOverride() ? breach : breach.as(Severity.NOTE));
                }
            }
        }
    }

    List<Member> declaredBy(LinkedClass type) {
        return type.isJdk() ? List.of() : placeholders.computeIfAbsent(type, this::placeholdersOf);
    }

    private List<Member> placeholdersOf(LinkedClass type) {
        List<Member> found = new ArrayList<>(0);
        Methods methods = type.info().methods();
        for (int i = 0; i < methods.size(); i++) {
            MethodInfo method = methods.hasTrait(i, Body.ONLY_THROWS) ? methods.get(i) : null;
            if (method != null && Overriding.canOverride(method) && !method.isFinal()) {
                Member member = new Member(type, method);
                Stub stub = semantics
                        .stubs()
                        .unlessDeliberate(member, Overriding.overriddenBy(semantics.generics(), member));
                if (stub != null && !stub.reportsErrors()) {
                    found.add(member);
                }
            }
        }
        return found;
    }

    Stub stubOf(Member placeholder) {
        return Objects.requireNonNull(semantics.stubs().of(placeholder));
    }

    private @Nullable String whyItMatters(LinkedClass type, Member placeholder) {
        Stub stub = stubOf(placeholder);
        if (stub.demandsOverride() || stub.unfinished()) {
            return stub.demandsOverride() ? "says that it must be overridden" : "says that it is unfinished";
        }
        Map<LinkedClass, List<Member>> known = callers.computeIfAbsent(placeholder, key -> new ConcurrentHashMap<>());
        for (LinkedClass supertype : type.supertypes()) {
            for (Member caller : known.computeIfAbsent(supertype, key -> callersOf(placeholder, key))) {
                if (inherits(type, caller)
                        && !isShippedSo(type, placeholder, caller)
                        && reaches(caller, keysOf(placeholder), method -> flags.openUses(type, method))
                        && !flags.shutOff(type, caller)) {
                    return "is called by " + caller.shortName();
                }
            }
        }
        return null;
    }

    /** A concrete class of a library inherits the same two methods, so its authors know that the call is not made. */
    private static boolean isShippedSo(LinkedClass type, Member placeholder, Member caller) {
        for (LinkedClass base = type.superclass(); base != null; base = base.superclass()) {
            if (!base.isOwn()
                    && base.info().isConcrete()
                    && base != placeholder.owner()
                    && base != caller.owner()
                    && base.isSubtypeOf(placeholder.owner())
                    && base.isSubtypeOf(caller.owner())) {
                return true;
            }
        }
        return false;
    }

    /** The methods of a class that call the placeholder on {@code this}, whatever the flags of a subclass say. */
    private List<Member> callersOf(Member placeholder, LinkedClass type) {
        Set<MemberKey> keys = keysOf(placeholder);
        if (!mentions(type.info().methods().allCode(), keys)) {
            return List.of();
        }
        boolean anyHelper =
                type.info().methods().stream().anyMatch(method -> isHelper(method) && mentions(method.body(), keys));
        List<Member> found = new ArrayList<>(0);
        for (MethodInfo method : type.info().methods()) {
            Member caller = new Member(type, method);
            if (Overriding.canOverride(method)
                    && !keys.contains(method.key())
                    && (anyHelper || mentions(method.body(), keys))
                    && reaches(caller, keys, part -> semantics.code().selfUsesGiven(part, Map.of()))) {
                found.add(caller);
            }
        }
        return found;
    }

    private Set<MemberKey> keysOf(Member placeholder) {
        Set<MemberKey> keys = new HashSet<>(List.of(placeholder.key()));
        Overriding.overriddenBy(semantics.generics(), placeholder).forEach(declaration -> keys.add(declaration.key()));
        return keys;
    }

    /** Whether a method calls one of the keys on {@code this}: itself, or through its lambdas and private methods. */
    private static boolean reaches(Member caller, Set<MemberKey> keys, Function<Member, List<SelfUse>> usesOf) {
        LinkedClass type = caller.owner();
        Set<Member> seen = new HashSet<>(List.of(caller));
        Deque<Member> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            for (SelfUse use : usesOf.apply(pending.pop())) {
                if (use.use().isDispatched() && keys.contains(use.member())) {
                    return true;
                }
                Member callee = use.owner().equals(type.name()) ? type.declaredMethod(use.member()) : null;
                if (callee != null && isHelper(callee.method()) && seen.add(callee)) {
                    pending.add(callee);
                }
            }
        }
        return false;
    }

    /** The body of a lambda is private, except in Scala, where it is static and synthetic. */
    private static boolean isHelper(MethodInfo method) {
        return (method.isPrivate() && !method.key().isConstructor()) || (method.isStatic() && method.isSynthetic());
    }

    private static boolean mentions(Body body, Set<MemberKey> keys) {
        for (int i = 0; i < body.size(); i++) {
            if (body.reference(i).use().isDispatched()
                    && keys.contains(body.reference(i).member())) {
                return true;
            }
        }
        return false;
    }

    private static boolean inherits(LinkedClass type, Member method) {
        return method.equals(Overriding.implementationIn(type, method));
    }
}
