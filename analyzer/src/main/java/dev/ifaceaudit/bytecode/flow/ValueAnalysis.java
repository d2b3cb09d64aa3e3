package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.bytecode.flow.Assignment.Role;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Works out, with ASM's data flow analysis, which types reach each use of a value in one method. */
public final class ValueAnalysis {
    private final MethodNode method;
    private final List<Assignment> assignments = new ArrayList<>();

    private ValueAnalysis(MethodNode method) {
        this.method = method;
    }

    /** Every use of a reference in some methods of a readable class. Code that is beyond analysis is left out. */
    public static Map<MemberKey, List<Assignment>> of(byte[] classFile, Set<MemberKey> keys) {
        Map<MemberKey, List<Assignment>> found = new HashMap<>();
        try {
            ClassReader reader = new ClassReader(classFile);
            MethodTree.readEach(
                    reader,
                    keys,
                    ClassReader.EXPAND_FRAMES,
                    (key, method) -> found.put(key, of(method, reader.getClassName())));
        } catch (RuntimeException | AssertionError e) {
            // ASM stops at frames that it cannot expand, so the methods from there on go without a verdict.
        }
        return found;
    }

    private static List<Assignment> of(MethodNode method, String owner) {
        try {
            return MethodTree.isTooLarge(method) ? List.of() : new ValueAnalysis(method).run(owner);
        } catch (AnalyzerException | RuntimeException | AssertionError e) {
            // Code that no compiler would emit proves nothing about its types.
            return List.of();
        }
    }

    private List<Assignment> run(String owner) throws AnalyzerException {
        Frame<BasicValue>[] frames = new Analyzer<>(new SourceTypes()).analyze(owner, method);
        for (int i = 0; i < frames.length; i++) {
            if (frames[i] != null) {
                visit(method.instructions.get(i), frames[i]);
            }
        }
        return assignments;
    }

    private void visit(AbstractInsnNode instruction, Frame<BasicValue> frame) {
        int opcode = instruction.getOpcode();
        int top = frame.getStackSize() - 1;
        if (instruction instanceof MethodInsnNode call) {
            int receiver = arguments(call.desc, frame);
            if (opcode != Opcodes.INVOKESTATIC) {
                use(frame.getStack(receiver), call.owner, Role.RECEIVER, MemberKey.of(call.name, call.desc));
            }
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            arguments(call.desc, frame);
        } else if (instruction instanceof FieldInsnNode field) {
            if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
                use(frame.getStack(top--), Type.getType(field.desc).getInternalName(), Role.STORED, null);
            }
            if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.GETFIELD) {
                use(frame.getStack(top), field.owner, Role.RECEIVER, MemberKey.of(field.name, field.desc));
            }
        } else if (instruction instanceof FrameNode declared) {
            variables(declared, frame);
        } else if (opcode == Opcodes.ARETURN) {
            use(frame.getStack(top), Type.getReturnType(method.desc).getInternalName(), Role.RETURNED, null);
        } else if (opcode == Opcodes.ATHROW) {
            use(frame.getStack(top), "java/lang/Throwable", Role.THROWN, null);
        }
    }

    /** Returns the stack position below the arguments. */
    private int arguments(String descriptor, Frame<BasicValue> frame) {
        Type[] parameters = Type.getArgumentTypes(descriptor);
        int first = frame.getStackSize() - parameters.length;
        for (int i = 0; i < parameters.length; i++) {
            use(frame.getStack(first + i), parameters[i].getInternalName(), Role.PASSED, null);
        }
        return first - 1;
    }

    /** A stack map frame states the declared types of variables, and the verifier holds values to them. */
    private void variables(FrameNode declared, Frame<BasicValue> frame) {
        int slot = 0;
        for (Object type : declared.local) {
            if (type instanceof String name) {
                use(frame.getLocal(slot), name, Role.STORED, null);
            }
            slot += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
        }
        for (int i = 0; i < declared.stack.size(); i++) {
            if (declared.stack.get(i) instanceof String name) {
                use(frame.getStack(i), name, Role.STORED, null);
            }
        }
    }

    private void use(BasicValue value, String expected, Role role, @Nullable MemberKey member) {
        if (value instanceof SourceTypes.Value reference) {
            for (SourceTypes.Source source : reference.sources) {
                assignments.add(new Assignment(source.type(), source.exact(), expected, role, member));
            }
        }
    }
}
