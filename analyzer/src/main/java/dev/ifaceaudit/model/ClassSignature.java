package dev.ifaceaudit.model;

import java.util.List;

/**
 * The generic header of a class.
 *
 * @param supertypes the superclass, then the interfaces
 */
public record ClassSignature(List<TypeParameter> typeParameters, List<JavaType.ClassType> supertypes) {
    /** Many are kept, and a copy has no spare room. */
    public ClassSignature {
        typeParameters = List.copyOf(typeParameters);
        supertypes = List.copyOf(supertypes);
    }
}
