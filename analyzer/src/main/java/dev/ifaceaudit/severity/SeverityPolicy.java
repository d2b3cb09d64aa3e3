package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.frameworks.Compilers;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.frameworks.Quarkus;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A fault has its rule's default severity, unless an excuse applies. The first that does decides. */
public record SeverityPolicy(List<Excuse> excuses) {
    /** Each excuse has a row in docs/excuses.md, in this order. */
    public static final SeverityPolicy DEFAULT = new SeverityPolicy(List.of(
            // Particular compilers and libraries.
            pattern(
                    "clojure-partial-type",
                    "Clojure lets a type implement an interface in part",
                    (fault, type) -> !unimplemented(fault).isEmpty() && Compilers.isClojureType(type.info())),
            pattern(
                    "aspectj-pointcut",
                    "AspectJ compiles a pointcut to a method that nothing calls",
                    (fault, type) -> Compilers.isAspectJPointcut(unimplemented(fault))),
            pattern(
                    "scala-array-stub",
                    "scala.Array is a stub that the compiler replaces",
                    (fault, type) -> fault.site() instanceof Site.Code && Compilers.isScalaArray(type.name())),
            note(
                    "scala-outer-accessor",
                    "Scala leaves out the accessors of outer instances that nothing calls",
                    (evidence, fault) -> Compilers.isScalaOuterAccessor(unimplemented(fault))
                            && fault.site() instanceof Site.Call call
                            && evidence.unusedMethods()
                                    .isNeverCalled(call.declaration().key())),
            note(
                    "android-resource-class",
                    "Android's build makes that class later, from the resources of the aar",
                    (evidence, fault) -> (fault.rule() == Rule.MISSING_CLASS || fault.rule() == Rule.MISSING_DEPENDENCY)
                            && evidence.optionalClasses().isMadeFromResources(fault)),
            pattern(
                    "type-variable-annotations",
                    "a TypeVariable that keeps to the interface as it was before Java 8",
                    (fault, type) -> Libraries.isTypeVariableAnnotationMethod(
                            type.name(), type::isSubtypeOf, unimplemented(fault))),
            pattern(
                    "micronaut-introspection",
                    "Micronaut generates introspections with parts that it never calls",
                    (fault, type) -> Libraries.isMicronautIntrospection(type.name(), type::isSubtypeOf)
                            && (fault.rule() == Rule.ABSTRACT_INSTANTIATION
                                    || Libraries.isOptionalInIntrospection(unimplemented(fault)))),
            pattern(
                    "jython-descriptor",
                    "Jython generates that code, and runs it only if a script asks for that attribute",
                    (fault, type) -> fault.rule() == Rule.INCOMPATIBLE_REFERENCE
                            && fault.conflictsWith() == fault.origin()
                            && Libraries.isJythonDescriptor(type.name(), type::isSubtypeOf)),
            pattern(
                    "quarkus-shared-config",
                    "Quarkus generates that class for its static fields, and makes no instance",
                    (fault, type) -> Quarkus.isLeftOutOfSharedConfig(type.name(), unimplemented(fault))),
            note(
                    "quarkus-netty-cleaner",
                    "Quarkus rewrites that class, and the call runs only under a security manager",
                    (evidence, fault) -> fault.rule() == Rule.MISSING_METHOD
                            && fault.site() instanceof Site.Code code
                            && Quarkus.isAccessorOfNettyCleaner(
                                    code.type().name(),
                                    code.reference().owner(),
                                    code.reference().member().name())
                            && evidence.isBuiltByQuarkus()),
            pattern(
                    "jaxb-context-factory",
                    "JAXB's file for JAXBContext names a factory, not a subclass",
                    (fault, type) -> fault.site() instanceof Site.Provider
                            && Libraries.isJaxbContextFactory(type.info(), fault.targetClass())),
            pattern(
                    "spring-security-access",
                    "that class is in the optional module spring-security-access",
                    (fault, type) -> fault.rule() == Rule.MISSING_CLASS
                            && Libraries.isSpringSecurityAccess(type.name(), fault.targetClass())
                            && OptionalClasses.isBetweenJarsOfOneVersion(fault)),
            note(
                    "commons-compress-pack200",
                    "only the writing of Pack200, a format that Java has dropped, needs ASM 3",
                    (evidence, fault) -> fault.rule() == Rule.INCOMPATIBLE_SUPERTYPE
                            && fault.site() instanceof Site.Load load
                            && Libraries.isPack200Visitor(load.type().name(), fault.targetClass())
                            && !evidence.isPack200Written(load.type())),

            // Shapes of any code.
            note(
                    "compiler-super-call",
                    "compilers emit such calls in methods that every subclass overrides",
                    (evidence, fault) -> fault.rule() == Rule.ABSTRACT_SUPER_CALL
                            && evidence.unusedMethods().isInOverriddenMethod(fault)),
            pattern(
                    "jdk-signature-probe",
                    "its class checks by name for a class in that member's signature",
                    MemberProbes::namesClassInDescriptor),
            pattern(
                    "jdk-hides-default",
                    "a package-private method of the JDK happens to hide a default method",
                    UnusedMethods::isDefaultHiddenByJdk),
            note(
                    "absent-supertype",
                    "its class cannot load without a supertype that is absent",
                    Evidence::isInUnloadableLibraryClass),
            note(
                    "custom-service-loader",
                    "that file is read by its library's own code, not by a ServiceLoader",
                    (evidence, fault) -> evidence.serviceReaders().isListedForAnotherReader(fault)),

            // Classes that code expects to be missing.
            expected(
                    "caught-elsewhere",
                    "its jar catches the absence of that class elsewhere",
                    OptionalClasses::isCaughtInItsJar),
            expected(
                    "class-probe",
                    "its class checks by name which version of that package it has",
                    OptionalClasses::isProbedByName),
            missingClass(
                    "other-jdk-version",
                    "libraries keep code for other versions of the JDK",
                    (evidence, fault) -> evidence.optionalClasses().isOfAnotherJdk(fault)),
            missingClass(
                    "split-package",
                    "its jar has a part of that package, and the rest is optional",
                    (evidence, fault) -> !evidence.isInOwnModule(fault)
                            && evidence.partialPackages().isInSplitPackage(fault)),

            // What the program does not get to.
            new Excuse(
                    "unused-class-name",
                    "no code asks for a class of that name",
                    Severity.WARNING,
                    Evidence::isUnusedMisplacedClass),
            note(
                    "service-not-loaded",
                    "nothing looks up that service",
                    (evidence, fault) -> fault.site() instanceof Site.Provider && evidence.isUnreached(fault)),
            note("not-reached", "own code does not reach it", Evidence::isUnreached),

            // What it gets to, and is ready for.
            note(
                    "java-version-check",
                    "the code that leads to it checks which version of Java runs",
                    (evidence, fault) -> MemberProbes.followsJavaVersionCheck(evidence, fault)
                            || DisabledCalls.followsVersionCheck(evidence, fault)),
            note(
                    "member-probe",
                    "its class checks by reflection whether that member is there",
                    MemberProbes::isLookedUpByReflection),
            note("caught", "the code catches ERROR", Evidence::isCaught),
            note(
                    "reflective-load-caught",
                    "its class is only tried out by name, and the failure is caught",
                    Evidence::isInFailedReflectiveLoad),
            note(
                    "outer-class-probe",
                    "the class around it checks by name which version of that package it has",
                    (evidence, fault) -> evidence.mayBeProbedFor(fault)
                            && evidence.optionalClasses().isProbedByOuterClass(fault)
                            && !evidence.isMetForCertain(fault)),
            note(
                    "probe-on-the-way",
                    "the code that leads to it checks by name which version of that package it has",
                    (evidence, fault) -> evidence.mayBeProbedFor(fault)
                            && evidence.classProbes().standOnEveryWayTo(fault, evidence)),
            new Excuse(
                    "copy-not-loaded",
                    "no code loads one of the two copies, though reflection may",
                    Severity.WARNING,
                    (evidence, fault) -> evidence.loadedCopies().hasUnloadedCopy(fault)),
            // What only looks broken, for want of a jar or by a framework's own rules.
            note(
                    "service-file-of-classes",
                    "a framework reads that file itself, and its entries need not be subtypes",
                    (evidence, fault) -> evidence.serviceReaders().isInListOfClasses(fault)),
            missingClass(
                    "guest-package",
                    "that package is absent, but for a few classes that another library has put there",
                    (evidence, fault) ->
                            !evidence.isOwn(fault) && evidence.partialPackages().hasOnlyGuests(fault)),
            new Excuse(
                    "package-not-given",
                    "the rest of that package seems to be in a jar that was not given",
                    Severity.WARNING,
                    (evidence, fault) -> fault.rule() == Rule.MISSING_CLASS
                            && evidence.isOwn(fault)
                            && (evidence.partialPackages().hasOnlyGuests(fault)
                                    || evidence.partialPackages().isScannedWithoutTheRest(fault)))));

