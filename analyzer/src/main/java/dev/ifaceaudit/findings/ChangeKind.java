package dev.ifaceaudit.findings;

import java.util.Locale;
import java.util.Optional;

/** The kinds of change to an API. An id is a promise to users: it is never renamed or reused. */
public enum ChangeKind {
    TYPE_REMOVED("A class or interface is gone."),
    TYPE_LESS_ACCESSIBLE("A type is still there, but clients may no longer name it."),
    PACKAGE_NOT_EXPORTED("A module no longer exports a package to everyone."),
    MODULE_RENAMED("A module has another name, so a client that requires it does not start."),
    TRANSITIVE_REQUIRES_REMOVED("A module no longer lets those who require it read another."),
    TYPE_KIND_CHANGED("A type turned into another of class, interface, enum and annotation, or is no longer a record."),
    TYPE_NOW_FINAL("A class that clients could extend is final."),
    TYPE_NOW_SEALED("A type that clients could extend or implement is sealed."),
    TYPE_NOW_ABSTRACT("A class that clients could instantiate is abstract."),
    TYPE_STATIC_CHANGED("A nested class became an inner class, or the reverse."),
    TYPE_PARAMETERS_CHANGED("The type parameters of a type no longer admit what they did."),
    SUPERTYPE_REMOVED("A type no longer extends or implements another."),
    SUPERTYPE_CHANGED("A type has a supertype with other type arguments."),
    EXCEPTION_NOW_CHECKED("An unchecked exception is checked."),
    METHOD_REMOVED("A method is gone, or takes other parameters."),
    CONSTRUCTOR_REMOVED("A constructor is gone, or takes other parameters."),
    FIELD_REMOVED("A field or enum constant is gone."),
    MEMBER_LESS_ACCESSIBLE("A method, constructor or field is less accessible."),
    METHOD_MORE_ACCESSIBLE("A protected method is public, which its overriders must be too."),
    MEMBER_STATIC_CHANGED("An instance member is static, or the reverse."),
    METHOD_NOW_FINAL("A method that clients could override is final."),
    METHOD_NOW_ABSTRACT("A method that implementers inherited with its code is abstract."),
    ABSTRACT_METHOD_ADDED("Implementers owe a method that they did not."),
    DEFAULT_METHODS_CONFLICT("Implementers inherit two default methods of one signature."),
    NO_LONGER_FUNCTIONAL("An interface no longer has the one abstract method that a lambda needs."),
    RETURN_TYPE_CHANGED("A method returns another type."),
    PARAMETERS_CHANGED("The type parameters of a method, or the generic types or arity of its parameters, differ."),
    NULLABILITY_CHANGED("A Kotlin declaration takes or gives null where it did not, or the reverse."),
    PARAMETER_RENAMED("A parameter has another name, which calls with named arguments spell out."),
    DECLARATION_CHANGED(
            "A Kotlin or Scala declaration has another form or other modifiers, or an alias another meaning."),
    THROWS_CHANGED("A method or constructor throws other checked exceptions."),
    FIELD_TYPE_CHANGED("A field has another type."),
    FIELD_NOW_FINAL("A field that clients could write to is final."),
    FIELD_NO_LONGER_CONSTANT("A compile-time constant is an ordinary field."),
    MEMBER_NOW_AMBIGUOUS("A type inherits two fields or member types of one name."),
    ANNOTATION_ELEMENT_REQUIRED("An annotation has an element without a default that its uses could leave out."),
    ANNOTATION_TARGET_REMOVED("An annotation is no longer allowed in some place."),
    ANNOTATION_NOT_REPEATABLE("An annotation can no longer be repeated."),
    CONSTANT_CHANGED("A compile-time constant has another value; clients keep the old one until they are recompiled."),
    RECORD_COMPONENTS_CHANGED("A record has other components, which its patterns list."),
    ENUM_CONSTANT_ADDED("An enum has a further constant, which an exhaustive switch does not cover."),
    PERMITTED_SUBTYPE_ADDED("A sealed type has a further subtype, which an exhaustive switch does not cover."),
    TYPE_NOW_RESERVED("A type that clients could extend or implement is marked as not for implementers."),
    TYPE_ADDED("A class or interface is new to the API."),
    SUPERTYPE_ADDED("A type extends or implements a further one."),
    METHOD_ADDED("A method is new to the API."),
    CONSTRUCTOR_ADDED("A constructor is new to the API."),
    FIELD_ADDED("A field is new to the API."),
    DEPRECATED("A type or member is newly deprecated.");

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String summary;

    ChangeKind(String summary) {
        this.summary = summary;
    }

    public static Optional<ChangeKind> byId(String id) {
        for (ChangeKind kind : values()) {
            if (kind.id.equals(id)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }
}
