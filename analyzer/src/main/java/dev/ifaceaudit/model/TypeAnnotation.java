package dev.ifaceaudit.model;

/**
 * An annotation on a part of a signature. Only those on a whole type are kept, not on its arguments or elements.
 *
 * @param index of the parameter or type parameter
 */
public record TypeAnnotation(Target target, int index, String simpleName) {

    /** What is annotated. */
    public enum Target {
        RESULT,
        /** The parameter's declaration or its type. */
        PARAMETER,
        /** A bound of a type parameter. */
        BOUND
    }
}