    /** The excuse that decides; null if nothing lowers the fault. */
    public @Nullable Excuse excuseFor(Fault fault, Evidence evidence) {
        for (Excuse excuse : excuses) {
            if (excuse.applies().test(evidence, fault)) {
                return excuse;
            }
        }
        return null;
    }

    private static Excuse note(String id, String reason, BiPredicate<Evidence, Fault> applies) {
        return new Excuse(id, reason, Severity.NOTE, applies);
    }

    /** An excuse that needs only the fault and its class. */
    private static Excuse pattern(String id, String reason, BiPredicate<Fault, LinkedClass> matches) {
        return note(id, reason, (evidence, fault) -> {
            LinkedClass type = fault.site().type();
            return type != null && matches.test(fault, type);
        });
    }

    private static Excuse missingClass(String id, String reason, BiPredicate<Evidence, Fault> applies) {
        return note(
                id, reason, (evidence, fault) -> fault.rule() == Rule.MISSING_CLASS && applies.test(evidence, fault));
    }

    /** A sign that some code expects a class to be missing. It yields to a use that is sure to run. */
    private static Excuse expected(String id, String reason, BiPredicate<OptionalClasses, Fault> sign) {
        return missingClass(
                id,
                reason,
                (evidence, fault) -> sign.test(evidence.optionalClasses(), fault) && !evidence.isMetForCertain(fault));
    }

    /** The name of the method that a class leaves unimplemented; empty for any other fault. */
    private static String unimplemented(Fault fault) {
        return fault.rule() == Rule.UNIMPLEMENTED_METHOD && fault.site() instanceof Site.Call call
                ? call.declaration().key().name()
                : "";
    }
}
