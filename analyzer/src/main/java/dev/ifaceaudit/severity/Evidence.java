package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.frameworks.Quarkus;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.reach.GuardedUses;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an excuse may ask about the faults of one program: whose a fault is, whether it is reached or caught, and each
 * kind of sign. The call graph is asked for only at need. For one thread.
 */
public final class Evidence {
    private final Linker linker;
    private final Program program;
    private final Supplier<Reachability> reach;
    private final Ways ways;
    private @Nullable GuardedUses guardedUses;
    private final OptionalClasses optionalClasses;
    private final PartialPackages partialPackages;
    private final ClassProbes classProbes;
    private final ReflectiveLoads reflectiveLoads;
    private final LoadedCopies loadedCopies;
    private final ServiceReaders serviceReaders;
    private final UnusedMethods unusedMethods;
    private final Map<LinkedClass, List<Member>> reflectingMethods = new HashMap<>();
    private final Map<String, Boolean> pack200Written = new HashMap<>();

    public Evidence(Linker linker, Supplier<Reachability> reach, List<Fault> faults) {
        this.linker = linker;
        this.program = linker.program();
        this.reach = reach;
        this.ways = new Ways(linker, reach);
        this.serviceReaders = new ServiceReaders(reach);
        this.unusedMethods = new UnusedMethods(linker);
        this.optionalClasses = new OptionalClasses(program, faults);
        this.partialPackages = new PartialPackages(program, faults);
        this.classProbes = new ClassProbes(linker, reach);
        this.loadedCopies = new LoadedCopies(program, faults);
        this.reflectiveLoads = new ReflectiveLoads(reach, faults);
    }

    public Ways ways() {
        return ways;
    }

    OptionalClasses optionalClasses() {
        return optionalClasses;
    }

    PartialPackages partialPackages() {
        return partialPackages;
    }

    ClassProbes classProbes() {
        return classProbes;
    }

    LoadedCopies loadedCopies() {
        return loadedCopies;
    }

    ServiceReaders serviceReaders() {
        return serviceReaders;
    }

    UnusedMethods unusedMethods() {
        return unusedMethods;
    }

    public boolean isOwn(Fault fault) {
        if (fault.site() instanceof Site.ClassFile file) {
            return file.definition().own();
        }
        LinkedClass type = fault.site().type();
        return (type != null && type.isOwn() && type.origin() == fault.origin())
                || (fault.site() instanceof Site.Provider provider
                        && program.ownership()
                                .wouldOwn(fault.origin(), provider.line().provider()));
    }

    /** No other jar can add to a package of a named module. */
    boolean isInOwnModule(Fault fault) {
        LinkedClass type = fault.site().type();
        return type != null && type.isOwn() && program.moduleOf(type) != null;
    }

    /** False for own code, and for a class that no working class path holds: those count wherever they lie. */
    boolean needsReach(Fault fault) {
        return (!isOwn(fault) || providesNamesake(fault))
                && !(fault.site() instanceof Site.Load load && !load.needsReach());
    }

    /** Such a provider is sound, unless code of the other loader looks up its own copy of the service. */
    private static boolean providesNamesake(Fault fault) {
        LinkedClass provider = fault.site() instanceof Site.Provider site ? site.type() : null;
        return provider != null && provider.namesakeOf(Objects.requireNonNull(fault.examined())) != null;
    }

    /** Whether a fault lies in the container, and the application has no part in it. */
    boolean isContainersOwn(Fault fault) {
        return fault.origin().isOfContainer() && ways.contextOf(fault) == null;
    }

    boolean isUnreached(Fault fault) {
        return needsReach(fault) && ways.contextOf(fault) == null;
    }

    List<Member> reflectingMethodsOf(LinkedClass type) {
        return reflectingMethods.computeIfAbsent(type, MemberProbes::reflectingMethodsOf);
    }

    boolean isBuiltByQuarkus() {
        return program.find(Quarkus.APPLICATION) != null;
    }

    boolean isReached(Member method) {
        return reach.get().of(method) != null;
    }

    /** The reached methods that may call one. This looks at all code. */
    List<Member> callersOf(Member method) {
        return reach.get().methodsUsing(call -> mayLandOn(call, method));
    }

    boolean mayLandOn(Reference call, Member method) {
        return call.use().isCall()
                && call.member().equals(method.key())
                && linker.resolver().mayLandOn(call, method);
    }

    boolean isUnusedMisplacedClass(Fault fault) {
        return fault.site() instanceof Site.ClassFile file
                && file.definition().own()
                && file.definition().isMisplaced()
                && ways.contextOf(fault) == null;
    }

    /** The want of that supertype is itself no such fault. */
    boolean isInUnloadableLibraryClass(Fault fault) {
        LinkedClass type = fault.site().type();
        return type != null
                && !type.isOwn()
                && !type.isComplete()
                && !(fault.site() instanceof Site.Load && fault.error() == JvmError.NO_CLASS_DEF_FOUND)
                && type.missingSupertypes().stream().anyMatch(name -> lacks(type, name));
    }

    /** A supertype in a parent loader may lack what the class itself would see. */
    private boolean lacks(LinkedClass type, String supertype) {
        return type.hierarchy().stream()
                .anyMatch(user ->
                        user.info().directSupertypes().contains(supertype) && program.isAbsent(user, supertype));
    }

    /** Whether the fault is a missing class for which own code gets an error, or a library more than a note. */
    boolean mayBeProbedFor(Fault fault) {
        return fault.rule() == Rule.MISSING_CLASS || (fault.rule() == Rule.MISSING_DEPENDENCY && !isOwn(fault));
    }

    /** Whether each run of an own main method gets to the fault, whatever other code expects. */
    boolean isMetForCertain(Fault fault) {
        return isOwn(fault) && ways.fromMain(fault) != null;
    }

    /** Whether a library uses a package that is wholly absent. */
    public boolean isWantOfLibrary(Fault fault) {
        return fault.rule() == Rule.MISSING_DEPENDENCY && !isOwn(fault);
    }

    /** Whether reached code outside Commons Compress asks for the format that this class of it writes. */
    boolean isPack200Written(LinkedClass visitor) {
        return pack200Written.computeIfAbsent(
                Libraries.homeOfPack200Visitor(visitor.name()), home -> new Pack200Writes(home).areIn(reach.get()));
    }

    boolean isInFailedReflectiveLoad(Fault fault) {
        LinkedClass type = fault.site().type();
        return type != null && needsReach(fault) && reflectiveLoads.failsUnderGuard(type);
    }

    /** Whether a handler of the error stands around the site, or around every direct way there. */
    boolean isCaught(Fault fault) {
        if (fault.rule() == Rule.DISABLED_JDK_METHOD) {
            return DisabledCalls.isCaught(this, fault);
        }
        Member method = null;
        int guard = 0;
        if (fault.site() instanceof Site.Code code) {
            method = code.method();
            guard = code.guard();
        } else if (fault.site() instanceof Site.OfLambda lambda && lambda.declaration() == null) {
            method = lambda.holder();
            guard = lambda.lambda().guard();
        }
        if (fault.error().isIn(guard)) {
            return true;
        }
        // Own code counts as reached, so it needs the graph only if some code guards the way in.
        boolean mayBeGuarded =
                needsReach(fault) || (method != null && guardedUses().mayEnter(method));
        CallingContext context = mayBeGuarded ? ways.contextOf(fault) : null;
        return context != null && fault.error().isIn(context.guard());
    }

    private GuardedUses guardedUses() {
        if (guardedUses == null) {
            guardedUses = new GuardedUses(linker);
        }
        return guardedUses;
    }
}
