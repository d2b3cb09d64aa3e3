package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.reach.Arrival;
import dev.ifaceaudit.reach.GuardedUses;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.reach.Step;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An error is a fault that the program is expected to meet. For one thread. */
public final class SeverityPolicy {
    private final Linker linker;
    private final MissingClassExcuses excuses;
    private final Map<String, Optional<Step>> serviceLookups = new HashMap<>();
    private final Map<LinkedClass, Boolean> otherReaders = new HashMap<>();
    private final GuardedUses guardedUses;
    private final FailedTrials failedTrials;
    private final Supplier<Reachability> reach;

    public SeverityPolicy(Linker linker, Supplier<Reachability> reach, List<Fault> faults) {
        this.linker = linker;
        this.reach = reach;
        this.guardedUses = new GuardedUses(linker);
        this.failedTrials = new FailedTrials(linker.program(), reach, faults);
        this.excuses = new MissingClassExcuses(linker.program(), faults);
    }

    public Verdict judge(Fault fault) {
        String excuse = excuseFor(fault);
        if (excuse != null) {
            return Verdict.note(excuse);
        }
        Severity full = fault.rule().defaultSeverity();
        Site site = fault.site();
        if (isOwn(fault)) {
            if (site instanceof Site.ClassFile file
                    && file.definition().isMisplaced()
                    && arrivalAt(site, fault) == null) {
                return new Verdict(Severity.WARNING, "no code asks for a class of that name", null);
            }
            return isGuardedInOwnCode(fault) ? guarded(fault) : new Verdict(full, null, null);
        }
        Arrival arrival = arrivalAt(site, fault);
        if (site instanceof Site.Load load && !load.needsReach()) {
            return new Verdict(full, null, arrival == null ? null : arrival.step());
        }
        if (arrival == null) {
            return Verdict.note(
                    site instanceof Site.Provider ? "nothing looks up that service" : "own code does not reach it");
        }
        if (JavaVersionChecks.precede(fault, arrival.step())) {
            return Verdict.note("the code that leads to it checks which version of Java runs");
        }
        if (MemberProbes.cover(fault, reach.get())) {
            return Verdict.note("its class checks by reflection whether that member is there");
        }
        if (fault.error().isIn(arrival.guard() | guardAt(site))) {
            return guarded(fault);
        }
        LinkedClass type = site.type();
        return type != null && failedTrials.cover(type)
                ? Verdict.note("its class is only tried out by name, and the failure is caught")
                : new Verdict(full, null, arrival.step());
    }

    public boolean isOwn(Fault fault) {
        if (fault.site() instanceof Site.ClassFile file) {
            return file.definition().own();
        }
        LinkedClass type = fault.site().type();
        boolean ownClass = type != null && type.isOwn() && type.origin() == fault.origin();
        return ownClass
                || (fault.site() instanceof Site.Provider provider
                        && linker.program()
                                .ownership()
                                .wouldOwn(fault.origin(), provider.line().provider()));
    }

    private @Nullable String excuseFor(Fault fault) {
        String pattern = BenignPattern.reasonFor(fault);
        if (pattern != null) {
            return pattern;
        }
        LinkedClass type = fault.site().type();
        boolean isTheWant = fault.site() instanceof Site.Load && fault.error() == JvmError.NO_CLASS_DEF_FOUND;
        if (type != null && !type.isOwn() && !isTheWant && lacksSupertype(type)) {
            return "its class cannot load without a supertype that is absent";
        }
        if (fault.site() instanceof Site.Provider && type != null && isListedForAnotherReader(type, fault)) {
            return "that file is read by its library's own code, not by a ServiceLoader";
        }
        return fault.rule() == Rule.MISSING_CLASS ? excuses.excuseFor(fault) : null;
    }

    /** Only ServiceLoader is known to insist on a public constructor; every reader needs the class and its type. */
    private boolean isListedForAnotherReader(LinkedClass provider, Fault fault) {
        LinkedClass service = Objects.requireNonNull(fault.examined());
        return provider.isSubtypeOf(service)
                && otherReaders.computeIfAbsent(service, reach.get().services()::hasOnlyOtherReaders);
    }

    private boolean lacksSupertype(LinkedClass type) {
        return !type.isComplete() && type.missingSupertypes().stream().anyMatch(linker.program()::isAbsent);
    }

    /** Own code counts as reached, so the graph only tells whether some code guards the way in. */
    private boolean isGuardedInOwnCode(Fault fault) {
        Site site = fault.site();
        if (fault.error().isIn(guardAt(site))) {
            return true;
        }
        Member method = site instanceof Site.Code code
                ? code.method()
                : site instanceof Site.OfLambda lambda && lambda.declaration() == null ? lambda.holder() : null;
        Arrival arrival = method != null && guardedUses.mayEnter(method) ? arrivalAt(site, fault) : null;
        return arrival != null && fault.error().isIn(arrival.guard());
    }

    private static int guardAt(Site site) {
        if (site instanceof Site.OfLambda lambda && lambda.declaration() == null) {
            return lambda.lambda().guard();
        }
        return site instanceof Site.Code code ? code.guard() : 0;
    }

    private @Nullable Arrival arrivalAt(Site site, Fault fault) {
        boolean interfaceOnly = fault.rule() == Rule.INACCESSIBLE_IMPLEMENTATION;
        if (site instanceof Site.Code code) {
            return reach.get().of(code.method());
        } else if (site instanceof Site.Verification verification) {
            return reach.get().verificationOf(verification.type());
        } else if (site instanceof Site.Load load) {
            return reach.get().loadOf(load.type().name());
        } else if (site instanceof Site.ClassFile file) {
            return reach.get().loadOf(file.definition().name());
        } else if (site instanceof Site.Call call) {
            return reach.get().isInstantiated(call.type())
                    ? reach.get().callOn(call.type(), call.declaration().key(), interfaceOnly)
                    : null;
        } else if (site instanceof Site.OfLambda lambda) {
            Arrival creation = reach.get().of(lambda.holder());
            Member called = lambda.declaration();
            return creation == null || called == null
                    ? creation
                    : reach.get().callOn(linker.program().classOf(lambda.lambda()), called.key(), interfaceOnly);
        }
        return serviceLookups
                .computeIfAbsent(fault.targetClass(), this::lookupOf)
                .map(step -> new Arrival(step, 0))
                .orElse(null);
    }

    private Optional<Step> lookupOf(String service) {
        Step step = reach.get().lookupOf(service);
        return step == null && linker.program().jdk().loadsService(service)
                ? Optional.of(new Step(null, null, "the JDK's lookup of " + Names.binary(service)))
                : Optional.ofNullable(step);
    }

    private static Verdict guarded(Fault fault) {
        return Verdict.note("the code catches " + fault.error().simpleName());
    }
}
