package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** The class literals that a method hands to {@code ServiceLoader}, where it does not catch that loader's error. */
public final class ServiceLoads {
    private static final String LOADER = "java/util/ServiceLoader";

    private static final Type CLASS = Type.getType(Class.class);

    private ServiceLoads() {}

    /** Whether a reference calls one of ServiceLoader's static methods. */
    public static boolean isCall(Reference reference) {
        return reference.use() == Use.INVOKE_STATIC && reference.owner().equals(LOADER);
    }

    /** Internal names; none for code that is beyond analysis. */
    public static Set<String> in(byte[] classFile, MemberKey key) {
        ClassReader reader = new ClassReader(classFile);
        MethodNode method = MethodTree.read(reader, key, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        if (MethodTree.isTooLarge(method)) {
            return Set.of();
        }
        Frame<SourceValue>[] frames;
        try {
            frames = new Analyzer<>(new Sources()).analyze(reader.getClassName(), method);
        } catch (AnalyzerException e) {
            return Set.of();
        }
        Set<String> services = new LinkedHashSet<>();
        for (int i = 0; i < frames.length; i++) {
            if (frames[i] != null
                    && method.instructions.get(i) instanceof MethodInsnNode call
                    && call.getOpcode() == Opcodes.INVOKESTATIC
                    && call.owner.equals(LOADER)
                    && !isCaught(method, i)) {
                addLiterals(call, frames[i], services);
            }
        }
        return services;
    }

    private static void addLiterals(MethodInsnNode call, Frame<SourceValue> frame, Set<String> services) {
        List<Type> parameters = List.of(Type.getArgumentTypes(call.desc));
        int index = parameters.indexOf(CLASS);
        if (index >= 0) {
            for (AbstractInsnNode source : frame.getStack(frame.getStackSize() - parameters.size() + index).insns) {
                if (source instanceof LdcInsnNode constant && constant.cst instanceof Type type) {
                    services.add(type.getInternalName());
                }
            }
        }
    }

    private static boolean isCaught(MethodNode method, int index) {
        InsnList code = method.instructions;
        return method.tryCatchBlocks.stream()
                .anyMatch(block -> "java/util/ServiceConfigurationError".equals(block.type)
                        && code.indexOf(block.start) < index
                        && index < code.indexOf(block.end));
    }

    /** Follows a value through local variables. */
    private static final class Sources extends SourceInterpreter {
        Sources() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }
    }
}
