package dev.ifaceaudit.agent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts calls of {@link Hooks} at a method's start, before each return, and in a last exception handler. What they need
 * is copied into new locals, since the method may overwrite its own, and these are appended to the existing frames.
 */
final class MethodWeaver extends MethodNode {
    static final String HOOKS = "dev/ifaceaudit/agent/Hooks";
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final Type OBJECT_TYPE = Type.getType(OBJECT);

    /** The most that a hook's operands take: those of a bulk read. */
    private static final int EXTRA_STACK = 9;

    private final MethodVisitor next;
    private final @Nullable Site site;
    private final boolean forgets;
    private final boolean hasFrames;
    private final List<Object> addedLocals = new ArrayList<>();
    private InsnList code = new InsnList();
    private int self;
    private int call;
    private int mark;
    private int firstArgument;

    MethodWeaver(
            int access,
            String name,
            String descriptor,
            MethodVisitor next,
            @Nullable Site site,
            boolean forgets,
            boolean hasFrames) {
        super(Opcodes.ASM9, access, name, descriptor, null, null);
        this.next = next;
        this.site = site;
        this.forgets = forgets;
        this.hasFrames = hasFrames;
    }

    @Override
    public void visitEnd() {
        int ownLocals = maxLocals;
        InsnList entry = entry();
        int line = 0;
        for (AbstractInsnNode instruction : instructions.toArray()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof LineNumberNode number) {
                if (line == 0) {
                    // So that an error thrown at the start has a line.
                    LabelNode start = new LabelNode();
                    entry.insert(new LineNumberNode(number.line, start));
                    entry.insert(start);
                }
                line = number.line;
            } else if (instruction instanceof FrameNode frame) {
                frame.local = extended(frame.local, ownLocals);
            } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                instructions.insertBefore(instruction, exit(line));
            }
        }
        if (site != null && (site.hasClauses || site.watchesExceptions())) {
            addHandler(site, ownLocals);
        }
        instructions.insert(entry);
        maxStack += EXTRA_STACK;
        accept(next);
    }

    private InsnList entry() {
        code = new InsnList();
        load(OBJECT_TYPE, 0);
        self = keep(OBJECT_TYPE);
        if (site != null && site.hasClauses) {
            load(OBJECT_TYPE, self);
            boxArguments();
            push(site.id);
            hook("enter", "(" + OBJECT + "[" + OBJECT + "I)" + OBJECT);
            call = keep(OBJECT_TYPE);
        }
        forget();
        if (site != null && site.law != null) {
            if (site.law == Law.NEXT) {
                load(OBJECT_TYPE, self);
                push(site.id);
                hook("beforeNext", "(" + OBJECT + "I)J");
            } else {
                hook("mark", "()J");
            }
            mark = keep(Type.LONG_TYPE);
            firstArgument = maxLocals;
            int slot = 1;
            // The parameters of a law's method are references and ints, of one slot each.
            for (Type parameter : Type.getArgumentTypes(desc)) {
                load(parameter, slot++);
                keep(parameter);
            }
        }
        return code;
    }

    private InsnList exit(int line) {
        code = new InsnList();
        Type result = Type.getReturnType(desc);
        if (site != null && site.law != null) {
            StringBuilder operands = new StringBuilder("(").append(Keys.erased(result) + OBJECT);
            code.add(new InsnNode(Opcodes.DUP));
            load(OBJECT_TYPE, self);
            int slot = firstArgument;
            for (Type parameter : Type.getArgumentTypes(desc)) {
                load(parameter, slot++);
                operands.append(Keys.erased(parameter));
            }
            load(Type.LONG_TYPE, mark);
            push(site.id);
            push(line);
            hook(site.law.hook, operands + "JII)V");
        }
        forget();
        if (site != null && site.hasClauses) {
            if (result.getSize() == 0) {
                code.add(new InsnNode(Opcodes.ACONST_NULL));
            } else {
                code.add(new InsnNode(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP));
                box(result);
            }
            load(OBJECT_TYPE, call);
            push(line);
            hook("leave", "(" + OBJECT + OBJECT + "I)V");
        }
        return code;
    }

    private void addHandler(Site checked, int ownLocals) {
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        code = new InsnList();
        code.add(handler);
        if (hasFrames) {
            Object[] locals = extended(List.of(), ownLocals).toArray();
            code.add(new FrameNode(Opcodes.F_NEW, locals.length, locals, 1, new Object[] {"java/lang/Throwable"}));
        }
        if (checked.hasClauses) {
            code.add(new InsnNode(Opcodes.DUP));
            load(OBJECT_TYPE, call);
            hook("abandon", "(Ljava/lang/Throwable;" + OBJECT + ")V");
        }
        if (checked.watchesExceptions()) {
            code.add(new InsnNode(Opcodes.DUP));
            load(OBJECT_TYPE, self);
            load(Type.LONG_TYPE, mark);
            push(checked.id);
            hook("thrown", "(Ljava/lang/Throwable;" + OBJECT + "JI)V");
        }
        code.add(new InsnNode(Opcodes.ATHROW));
        instructions.insert(start);
        instructions.add(code);
        tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private List<Object> extended(List<Object> locals, int ownLocals) {
        List<Object> all = new ArrayList<>(locals);
        int slots = 0;
        for (Object local : locals) {
            slots += Opcodes.LONG.equals(local) || Opcodes.DOUBLE.equals(local) ? 2 : 1;
        }
        all.addAll(Collections.nCopies(ownLocals - slots, Opcodes.TOP));
        all.addAll(addedLocals);
        return all;
    }

    private void forget() {
        if (forgets) {
            load(OBJECT_TYPE, self);
            hook("forget", "(" + OBJECT + ")V");
        }
    }

    private void boxArguments() {
        Type[] parameters = Type.getArgumentTypes(desc);
        push(parameters.length);
        code.add(new TypeInsnNode(Opcodes.ANEWARRAY, "java/lang/Object"));
        int slot = 1;
        for (int i = 0; i < parameters.length; i++) {
            code.add(new InsnNode(Opcodes.DUP));
            push(i);
            load(parameters[i], slot);
            box(parameters[i]);
            code.add(new InsnNode(Opcodes.AASTORE));
            slot += parameters[i].getSize();
        }
    }

    private void box(Type type) {
        String box = switch (type.getSort()) {
            case Type.BOOLEAN -> "java/lang/Boolean";
            case Type.CHAR -> "java/lang/Character";
            case Type.BYTE -> "java/lang/Byte";
            case Type.SHORT -> "java/lang/Short";
            case Type.INT -> "java/lang/Integer";
            case Type.FLOAT -> "java/lang/Float";
            case Type.LONG -> "java/lang/Long";
            case Type.DOUBLE -> "java/lang/Double";
            default -> null;
        };
        if (box != null) {
            code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, box, "valueOf", "(" + type + ")L" + box + ";"));
        }
    }

    /** Stores the top of the stack in a new local, and returns its slot. */
    private int keep(Type type) {
        int slot = maxLocals;
        code.add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot));
        maxLocals += type.getSize();
        if (type.getSort() >= Type.ARRAY) {
            addedLocals.add("java/lang/Object");
        } else {
            addedLocals.add(type.getSize() == 2 ? Opcodes.LONG : Opcodes.INTEGER);
        }
        return slot;
    }

    private void load(Type type, int slot) {
        code.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
    }

    private void push(int value) {
        code.add(new LdcInsnNode(value));
    }

    private void hook(String hook, String descriptor) {
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, HOOKS, hook, descriptor));
    }
}
