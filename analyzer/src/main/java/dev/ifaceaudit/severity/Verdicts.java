package dev.ifaceaudit.severity;

import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.frameworks.DroppedPackages;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.frameworks.Wiring;
import dev.ifaceaudit.input.Launch;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.reach.CallChain;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each fault its verdict. The {@link SeverityPolicy} decides, except where a package is absent: there a jar that
 * was lost has to be told from a feature that the program does without.
 */
public final class Verdicts {
    private final Program program;
    private final List<Fault> faults;
    private final SeverityPolicy policy;
    private final Evidence evidence;
    private final Suppliers suppliers;
    private final Exclusions exclusions;
    private final boolean complete;

    /** Whether what a library lacks here, it is taken to lack at run time. */
    private final boolean trusted;

    private final boolean hasExposedWants;

    /** With each library, the absent packages that it needs on every path from a main method. */
    private final Set<Want> certainWants;

    /** With each jar, its faults against other jars. Made when a library is found to want a package. */
    private @Nullable Map<Origin, List<Fault>> conflicts;

    private final Map<Want, Optional<Origin>> mismatches = new HashMap<>();

    /** The first reached use of each excluded package, which stands for the others of its library. */
    private final Map<Want, Fault> firstExcludedUses = new HashMap<>();

    /**
     * What becomes of a fault.
     *
     * @param lost whether its package is absent, and there is a sign that it should not be
     * @param way how every path gets there, if that is known
     * @param certain whether those are the paths from a {@code main}
     */
    public record Verdict(
            Severity severity,
            @Nullable Excuse excuse,
            boolean lost,
            @Nullable CallChain way,
            boolean certain) {
        public boolean outranks(Verdict other) {
            return severity == other.severity ? certain && !other.certain : severity.isAtLeast(other.severity);
        }
    }

    /**
     * Judges the faults of one program.
     *
     * @param declaredComplete the word of the user that nothing else will be on the class path
     * @param chains what a build tells of the libraries
     */
    public Verdicts(
            Program program,
            List<Fault> faults,
            SeverityPolicy policy,
            Evidence evidence,
            boolean declaredComplete,
            List<DependencyChain> chains) {
        this.program = program;
        this.faults = faults;
        this.policy = policy;
        this.evidence = evidence;
        this.suppliers = new Suppliers(program);
        this.exclusions = new Exclusions(suppliers, chains);
        List<Launch.Host> hosts = program.origins().stream()
                .filter(origin -> origin.role() == Origin.Role.INPUT)
                .map(origin -> origin.launch().host())
                .toList();
        boolean isWarInContainer = program.origins().stream().anyMatch(Origin::isOfContainer)
                && program.origins().stream()
                        .anyMatch(origin -> origin.loader().equals(Loader.WAR)
                                || origin.loader().tier() == Loader.Tier.SHARED);
        this.complete = declaredComplete
                || isWarInContainer
                || program.modules().isComplete()
                || (!hosts.isEmpty() && hosts.stream().allMatch(Launch.Host.ITSELF::equals));

        this.trusted = complete
                || (!hosts.contains(Launch.Host.CONTAINER) && faults.stream().noneMatch(this::isWantOfOwnCode));
        this.hasExposedWants = faults.stream().anyMatch(fault -> evidence.isWantOfLibrary(fault) && isExposed(fault));
        this.certainWants = faults.stream()
                .filter(fault -> hasExposedWants && evidence.isWantOfLibrary(fault) && isCertain(fault))
                .map(Want::of)
                .collect(Collectors.toSet());
        for (Fault fault : faults) {
            if (isExcluded(fault) && isUnguarded(fault)) {
                firstExcludedUses.putIfAbsent(Want.of(fault), fault);
            }
        }
    }

    /** Whether the program may well get to a use of an absent package, and nothing expects it to be absent. */
    public boolean isUnguarded(Fault want) {
        // Following a probe is the dearest of the excuses, so any probe settles it first.
        return hasExposedWants
                && isExposed(want)
                && !evidence.classProbes().isProbedAnywhere(want)
                && isUnexcused(want);
    }

    /** Whether the absent class is in a module that is there, and that the launch leaves out. */
    public boolean isInUnresolvedModule(Fault fault) {
        return fault.rule() == Rule.MISSING_DEPENDENCY
                && program.modules().unresolvedHolderOf(fault.targetClass()) != null;
    }

    public boolean isComplete() {
        return complete;
    }

    /** The line of the project that keeps the fault's package off the class path; null if none seems to. */
    public @Nullable Exclusion exclusionBehind(Fault fault) {
        if (fault.rule() != Rule.MISSING_DEPENDENCY) {
            return null;
        }
        return evidence.isOwn(fault) ? exclusions.behindWantOfOwnCode(fault) : exclusions.behindWantOfLibrary(fault);
    }

    public Suppliers suppliers() {
        return suppliers;
    }

    /** The fault, against the jar that should have had the absent package, if that is there at another version. */
    public Fault withSupplier(Fault fault) {
        if (!evidence.isWantOfLibrary(fault) || isExcluded(fault)) {
            return fault;
        }
        Origin other = suppliers.otherVersionFor(fault);
        Origin supplier = other == null ? mismatchedSupplierOf(fault) : other;
        return supplier == null ? fault : fault.against(supplier);
    }

