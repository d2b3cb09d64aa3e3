package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the built-in contract rules to each class of own code. */
public final class ContractRules {
    /** In a chain of overrides, comparing each with all above it would take cubic time. */
    private static final int MOST_DECLARATIONS = 30;

    private final Semantics semantics;
    private final NullnessRule nullness;
    private final ExceptionRule exceptions;
    private final StubRule stubs;
    private final PlaceholderRule placeholders;
    private final BareBaseRule bareBases;
    private final NearMissRule nearMisses;
    private final PrematureCallRule prematureCalls;

    public ContractRules(Semantics semantics) {
        this.semantics = semantics;
        this.nullness = new NullnessRule(semantics);
        this.exceptions = new ExceptionRule(semantics);
        this.stubs = new StubRule(semantics);
        this.placeholders = new PlaceholderRule(semantics);
        this.bareBases = new BareBaseRule(semantics, placeholders);
        this.nearMisses = new NearMissRule(semantics);
        this.prematureCalls = new PrematureCallRule(semantics);
    }

    public List<Problem> check(Workers workers) {
        List<LinkedClass> own = semantics.program().classes().stream()
                .filter(type -> type.isOwn() && !type.info().isSynthetic())
                .toList();
        List<List<Problem>> byClass = workers.mapPerThread(own, () -> {
            DebugInfo debug = new DebugInfo();
            return type -> problems(check(type, debug), debug);
        });
        List<Problem> problems = new ArrayList<>();
        byClass.forEach(problems::addAll);
        return problems;
    }

    private List<Breach> check(LinkedClass type, DebugInfo debug) {
        List<Breach> breaches = new ArrayList<>(0);
        Consumer<@Nullable Breach> found = breach -> {
            if (breach != null) {
                breaches.add(breach);
            }
        };
        OverrideRule[] overrideRules = {
            nullness, new SwappedParametersRule(semantics), exceptions, new GenericsRule(semantics)
        };
        TypeView view = new TypeView(semantics.generics(), type);
        Methods methods = type.info().methods();
        for (int i = 0; i < methods.size(); i++) {
            MethodInfo method = methods.get(i);
            List<Member> namesakes = Overriding.canOverride(method) ? view.overridable(method.name()) : null;
            if (namesakes != null && !namesakes.isEmpty()) {
                checkMethod(new Member(type, method), namesakes, overrideRules, found);
            }
        }
        placeholders.check(type, breaches);
        bareBases.check(type, debug, breaches);
        RestrictedTypeRule.check(type, breaches);
        SerializationRule.check(type, semantics.program(), breaches);
        found.accept(HashCodeRule.check(type));
        return breaches;
    }

    private void checkMethod(
            Member method, List<Member> namesakes, OverrideRule[] overrideRules, Consumer<@Nullable Breach> found) {
        List<Member> overridden = Overriding.overriddenAmong(semantics.generics(), method, namesakes);
        if (overridden.isEmpty()) {
            found.accept(nearMisses.check(method, namesakes));
            return;
        }
        found.accept(stubs.check(method, overridden));
        found.accept(SuperCallRule.check(method, overridden));
        found.accept(prematureCalls.check(method, overridden));
        int declarations = Math.min(overridden.size(), MOST_DECLARATIONS);
        for (OverrideRule rule : overrideRules) {
            List<Breach> breaches = null;
            for (int i = 0; i < declarations; i++) {
                Breach breach = rule.check(method, overridden.get(i));
                if (breach != null) {
                    breaches = breaches == null ? List.of(breach) : keepingNearest(breaches, breach);
                }
            }
            if (breaches != null) {
                breaches.forEach(found);
            }
        }
    }

    /** A declaration that only repeats one further up is the same promise, broken once. */
    private static List<Breach> keepingNearest(List<Breach> breaches, Breach added) {
        if (breaches.stream().anyMatch(breach -> breach.declarer().isSubtypeOf(added.declarer()))) {
            return breaches;
        }
        return Stream.concat(
                        breaches.stream().filter(breach -> !added.declarer().isSubtypeOf(breach.declarer())),
                        Stream.of(added))
                .toList();
    }

    private static Location subjectOf(Breach breach, DebugInfo debug) {
        Member method = breach.method();
        if (breach.line() == 0) {
            return method == null ? debug.declarationOf(breach.type()) : debug.declarationOf(method);
        }
        return debug.locate(
                method == null ? Locations.of(breach.type()) : Locations.of(method), breach.type(), breach.line());
    }

    private static List<Problem> problems(List<Breach> breaches, DebugInfo debug) {
        List<Problem> problems = new ArrayList<>(breaches.size());
        for (Breach breach : breaches) {
            Location subject = subjectOf(breach, debug);
            // No two jars disagree here, so a report groups these by rule and own jar alone.
            Explanation explanation = Explanation.of(breach.kind().remedy(), Clause.NONE);
            problems.add(new Problem(breach.kind().rule(), breach.message(), subject, breach.target(), explanation)
                    .with(breach.severity()));
        }
        return problems;
    }
}
