package dev.ifaceaudit.model;

import java.util.List;

/**
 * An annotation on a part of a signature. Only those on a whole type are kept, not on its arguments or elements.
 *
 * @param index of the parameter or type parameter
 * @param classValues the class literals among its elements
 */
public record TypeAnnotation(Target target, int index, String simpleName, List<String> classValues) {

    /** What is annotated. */
    public enum Target {
        RESULT,
        /** The parameter's declaration or its type. */
        PARAMETER,
        /** A bound of a type parameter. */
        BOUND
    }
}
