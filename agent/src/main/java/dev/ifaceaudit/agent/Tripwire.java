package dev.ifaceaudit.agent;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The methods of a library where a call of the agent's own ends, since a test would notice it. No look at an object tells
 * beforehand that its fields lead to a mock, or to an entity that is not loaded.
 */
enum Tripwire {
    MOCKITO("org.mockito.internal.handler.InvocationNotifierHandler", true, "handle"),
    EASYMOCK("org.easymock.internal.MockInvocationHandler", true, "invoke"),
    MOCKK("io.mockk.impl.stub.MockKStub", true, "handleInvocation"),
    HIBERNATE("org.hibernate.internal.SessionImpl", false, "immediateLoad", "initializeCollection");

    private static final Tripwire[] ALL = values();

    private final String className;
    private final boolean ofMock;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> methods;

    Tripwire(String className, boolean ofMock, String... methods) {
        this.className = className;
        this.ofMock = ofMock;
        this.methods = List.of(methods);
    }

    /** Unwinds the program's code as far as the agent's call. */
    static final class Cut extends Error {
        private static final long serialVersionUID = 1;

        Cut() {
            super("iface-audit ended a call of its own", null, false, false);
        }
    }

    static @Nullable Tripwire in(String className) {
        for (Tripwire tripwire : ALL) {
            if (tripwire.className.equals(className)) {
                return tripwire;
            }
        }
        return null;
    }

    static void trip(boolean mock) {
        ThreadState state = ThreadState.get();
        if (mock) {
            // Even if the call cannot be cut, what a mock answers proves nothing.
            state.effect();
        }
        if (state.busy) {
            cut(mock);
        }
    }

    private static void cut(boolean mock) {
        boolean inProgram = false;
        for (StackFrame frame : Stacks.frames()) {
            Class<?> type = frame.getDeclaringClass();
            boolean agent =
                    type.getClassLoader() == null && type.getPackageName().equals(Hooks.class.getPackageName());
            if (agent && inProgram) {
                // A clause may need what is loaded, and its author has asked for it.
                if (mock || type != Check.class) {
                    ThreadState.get().effect();
                    throw new Cut();
                }
                return;
            }
            inProgram |= !agent && type.getClassLoader() != null;
            // An error would leave the class unusable, or have Spring roll back the program's transaction.
            if (frame.getMethodName().equals("<clinit>") || Packages.isSpringAop(type.getName())) {
                return;
            }
        }
    }

    byte[] weave(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(new Weaver(writer), 0);
        return writer.toByteArray();
    }

    private final class Weaver extends ClassVisitor {
        Weaver(ClassWriter writer) {
            super(Opcodes.ASM9, writer);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
            if (!methods.contains(name)) {
                return next;
            }
            return new MethodVisitor(Opcodes.ASM9, next) {
                @Override
                public void visitCode() {
                    super.visitCode();
                    super.visitInsn(ofMock ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
                    super.visitMethodInsn(Opcodes.INVOKESTATIC, MethodWeaver.HOOKS, "tripped", "(Z)V", false);
                }
            };
        }
    }
}
