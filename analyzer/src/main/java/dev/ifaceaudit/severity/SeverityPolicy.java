package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.frameworks.Compilers;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A fault has its rule's default severity, unless an excuse applies. The first that does decides. */
public record SeverityPolicy(List<Excuse> excuses) {
    /** Each excuse has a row in docs/severity.md, in this order. */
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
            pattern(
                    "commons-compress-pack200",
                    "only the writing of Pack200, a format that Java has dropped, needs ASM 3",
                    (fault, type) -> fault.rule() == Rule.INCOMPATIBLE_SUPERTYPE
                            && Libraries.isPack200Visitor(type.name(), fault.targetClass())),

            // Shapes of any code.
            pattern(
                    "compiler-super-call",
                    "compilers emit such calls in methods that every subclass overrides",
                    (fault, type) -> fault.rule() == Rule.ABSTRACT_SUPER_CALL),
            pattern(
                    "jdk-signature-probe",
                    "its class checks by name for a class in that member's signature",
                    MemberProbes::namesClassInDescriptor),
            pattern(
                    "jdk-hides-default",
                    "a package-private method of the JDK happens to hide a default method",
                    Evidence::isDefaultHiddenByJdk),
            note(
                    "absent-supertype",
                    "its class cannot load without a supertype that is absent",
                    Evidence::isInUnloadableLibraryClass),
            note(
                    "custom-service-loader",
                    "that file is read by its library's own code, not by a ServiceLoader",
                    Evidence::isListedForAnotherReader),

            // Classes that code expects to be missing.
            missingClass(
                    "caught-elsewhere",
                    "its jar catches the absence of that class elsewhere",
                    OptionalClasses::isCaughtInItsJar),
            missingClass(
                    "class-probe",
                    "its class checks by name which version of that package it has",
                    OptionalClasses::isProbedByName),
            missingClass(
                    "other-jdk-version",
                    "libraries keep code for other versions of the JDK",
                    OptionalClasses::isOfAnotherJdk),
            missingClass(
                    "split-package",
                    "its jar has a part of that package, and the rest is optional",
                    OptionalClasses::isInSplitPackage),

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
                    MemberProbes::followsJavaVersionCheck),
            note(
                    "member-probe",
                    "its class checks by reflection whether that member is there",
                    MemberProbes::isLookedUpByReflection),
            note("caught", "the code catches ERROR", Evidence::isCaught),
            note(
                    "reflective-load-caught",
                    "its class is only tried out by name, and the failure is caught",
                    Evidence::isInFailedReflectiveLoad)));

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

    private static Excuse missingClass(String id, String reason, BiPredicate<OptionalClasses, Fault> expected) {
        return note(
                id,
                reason,
                (evidence, fault) ->
                        fault.rule() == Rule.MISSING_CLASS && expected.test(evidence.optionalClasses(), fault));
    }

    /** The name of the method that a class leaves unimplemented; empty for any other fault. */
    private static String unimplemented(Fault fault) {
        return fault.rule() == Rule.UNIMPLEMENTED_METHOD && fault.site() instanceof Site.Call call
                ? call.declaration().key().name()
                : "";
    }
}