    /** Null for a library's use of an absent package that looks like an optional feature, and for what is the container's affair. */
    public @Nullable Verdict on(Fault fault) {
        if (evidence.isContainersOwn(fault)) {
            return null;
        }
        if (evidence.isWantOfLibrary(fault)) {
            return onWantOfLibrary(fault);
        }
        Excuse excuse = policy.excuseFor(fault, evidence);
        if (excuse != null) {
            // Whatever code elsewhere expects, the jar with the rest of the package is lost.
            CallChain way = trusted && fault.rule() == Rule.MISSING_CLASS && isExposed(fault)
                    ? evidence.ways().fromMain(fault)
                    : null;
            return way == null
                    ? new Verdict(excuse.severity(), excuse, false, null, false)
                    : new Verdict(Severity.ERROR, null, false, way, true);
        }
        Severity severity = fault.rule().defaultSeverity();
        CallChain way = severity == Severity.NOTE ? null : evidence.ways().fromMain(fault);
        boolean lost = (complete || isInUnresolvedModule(fault))
                && fault.rule() == Rule.MISSING_DEPENDENCY
                && (way != null || !isExpected(fault));
        return new Verdict(lost ? Severity.ERROR : severity, null, lost, way, way != null);
    }

    private @Nullable Verdict onWantOfLibrary(Fault fault) {
        if (!hasExposedWants) {
            return null;
        }
        if (isCertain(fault)) {
            return new Verdict(
                    trusted ? Severity.ERROR : Severity.WARNING,
                    null,
                    true,
                    evidence.ways().fromMain(fault),
                    true);
        }
        if (fault.site() instanceof Site.Signature) {
            return new Verdict(trusted ? Severity.ERROR : Severity.WARNING, null, true, null, false);
        }
        boolean dropped = DroppedPackages.contains(fault.targetClass());
        if (!(trusted || dropped) || !isExposed(fault)) {
            return null;
        }
        if (trusted && (certainWants.contains(Want.of(fault)) || hasWrongSupplier(fault))) {
            // The library's other errors blame that jar already, and hundreds more would add nothing.
            return isExcluded(fault) || mismatchedSupplierOf(fault) == null
                    ? new Verdict(Severity.ERROR, null, true, null, false)
                    : null;
        }
        if (isExcluded(fault)) {
            return onUseOfExcluded(fault);
        }
        if (dropped && isUnexcused(fault)) {
            return new Verdict(Severity.WARNING, null, false, null, false);
        }
        CallChain way = trusted ? evidence.ways().fromOwnCode(fault) : null;
        return way == null ? null : new Verdict(Severity.WARNING, null, true, way, false);
    }

    private @Nullable Verdict onUseOfExcluded(Fault fault) {
        CallChain way = evidence.ways().fromOwnCode(fault);
        if (way != null) {
            return new Verdict(trusted ? Severity.ERROR : Severity.WARNING, null, true, way, false);
        }
        return fault.equals(firstExcludedUses.get(Want.of(fault)))
                ? new Verdict(Severity.WARNING, null, true, null, false)
                : null;
    }

    private boolean isExcluded(Fault fault) {
        Exclusion exclusion = evidence.isWantOfLibrary(fault) ? exclusions.behindWantOfLibrary(fault) : null;
        // A module that helps tests runs with its users' test jars, so a scope is no sign that one was lost.
        return exclusion != null && exclusion.means() != Exclusion.Means.TEST_SCOPE;
    }

    private boolean isCertain(Fault fault) {
        return evidence.ways().fromMain(fault) != null && !evidence.isCaught(fault);
    }

    private boolean hasWrongSupplier(Fault fault) {
        return (suppliers.twinOf(fault) != null || suppliers.otherVersionFor(fault) != null)
                && !evidence.classProbes().isProbedAnywhere(fault)
                && isUnexcused(fault);
    }

    /** The jar that has the packages above the absent one, if the library has other errors against it. */
    private @Nullable Origin mismatchedSupplierOf(Fault want) {
        return mismatches
                .computeIfAbsent(Want.of(want), key -> {
                    Set<Origin> holders = suppliers.holdersAbove(want);
                    return conflictsOf(want.origin()).stream()
                            .filter(fault -> holders.contains(fault.conflictsWith()) && isUnexcused(fault))
                            .findFirst()
                            .map(Fault::conflictsWith);
                })
                .orElse(null);
    }

    private List<Fault> conflictsOf(Origin jar) {
        if (conflicts == null) {
            conflicts = faults.stream()
                    .filter(fault -> fault.conflictsWith() != null)
                    .collect(Collectors.groupingBy(Fault::origin));
        }
        return conflicts.getOrDefault(jar, List.of());
    }

    private boolean isWantOfOwnCode(Fault fault) {
        return (fault.rule() == Rule.MISSING_DEPENDENCY || fault.rule() == Rule.MISSING_CLASS)
                && evidence.isOwn(fault)
                && !evidence.isCaught(fault);
    }

    /** Reached and unguarded. Only such a fault is worth an analysis of paths. */
    private boolean isExposed(Fault fault) {
        return !evidence.isUnreached(fault) && !evidence.isCaught(fault);
    }

    private boolean isUnexcused(Fault fault) {
        return policy.excuseFor(fault, evidence) == null;
    }

    /** Own code has optional features too: it asks for the package, has a container ask, or serves another host. */
    private boolean isExpected(Fault fault) {
        if (fault.site() instanceof Site.Signature) {
            return false;
        }
        LinkedClass user = Objects.requireNonNull(fault.site().type());
        return Stream.of(user, user.outer()).anyMatch(type -> type != null && Wiring.isConditional(type.info()))
                || program.modules().isOptionalFor(fault.origin(), fault.targetClass())
                || Libraries.isOfOsgiHost(fault.targetClass())
                || evidence.classProbes().isProbedAnywhere(fault)
                || TriedUses.cover(fault);
    }
}
