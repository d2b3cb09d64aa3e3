package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.TypeAnnotation;
import dev.ifaceaudit.model.Use;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/** Reads one method at a time into a {@link Body}, in a single pass over its instructions. */
final class CodeReader extends MethodVisitor {
    private static final String THROWABLE = "java/lang/Throwable";

    private final Symbols symbols;
    private final BodyBuilder body;
    private final ConstantReader constants;
    private final TypeTracker types;
    private final Slots stack;
    private final Guards guards = new Guards();

    private String className = "";
    private int majorVersion;
    private AnnotationReader annotations;
    private @Nullable Consumer<Body> done;
    private @Nullable String resultType;
    private boolean throwsAny;
    private boolean returns;
    private boolean hasNull;

    CodeReader(Symbols symbols) {
        super(Opcodes.ASM9);
        this.symbols = symbols;
        this.body = new BodyBuilder(symbols);
        this.constants = new ConstantReader(symbols, body);
        this.types = new TypeTracker(body);
        this.stack = types.stack;
        this.annotations = new AnnotationReader(symbols);
    }

    void beginClass(String name, int version, AnnotationReader methodAnnotations) {
        className = name;
        majorVersion = version;
        annotations = methodAnnotations;
        body.beginClass(name);
    }

    /** The body that it hands over holds only until the next method begins. */
    void begin(int access, MemberKey key, Consumer<Body> whenDone) {
        done = whenDone;
        resultType = key.descriptor().resultType();
        throwsAny = false;
        returns = false;
        hasNull = false;
        body.begin();
        guards.begin();
        constants.begin();
        types.begin(className, majorVersion, (access & Flags.STATIC) != 0, key.descriptor());
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return annotations.read(descriptor, visible);
    }

    @Override
    public @Nullable AnnotationVisitor visitParameterAnnotation(int parameter, String descriptor, boolean visible) {
        return annotations.readOnType(TypeAnnotation.Target.PARAMETER, parameter, descriptor);
    }

    @Override
    public @Nullable AnnotationVisitor visitTypeAnnotation(
            int reference, @Nullable TypePath path, String descriptor, boolean visible) {
        return annotations.readOnType(reference, path, descriptor);
    }

    @Override
    public void visitEnd() {
        Objects.requireNonNull(done)
                .accept(body.build((throwsAny && !returns ? Body.ONLY_THROWS : 0)
                        | (hasNull && resultType != null ? Body.MAY_RETURN_NULL : 0)));
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
        types.handler(start, handler, type == null ? THROWABLE : type);
        if (type != null) {
            body.addType(Use.CATCH, type);
            guards.add(start, end, type);
        }
    }

    @Override
    public void visitLabel(Label label) {
        body.guard(guards.after(label));
        types.label(label);
    }

    @Override
    public void visitLineNumber(int line, Label start) {
        body.line(line);
    }

