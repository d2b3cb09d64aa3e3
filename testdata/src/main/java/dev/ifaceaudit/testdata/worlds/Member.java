package dev.ifaceaudit.testdata.worlds;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;

/** A generated field, method or constructor. */
record Member(int access, String name, String descriptor) {
    boolean has(int flags) {
        return (access & flags) != 0;
    }

    boolean isField() {
        return !descriptor.startsWith("(");
    }

    /** Whether it takes part in overriding. */
    boolean isVirtual() {
        return !isField() && !name.startsWith("<") && !has(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC);
    }

    String signature() {
        return name + descriptor;
    }

    @Override
    public String toString() {
        return (Modifier.toString(access) + " " + name + (isField() ? ":" : "") + descriptor).trim();
    }
}
