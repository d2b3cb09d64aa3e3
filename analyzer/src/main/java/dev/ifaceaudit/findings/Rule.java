package dev.ifaceaudit.findings;

import java.util.Locale;
import java.util.Optional;

/** The catalogue of rules. An id is a promise to users: it is never renamed or reused. */
public enum Rule {
    UNIMPLEMENTED_METHOD(Severity.ERROR, "A concrete class or a lambda lacks an abstract method of its supertypes."),
    INACCESSIBLE_IMPLEMENTATION(Severity.ERROR, "The method that stands for an interface method is not public."),
    CONFLICTING_DEFAULTS(Severity.ERROR, "A class inherits two default methods and overrides neither."),
    FINAL_METHOD_OVERRIDDEN(Severity.ERROR, "A class overrides a method that is final."),
    INCOMPATIBLE_SUPERTYPE(
            Severity.ERROR, "A supertype is final, sealed, of the wrong kind, inaccessible or circular."),
    ABSTRACT_SUPER_CALL(Severity.ERROR, "A call through super lands on an abstract method."),
    INCOMPATIBLE_REFERENCE(Severity.ERROR, "Code takes static for instance or class for interface, or the reverse."),
    MISSING_METHOD(Severity.ERROR, "Code calls a method or constructor that does not exist."),
    MISSING_FIELD(Severity.ERROR, "Code uses a field that does not exist."),
    ILLEGAL_ACCESS(Severity.ERROR, "Code uses a class or member that it has no access to."),
    ABSTRACT_INSTANTIATION(Severity.ERROR, "Code instantiates an abstract class or an interface."),
    NOT_A_SUBTYPE(Severity.ERROR, "A value is used as a type that its class does not extend or implement."),
    LOADER_CONSTRAINT(Severity.ERROR, "Two class loaders each define a type, and meet in a signature that names it."),
    MISSING_CLASS(Severity.ERROR, "A class is absent although its package is on the class path."),
    MISSING_DEPENDENCY(Severity.WARNING, "Code needs a package that is nowhere on the class path."),
    BROKEN_SERVICE_PROVIDER(Severity.ERROR, "A service provider is absent, of the wrong type or not constructible."),
    UNREADABLE_CLASS(Severity.ERROR, "A class file is damaged, or lies under another class's name."),
    UNSUPPORTED_CLASS_VERSION(Severity.ERROR, "A class was compiled for a newer Java than the one that will run it."),
    JAVAX_JAKARTA_MISMATCH(Severity.ERROR, "A war is built for javax and its container for jakarta, or the reverse."),
    BROKEN_MAIN_CLASS(Severity.ERROR, "The class that a manifest says to start is absent, or has no usable main."),
    INVALID_SIGNATURE(Severity.ERROR, "A jar holds signature files that do not fit it."),
    SIGNER_MISMATCH(Severity.ERROR, "A package is split between jars that have different signers."),
    SEALED_PACKAGE_SPLIT(Severity.ERROR, "A package that one jar seals has classes in another."),
    CLASS_PATH_IGNORED(Severity.ERROR, "A jar's index keeps the JDK from a jar in its Class-Path."),
    DISABLED_JDK_METHOD(Severity.ERROR, "Code calls a JDK method that once worked, and now can only throw."),
    MISSING_MODULE(Severity.ERROR, "A module that the launch needs is neither on the module path nor in the JDK."),
    INVALID_MODULE(Severity.ERROR, "A jar on the module path can be no module, or its folder has that module twice."),
    MODULE_CYCLE(Severity.ERROR, "Modules require each other."),
    MODULE_PACKAGE_CONFLICT(Severity.ERROR, "A package is in two modules, or in a module and on the class path."),
    UNRESOLVED_MODULE(Severity.ERROR, "Code needs a module that is there, but that the launch does not resolve."),
    UNREADABLE_SERVICE(Severity.ERROR, "A module uses or provides a service whose package it cannot read."),
    UNDECLARED_SERVICE_USE(Severity.ERROR, "A module looks up a service that it does not say it uses."),
    IGNORED_SERVICE_FILE(Severity.WARNING, "An explicit module lists a provider in a service file alone."),
    OPTIONAL_DEPENDENCY(Severity.NOTE, "A library refers to a package that is not on the class path."),
    DUPLICATE_CLASS(Severity.NOTE, "Two jars hold different copies of the same classes."),
    STUB_IMPLEMENTATION(Severity.NOTE, "An implementation of an abstract method does nothing but throw."),
    PLACEHOLDER_NOT_OVERRIDDEN(
            Severity.WARNING, "A throwing placeholder is not overridden, though it was meant to be."),
    NEAR_MISS_OVERRIDE(Severity.WARNING, "A method resembles an inherited one, but overrides nothing."),
    NULLNESS_MISMATCH(Severity.WARNING, "An override breaks what the declaration promises about null."),
    SWAPPED_PARAMETERS(Severity.WARNING, "An override has two parameters' names in each other's places."),
    UNDECLARED_EXCEPTION(
            Severity.WARNING, "An override declares a checked exception that the declaration does not allow."),
    GENERIC_MISMATCH(Severity.WARNING, "An override agrees with the declaration only after erasure."),
    MISSING_SUPER_CALL(Severity.WARNING, "An override does not call a method that must be called through super."),
    PREMATURE_OVERRIDE_CALL(Severity.WARNING, "A base constructor calls an override that reads a field not yet set."),
    RESTRICTED_IMPLEMENTATION(Severity.WARNING, "A type extends or implements one that its library reserves."),
    EQUALS_WITHOUT_HASHCODE(Severity.WARNING, "A class has its own equals, but the hashCode of Object."),
    SERIALIZATION_PROTOCOL(
            Severity.WARNING, "A serializable class has a hook that the JDK ignores, or lacks a constructor."),
    CONTRACT_VIOLATION(Severity.ERROR, "A class breaks a contract that the configuration declares."),
    BOUNDARY_VIOLATION(Severity.ERROR, "Code uses an implementation beyond the interface that it is held to."),
    PRECONDITION_VIOLATION(Severity.ERROR, "While the program ran, a caller broke a method's precondition."),
    POSTCONDITION_VIOLATION(Severity.ERROR, "While the program ran, an implementation broke a postcondition."),
    INVARIANT_VIOLATION(Severity.ERROR, "While the program ran, an object broke an invariant of its type."),
    HASHCODE_PROTOCOL(Severity.ERROR, "While the program ran, equal objects had different hash codes."),
    COMPARISON_PROTOCOL(Severity.ERROR, "While the program ran, a comparison disagreed with its reverse."),
    ITERATOR_PROTOCOL(Severity.ERROR, "While the program ran, an iterator's next disagreed with its hasNext."),
    STREAM_PROTOCOL(Severity.ERROR, "While the program ran, a stream's read returned what it must not."),
    COLLECTION_PROTOCOL(Severity.ERROR, "While the program ran, a collection gave an impossible size."),
    UNUSED_CONTRACT(Severity.WARNING, "A declared contract or boundary selects no class."),
    UNUSED_IGNORE(Severity.NOTE, "An ignore entry of the configuration matches nothing."),
    UNUSED_EXCLUSION(Severity.WARNING, "A package or annotation that a diff excludes is in neither release."),
    EMPTY_API(Severity.ERROR, "The exclusions of a diff leave no API to compare.");

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final Severity defaultSeverity;
    private final String summary;

    Rule(Severity defaultSeverity, String summary) {
        this.defaultSeverity = defaultSeverity;
        this.summary = summary;
    }

    public static Optional<Rule> byId(String id) {
        for (Rule rule : values()) {
            if (rule.id.equals(id)) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    public String id() {
        return id;
    }

    /** The severity of a finding that nothing lowers. */
    public Severity defaultSeverity() {
        return defaultSeverity;
    }

    /** Whether only the agent can find it, in a program that runs. */
    public boolean needsAgent() {
        return compareTo(PRECONDITION_VIOLATION) >= 0 && compareTo(COLLECTION_PROTOCOL) <= 0;
    }

    /** Whether only a diff of releases can find it. */
    public boolean needsReleases() {
        return this == UNUSED_EXCLUSION || this == EMPTY_API;
    }

    public String summary() {
        return summary;
    }
}