    @Override
    public void visitFrame(int kind, int localCount, Object[] locals, int stackCount, Object[] operands) {
        types.frame(kind, localCount, locals, stackCount, operands);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        Use use = switch (opcode) {
            case Opcodes.INVOKEVIRTUAL -> Use.INVOKE_VIRTUAL;
            case Opcodes.INVOKESPECIAL -> Use.INVOKE_SPECIAL;
            case Opcodes.INVOKESTATIC -> Use.INVOKE_STATIC;
            default -> Use.INVOKE_INTERFACE;
        };
        int traits = isInterface ? Reference.ON_INTERFACE : 0;
        Descriptor shape =
                body.add(use, traits, owner, name, descriptor).member().descriptor();
        types.popArguments(shape);
        if (use != Use.INVOKE_STATIC) {
            types.popAs(owner);
        }
        types.pushResult(shape);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        Use use = switch (opcode) {
            case Opcodes.GETFIELD -> Use.GET_FIELD;
            case Opcodes.PUTFIELD -> Use.PUT_FIELD;
            case Opcodes.GETSTATIC -> Use.GET_STATIC;
            default -> Use.PUT_STATIC;
        };
        Descriptor shape = body.add(use, 0, owner, name, descriptor).member().descriptor();
        boolean writes = use == Use.PUT_FIELD || use == Use.PUT_STATIC;
        if (writes) {
            types.popResult(shape);
        }
        if (!use.isStatic()) {
            types.popAs(owner);
        }
        if (!writes) {
            types.pushResult(shape);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        Descriptor shape = symbols.descriptor(descriptor);
        constants.callSite(name, shape, bootstrap, arguments);
        types.popArguments(shape);
        types.pushResult(shape);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        body.addType(opcode == Opcodes.NEW ? Use.NEW : Use.TYPE, type);
        if (opcode != Opcodes.NEW) {
            stack.drop(1);
        }
        stack.push(opcode == Opcodes.INSTANCEOF ? null : opcode == Opcodes.ANEWARRAY ? Names.arrayOf(type) : type);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        body.addType(Use.TYPE, descriptor);
        stack.drop(dimensions);
        stack.push(descriptor);
    }

    @Override
    public void visitLdcInsn(Object value) {
        constants.constant(value);
        if (value instanceof ConstantDynamic dynamic) {
            types.pushResult(symbols.descriptor(dynamic.getDescriptor()));
        } else {
            stack.push(null);
            if (value instanceof Long || value instanceof Double) {
                stack.push(null);
            }
        }
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        switch (opcode) {
            case Opcodes.ALOAD -> stack.push(types.locals.get(slot));
            case Opcodes.ILOAD, Opcodes.FLOAD -> stack.push(null);
            case Opcodes.LLOAD, Opcodes.DLOAD -> StackEffects.apply(Opcodes.LCONST_0, stack);
            case Opcodes.LSTORE, Opcodes.DSTORE -> {
                types.locals.set(slot + 1, stack.pop());
                types.locals.set(slot, stack.pop());
            }
            case Opcodes.RET -> types.endBlock();
            default -> types.locals.set(slot, stack.pop());
        }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        if (opcode != Opcodes.NEWARRAY) {
            stack.push(null);
        }
    }

    @Override
    public void visitInsn(int opcode) {
        throwsAny |= opcode == Opcodes.ATHROW;
        returns |= opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
        hasNull |= opcode == Opcodes.ACONST_NULL;
        switch (opcode) {
            case Opcodes.DUP -> stack.push(stack.size() == 0 ? null : stack.get(stack.size() - 1));
            case Opcodes.DUP_X1, Opcodes.DUP_X2 -> stack.duplicate(1, opcode - Opcodes.DUP);
            case Opcodes.DUP2, Opcodes.DUP2_X1, Opcodes.DUP2_X2 -> stack.duplicate(2, opcode - Opcodes.DUP2);
            case Opcodes.SWAP -> {
                stack.duplicate(1, 1);
                stack.drop(1);
            }
            case Opcodes.AALOAD -> {
                stack.drop(1);
                String array = stack.pop();
                stack.push(array == null ? null : Names.componentOf(array));
            }
            case Opcodes.ARETURN, Opcodes.ATHROW -> {
                types.popAs(opcode == Opcodes.ATHROW ? THROWABLE : resultType);
                types.endBlock();
            }
            case Opcodes.IRETURN, Opcodes.LRETURN, Opcodes.FRETURN, Opcodes.DRETURN, Opcodes.RETURN -> types.endBlock();
            default -> StackEffects.apply(opcode, stack);
        }
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (opcode == Opcodes.JSR) {
            stack.push(null);
            types.jump(target);
            stack.drop(1);
        } else if (opcode == Opcodes.GOTO) {
            types.jump(target);
            types.endBlock();
        } else {
            stack.drop(opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE ? 2 : 1);
            types.jump(target);
        }
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label other, Label... targets) {
        branch(other, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label other, int[] keys, Label[] targets) {
        branch(other, targets);
    }

    private void branch(Label other, Label[] targets) {
        stack.drop(1);
        types.jump(other);
        for (Label target : targets) {
            types.jump(target);
        }
        types.endBlock();
    }
}
