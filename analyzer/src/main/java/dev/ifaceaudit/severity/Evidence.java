package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.frameworks.Quarkus;
import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.reach.CallChain;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.reach.EveryPath;
import dev.ifaceaudit.reach.GuardedUses;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.reach.ServiceLookups;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an excuse may ask about the faults of one program. The call graph is asked for only at need. For one thread. */
public final class Evidence {
    private final Linker linker;
    private final Program program;
    private final Supplier<Reachability> reach;
    private final GuardedUses guardedUses;
    private final OptionalClasses optionalClasses;
    private final PartialPackages partialPackages;
    private final ClassProbes classProbes;
    private final ReflectiveLoads reflectiveLoads;
    private final LoadedCopies loadedCopies;
    private final Map<LinkedClass, Boolean> otherReaders = new HashMap<>();
    private final Map<LinkedClass, List<Member>> reflectingMethods = new HashMap<>();
    private final Map<LinkedClass, Boolean> listsOfClasses = new HashMap<>();
    private final Map<String, Boolean> pack200Written = new HashMap<>();
    private @Nullable EveryPath fromMain;
    private @Nullable EveryPath fromOwnCode;
    private @Nullable CallIndex instanceCalls;

    public Evidence(Linker linker, Supplier<Reachability> reach, List<Fault> faults) {
        this.linker = linker;
        this.program = linker.program();
        this.reach = reach;
        this.guardedUses = new GuardedUses(linker);
        this.optionalClasses = new OptionalClasses(program, faults);
        this.partialPackages = new PartialPackages(program, faults);
        this.classProbes = new ClassProbes(linker, reach);
        this.loadedCopies = new LoadedCopies(program, faults);
        this.reflectiveLoads = new ReflectiveLoads(program, reach, faults);
    }

    OptionalClasses optionalClasses() {
        return optionalClasses;
    }

