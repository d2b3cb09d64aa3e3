package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** One method of a class file as an ASM tree, read again for a closer look than the model allows. */
final class MethodTree {
    /** An analysis holds a frame for each instruction; this bounds its memory. */
    private static final long MOST_SLOTS = 8_000_000;

    private MethodTree() {}

    /** A method without code if the class has none of that key. */
    static MethodNode read(ClassReader reader, MemberKey key, int options) {
        MethodNode method =
                new MethodNode(Opcodes.ASM9, 0, key.name(), key.descriptor().text(), null, null);
        fill(reader, options, (name, type) -> method.name.equals(name) && method.desc.equals(type) ? method : null);
        return method;
    }

    /** Hands over several methods, each as soon as it is read. Reading them one by one would take quadratic time. */
    static void readEach(ClassReader reader, Set<MemberKey> keys, int options, BiConsumer<MemberKey, MethodNode> user) {
        fill(reader, options, (name, descriptor) -> {
            MemberKey key = MemberKey.of(name, descriptor);
            if (!keys.contains(key)) {
                return null;
            }
            return new MethodNode(Opcodes.ASM9, 0, name, descriptor, null, null) {
                @Override
                public void visitEnd() {
                    user.accept(key, this);
                }
            };
        });
    }

    /** Reads each method for whose name and descriptor there is an empty tree. */
    private static void fill(ClassReader reader, int options, BiFunction<String, String, @Nullable MethodNode> trees) {
        reader.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access,
                            String name,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] exceptions) {
                        MethodNode method = trees.apply(name, descriptor);
                        if (method != null) {
                            method.access = access;
                        }
                        return method;
                    }
                },
                options);
    }

    static boolean isTooLarge(MethodNode method) {
        return (long) method.instructions.size() * (method.maxLocals + method.maxStack) > MOST_SLOTS;
    }

    /** The next real instruction, past labels, lines and frames. */
    static @Nullable AbstractInsnNode next(AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction.getNext();
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next;
    }

    static @Nullable AbstractInsnNode previous(AbstractInsnNode instruction) {
        AbstractInsnNode previous = instruction.getPrevious();
        while (previous != null && previous.getOpcode() < 0) {
            previous = previous.getPrevious();
        }
        return previous;
    }
}
