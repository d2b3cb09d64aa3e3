package dev.ifaceaudit.testdata.install;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The class that {@code LambdaMetafactory.metafactory} would generate for one call site.
 *
 * @param factory the call site's type: from what the lambda captures to its interface
 * @param method the name of the interface's method
 * @param erased that method's type as declared
 * @param instantiated its type with this lambda's type arguments
 * @param code what the method calls
 */
record LambdaClass(String name, Type factory, String method, Type erased, Type instantiated, Handle code) {
    /** The static method that takes the place of the call site. */
    static final String FACTORY_METHOD = "of$";

    private static final Map<Type, Type> BOXES = Map.of(
            Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
            Type.INT_TYPE, Type.getType(Integer.class),
            Type.LONG_TYPE, Type.getType(Long.class));

    /** False for the rare kinds, such as one that widens a number. Those are left to the JVM. */
    boolean isPlain() {
        List<Type> given = new ArrayList<>(List.of(factory.getArgumentTypes()));
        given.addAll(List.of(instantiated.getArgumentTypes()));
        List<Type> taken = parametersOfCode();
        boolean isPlain = code.getTag() != Opcodes.H_INVOKESPECIAL
                && (erased.getReturnType().equals(Type.VOID_TYPE)
                        || converts(resultOfCode(), instantiated.getReturnType()));
        for (int i = 0; i < given.size(); i++) {
            isPlain &= converts(given.get(i), taken.get(i));
        }
        return isPlain;
    }

    /** As a member of the nest, it may call the private method that holds the lambda's body. */
    byte[] toBytes(String nestHost) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {factory.getReturnType().getInternalName()};
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                name,
                null,
                "java/lang/Object",
                interfaces);
        writer.visitNestHost(nestHost);
        writeConstructor(writer);
        writeFactory(writer);
        writeMethod(writer);
        return writer.toByteArray();
    }

    private void writeConstructor(ClassWriter writer) {
        MethodVisitor out = writer.visitMethod(Opcodes.ACC_PRIVATE, "<init>", constructorType(), null, null);
        out.visitVarInsn(Opcodes.ALOAD, 0);
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        Type[] captured = factory.getArgumentTypes();
        for (int i = 0, slot = 1; i < captured.length; slot += captured[i++].getSize()) {
            String type = captured[i].getDescriptor();
            writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "captured" + i, type, null, null);
            out.visitVarInsn(Opcodes.ALOAD, 0);
            out.visitVarInsn(captured[i].getOpcode(Opcodes.ILOAD), slot);
            out.visitFieldInsn(Opcodes.PUTFIELD, name, "captured" + i, type);
        }
        end(out, Type.VOID_TYPE);
    }

    private void writeFactory(ClassWriter writer) {
        MethodVisitor out = writer.visitMethod(Opcodes.ACC_STATIC, FACTORY_METHOD, factory.getDescriptor(), null, null);
        out.visitTypeInsn(Opcodes.NEW, name);
        out.visitInsn(Opcodes.DUP);
        int slot = 0;
        for (Type captured : factory.getArgumentTypes()) {
            out.visitVarInsn(captured.getOpcode(Opcodes.ILOAD), slot);
            slot += captured.getSize();
        }
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", constructorType(), false);
        end(out, factory.getReturnType());
    }

    private void writeMethod(ClassWriter writer) {
        MethodVisitor out = writer.visitMethod(Opcodes.ACC_PUBLIC, method, erased.getDescriptor(), null, null);
        if (code.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            out.visitTypeInsn(Opcodes.NEW, code.getOwner());
            out.visitInsn(Opcodes.DUP);
        }
        Type[] captured = factory.getArgumentTypes();
        for (int i = 0; i < captured.length; i++) {
            out.visitVarInsn(Opcodes.ALOAD, 0);
            out.visitFieldInsn(Opcodes.GETFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        Type[] passed = erased.getArgumentTypes();
        for (int i = 0, slot = 1; i < passed.length; slot += passed[i++].getSize()) {
            Type exact = instantiated.getArgumentTypes()[i];
            out.visitVarInsn(passed[i].getOpcode(Opcodes.ILOAD), slot);
            convert(out, passed[i], exact);
            convert(out, exact, parametersOfCode().get(captured.length + i));
        }
        out.visitMethodInsn(opcode(), code.getOwner(), code.getName(), code.getDesc(), code.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(out, resultOfCode(), erased.getReturnType());
        }
        end(out, erased.getReturnType());
    }

    private int opcode() {
        return switch (code.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
    }

    private String constructorType() {
        return Type.getMethodDescriptor(Type.VOID_TYPE, factory.getArgumentTypes());
    }

    /** With the receiver, if it has one. */
    private List<Type> parametersOfCode() {
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(code.getDesc())));
        if (code.getTag() != Opcodes.H_INVOKESTATIC && code.getTag() != Opcodes.H_NEWINVOKESPECIAL) {
            types.add(0, Type.getObjectType(code.getOwner()));
        }
        return types;
    }

    private Type resultOfCode() {
        return code.getTag() == Opcodes.H_NEWINVOKESPECIAL
                ? Type.getObjectType(code.getOwner())
                : Type.getReturnType(code.getDesc());
    }

    private static boolean converts(Type from, Type to) {
        return from.equals(to) || (isReference(to) && (isReference(from) || BOXES.containsKey(from)));
    }

    private static void convert(MethodVisitor out, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (!isReference(from)) {
            Type box = Objects.requireNonNull(BOXES.get(from));
            String type = Type.getMethodDescriptor(box, from);
            out.visitMethodInsn(Opcodes.INVOKESTATIC, box.getInternalName(), "valueOf", type, false);
        } else if (!to.equals(Type.getType(Object.class))) {
            out.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
        }
    }

    private static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    private static void end(MethodVisitor out, Type result) {
        out.visitInsn(result.getOpcode(Opcodes.IRETURN));
        out.visitMaxs(0, 0);
    }
}
