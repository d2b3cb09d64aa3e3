package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.model.MemberKey;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** The strings in a method's code, of which the model keeps only those that name a class. */
public final class StringConstants {
    private StringConstants() {}

    /** Whether a method of a readable class loads this very string. */
    public static boolean isLoadedBy(byte[] classFile, MemberKey method, String text) {
        try {
            ClassReader reader = new ClassReader(ClassParser.withKnownVersion(classFile));
            for (AbstractInsnNode instruction : MethodTree.read(reader, method, ClassReader.SKIP_FRAMES).instructions) {
                if (instruction instanceof LdcInsnNode constant && text.equals(constant.cst)) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            // Damage in a part that the first reading passes over only costs an excuse.
            return false;
        }
    }
}
