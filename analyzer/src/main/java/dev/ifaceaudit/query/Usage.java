package dev.ifaceaudit.query;

import java.util.List;

/**
 * How the code on the class path uses a type and its implementations.
 *
 * @param calledThroughSupertypes methods that are called only on a supertype, whose receiver may be of this type
 * @param uncalled methods that are not called in either way
 * @param beyond members of subtypes that the type does not have, and that outsiders use
 */
public record Usage(
        List<Caller> callers, List<Signature> calledThroughSupertypes, List<Signature> uncalled, List<Extra> beyond) {
    /** A package, which is own if one of its calling classes is, and the type's methods that it calls. */
    public record Caller(String packageName, boolean own, List<Signature> methods) {}

    /** A member of the class that it is used on, and the packages that use it; it is own if own code does. */
    public record Extra(String className, Signature member, boolean own, List<String> packages) {}
}
