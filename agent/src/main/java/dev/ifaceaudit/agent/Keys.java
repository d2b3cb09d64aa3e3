package dev.ifaceaudit.agent;

import org.objectweb.asm.Type;

/** A method's key is its name followed by its descriptor. */
final class Keys {
    static final String HASH_CODE = "hashCode()I";

    private Keys() {}

    static String nameOf(String key) {
        return key.substring(0, key.indexOf('('));
    }

    /** Whether a call's values can stand for those of the other method: they differ only in reference types. */
    static boolean alike(String descriptor, String other) {
        return erased(descriptor).equals(erased(other));
    }

    /** The descriptor with {@code Object} for each reference type. */
    private static String erased(String descriptor) {
        StringBuilder erased = new StringBuilder("(");
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            erased.append(erased(parameter));
        }
        return erased.append(')').append(erased(Type.getReturnType(descriptor))).toString();
    }

    static String erased(Type type) {
        return type.getSort() >= Type.ARRAY ? "Ljava/lang/Object;" : type.getDescriptor();
    }
}
