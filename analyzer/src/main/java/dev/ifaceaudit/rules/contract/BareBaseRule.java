package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.GeneratedMethods;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.Stub;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * {@code placeholder-not-overridden} at a {@code new}: code instantiates the very class that declares a placeholder which
 * says that it must be overridden. A class that inherits one is for {@link PlaceholderRule} to judge.
 */
final class BareBaseRule {
    private static final Breach.Kind BREACH =
            new Breach.Kind(Rule.PLACEHOLDER_NOT_OVERRIDDEN, "Instantiate a subclass that overrides the placeholder.");

    private final Semantics semantics;
    private final PlaceholderRule placeholders;
    private final Map<LinkedClass, List<Member>> demands = new ConcurrentHashMap<>();

    BareBaseRule(Semantics semantics, PlaceholderRule placeholders) {
        this.semantics = semantics;
        this.placeholders = placeholders;
    }

    void check(LinkedClass type, DebugInfo debug, List<Breach> breaches) {
        if (!makesBase(type.info().methods().allCode())) {
            return;
        }
        Set<List<Member>> reported = new HashSet<>();
        for (MethodInfo method : type.info().methods()) {
            Member maker = new Member(type, method);
            Member author = makesBase(method.body()) ? GeneratedMethods.authorOf(maker) : null;
            if (author == null) {
                continue;
            }
            Body body = debug.bodyOf(maker);
            for (Reference reference : body.references()) {
                for (Member placeholder : leftOpenBy(reference)) {
                    if (reported.add(List.of(author, placeholder))) {
                        String problem = "instantiates " + placeholder.owner() + " itself, but "
                                + placeholder.shortName() + " only throws and says that it must be overridden";
                        breaches.add(Breach.ofMethod(BREACH, author, placeholder, problem)
                                .at(body.lineOf(reference)));
                    }
                }
            }
        }
    }

    private boolean makesBase(Body body) {
        for (int i = 0; i < body.size(); i++) {
            if (!leftOpenBy(body.reference(i)).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private List<Member> leftOpenBy(Reference reference) {
        LinkedClass made = reference.use() == Use.NEW ? semantics.program().find(reference.owner()) : null;
        return made == null
                        || !isBase(made.info())
                        || placeholders.declaredBy(made).isEmpty()
                ? List.of()
                : demands.computeIfAbsent(made, this::demandsOf);
    }

    private List<Member> demandsOf(LinkedClass base) {
        return placeholders.declaredBy(base).stream()
                .filter(this::bindsEveryInstance)
                .toList();
    }

    /**
     * Classes that work as they are also say "must implement": of an argument that no overload took, or in a hook for a
     * case that only subclasses bring about.
     */
    private boolean bindsEveryInstance(Member placeholder) {
        Stub stub = placeholders.stubOf(placeholder);
        return stub.demandsOverride()
                && (stub.namesSubclasses()
                        || (!stub.usesArguments() && (!placeholder.isProtected() || isAlwaysCalled(placeholder))));
    }

    private boolean isAlwaysCalled(Member hook) {
        Predicate<Reference> calls = reference ->
                reference.use().isDispatched() && reference.member().equals(hook.key());
        return hook.owner().info().methods().stream()
                .filter(method -> method.body().references().stream().anyMatch(calls))
                .map(method -> semantics.code().of(new Member(hook.owner(), method)))
                .anyMatch(code -> code.inevitableReferences().stream().anyMatch(calls));
    }

    /** What nobody can extend is no base, whatever it says. A {@code new} of an abstract class does not link at all. */
    private static boolean isBase(ClassInfo type) {
        return type.isConcrete()
                && !type.has(Flags.FINAL | Flags.ENUM)
                && type.nesting().kind() != Nesting.Kind.ANONYMOUS;
    }
}