    PartialPackages partialPackages() {
        return partialPackages;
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
    public boolean isContainersOwn(Fault fault) {
        return fault.origin().isOfContainer() && contextOf(fault) == null;
    }

    boolean isUnreached(Fault fault) {
        return needsReach(fault) && contextOf(fault) == null;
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
                && contextOf(fault) == null;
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
        return Stream.concat(Stream.of(type), type.supertypes().stream())
                .anyMatch(user ->
                        user.info().directSupertypes().contains(supertype) && program.isAbsent(user, supertype));
    }

    /** Only ServiceLoader is known to insist on a public constructor; every reader needs the class and its type. */
    boolean isListedForAnotherReader(Fault fault) {
        LinkedClass provider = fault.site() instanceof Site.Provider site ? site.type() : null;
        return provider != null
                && !isDeclaredByModule(fault)
                && provider.isSubtypeOf(Objects.requireNonNull(fault.examined()))
                && otherReaders.computeIfAbsent(fault.examined(), reach.get().services()::hasOnlyOtherReaders);
    }

    private static boolean isDeclaredByModule(Fault fault) {
        return fault.site() instanceof Site.Provider site && site.file().declared();
    }

    /** Whether a listed class is not of the service's type, and whoever reads the file does not ask for that. */
    boolean isInListOfClasses(Fault fault) {
        LinkedClass listed = fault.site() instanceof Site.Provider site ? site.type() : null;
        LinkedClass service = fault.examined();
        if (listed == null || service == null || isDeclaredByModule(fault) || listed.isSubtypeOf(service)) {
            return false;
        }
        ServiceLookups lookups = reach.get().services();
        // A container may bring the reader, and then the annotation that it looks for is all there is to go by.
        boolean marked = listed.info().annotations().stream()
                .anyMatch(mark -> mark.visible() && Names.packageOf(mark.type()).equals(service.packageName()));
        return (marked && lookups.hasNoKnownReader(service))
                || listsOfClasses.computeIfAbsent(service, lookups::isReadAsListOfClasses);
    }

    /** Whether the fault is a missing class for which own code gets an error, or a library more than a note. */
    boolean mayBeProbedFor(Fault fault) {
        return fault.rule() == Rule.MISSING_CLASS || (fault.rule() == Rule.MISSING_DEPENDENCY && !isOwn(fault));
    }

    boolean isBehindProbes(Fault fault) {
        return mayBeProbedFor(fault) && classProbes.standOnEveryWayTo(fault, this);
    }

    /** Whether each run of an own main method gets to the fault, whatever other code expects. */
    boolean isMetForCertain(Fault fault) {
        return isOwn(fault) && wayFromMain(fault) != null;
    }

    /** How every path from an own main method gets to a fault; null if one may not. */
    @Nullable
    CallChain wayFromMain(Fault fault) {
        if (fromMain == null) {
            fromMain = EveryPath.fromMain(linker, reach);
        }
        return wayTo(fault, fromMain);
    }

    @Nullable
    CallChain wayFromOwnCode(Fault fault) {
        if (fromOwnCode == null) {
            fromOwnCode = EveryPath.fromOwnCode(linker, reach);
        }
        return wayTo(fault, fromOwnCode);
    }

    private static @Nullable CallChain wayTo(Fault fault, EveryPath paths) {
        Site site = fault.site();
        if (site instanceof Site.Code code) {
            return paths.toUse(code.method(), code.reference());
        } else if (site instanceof Site.Verification verification) {
            return paths.toVerification(verification.type());
        } else if (site instanceof Site.Load load) {
            return isMetInLinking(fault)
                    ? paths.toVerification(load.type())
                    : paths.toLoad(load.type().definition());
        } else if (site instanceof Site.ClassFile file) {
            return paths.toLoad(file.definition());
        }
        return site instanceof Site.Call call
                ? paths.toFailedCall(call.type(), call.declaration().key())
                : null;
    }

    /** The JVM ties a class's methods to those of its supertypes when it links the class, which is later than loading. */
    private static boolean isMetInLinking(Fault fault) {
        return fault.rule() == Rule.LOADER_CONSTRAINT;
    }

    /** Whether no code makes one of the two loaders load its copy, so that only reflection could break the constraint. */
    boolean hasUnloadedCopy(Fault fault) {
        return fault.rule() == Rule.LOADER_CONSTRAINT
                // A handle loads the classes of its type in both loaders.
                && !(fault.site() instanceof Site.Code code && code.reference().isHandle())
                && program.copiesOf(fault.targetClass()).stream()
                        .filter(copy -> copy == fault.examined() || copy.origin() == fault.conflictsWith())
                        .anyMatch(copy -> !loadedCopies.contains(copy));
    }

    /** Whether a library uses a package that is wholly absent. */
    public boolean isWantOfLibrary(Fault fault) {
        return fault.rule() == Rule.MISSING_DEPENDENCY && !isOwn(fault);
    }

    /** Whether any reached code names, in a string, a class of the absent package or of an absent one above it. */
    boolean isProbedAnywhere(Fault fault) {
        String absent = Names.packageOf(fault.targetClass());
        // A first part alone, such as "org", is no library.
        return Stream.iterate(
                        absent,
                        name -> !name.isEmpty()
                                && (name.equals(absent)
                                        || (name.contains("/")
                                                && fault.holdersOf(name, program)
                                                        .isEmpty())),
                        Names::packageOf)
                .anyMatch(name -> !classProbes.probesOf(name).isEmpty());
    }

    /** Whether no code of the class path, reached or not, calls a method of this name and descriptor. */
    boolean isNeverCalled(MemberKey method) {
        if (instanceCalls == null) {
            instanceCalls = CallIndex.ofInstanceMethods(program);
        }
        return instanceCalls.callsOf(method).isEmpty();
    }

    /** Whether the fault is in a method that no concrete class inherits, and no subclass calls through super. */
    boolean isInOverriddenMethod(Fault fault) {
        return fault.site() instanceof Site.Code code
                && code.method().method().isVirtual()
                && program.classes().stream()
                        .noneMatch(type -> type.isSubtypeOf(code.type()) && runs(type, code.method()));
    }

    private boolean runs(LinkedClass type, Member method) {
        boolean inherits = type.info().isConcrete()
                && Selector.select(type, method) instanceof Selection.Concrete selected
                && selected.method().equals(method);
        return inherits
                || type.info().methods().allCode().references().stream()
                        .anyMatch(call -> call.use() == Use.INVOKE_SPECIAL
                                && linker.resolver().mayLandOn(type, call, method));
    }

    /** Whether reached code outside Commons Compress asks for the format that this class of it writes. */
    boolean isPack200Written(LinkedClass visitor) {
        return pack200Written.computeIfAbsent(
                Libraries.homeOfPack200Visitor(visitor.name()), home -> new Pack200Writes(home).areIn(reach.get()));
    }

    /** javac does not see such a method, so it cannot warn, and the class's author never calls it either. */
    static boolean isDefaultHiddenByJdk(Fault fault, LinkedClass type) {
        return fault.rule() == Rule.INACCESSIBLE_IMPLEMENTATION
                && fault.site() instanceof Site.Call call
                && !call.declaration().isAbstract()
                && Selector.select(type, call.declaration()) instanceof Selection.Concrete selected
                && selected.method().owner().isJdk()
                && selected.method().isPackagePrivate();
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
        boolean mayBeGuarded = needsReach(fault) || (method != null && guardedUses.mayEnter(method));
        CallingContext context = mayBeGuarded ? contextOf(fault) : null;
        return context != null && fault.error().isIn(context.guard());
    }

    /** How the program gets to a fault; null if it does not. */
    public @Nullable CallingContext contextOf(Fault fault) {
        return contextIn(reach.get(), fault);
    }

    @Nullable
    CallingContext contextIn(Reachability reached, Fault fault) {
        Site site = fault.site();
        boolean interfaceOnly = fault.rule() == Rule.INACCESSIBLE_IMPLEMENTATION;
        if (site instanceof Site.Code code) {
            return reached.of(code.method());
        } else if (site instanceof Site.Verification verification) {
            return reached.verificationOf(verification.type());
        } else if (site instanceof Site.Load load) {
            return isMetInLinking(fault)
                    ? reached.verificationOf(load.type())
                    : reached.loadOf(load.type().definition());
        } else if (site instanceof Site.ClassFile file) {
            return reached.loadOf(file.definition());
        } else if (site instanceof Site.Refused refused) {
            List<LinkedClass> rivals = refused.rivals();
            boolean contested = rivals.isEmpty() || rivals.get(0).isOwn() || firstLoadOf(rivals, reached) != null;
            return contested ? firstLoadOf(refused.classes(), reached) : null;
        } else if (site instanceof Site.Signature signature) {
            return new CallingContext(signature.way(), 0);
        } else if (site instanceof Site.Call call) {
            return reached.isInstantiated(call.type())
                    ? reached.callOn(call.type(), call.declaration().key(), interfaceOnly)
                    : null;
        } else if (site instanceof Site.OfLambda lambda) {
            CallingContext creation = reached.of(lambda.holder());
            Member called = lambda.declaration();
            return creation == null || called == null
                    ? creation
                    : reached.callOn(program.classOf(lambda.type(), lambda.lambda()), called.key(), interfaceOnly);
        }
        return reached.lookupOf(Objects.requireNonNull(fault.examined()));
    }

    /** The least guarded load of any of some classes. */
    private static @Nullable CallingContext firstLoadOf(List<LinkedClass> classes, Reachability reached) {
        return classes.stream()
                .flatMap(type -> Stream.ofNullable(reached.loadOf(type.definition())))
                .min(Comparator.comparingInt(context -> Integer.bitCount(context.guard())))
                .orElse(null);
    }
}
