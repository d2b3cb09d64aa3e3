package dev.ifaceaudit.agent;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes a lambda's relay: a hidden class like the lambda's own, whose woven method calls the lambda. The program gets
 * the relay in the lambda's place, so a clause has a {@code self}. Stack traces show no hidden frame.
 */
final class Relay {
    final Subject maker;
    private final Session session;
    private final Class<?> type;
    private final String method;
    private final String[] descriptors;
    private final boolean constant;
    private final boolean writes;
    private final String name;
    private final String field;

    /** The arguments are those that {@link LambdaWeaver} gives the bootstrap method. */
    Relay(Session session, Class<?> caller, Class<?> type, String method, Object[] arguments) {
        this.session = session;
        this.type = type;
        this.method = method;
        descriptors = ((String) arguments[0]).split("\\.", -1);
        maker = new Subject(caller, (String) arguments[1], (Integer) arguments[2], "lambda");
        constant = arguments[3].equals(1);
        writes = arguments[4].equals(1);
        name = maker.className().replace('.', '/') + "$$Lambda";
        field = Type.getDescriptor(type);
    }

    /** A handle from the lambda to its relay, or none if nothing is to be checked on this interface. */
    @Nullable
    MethodHandle link(MethodHandles.Lookup caller) throws ReflectiveOperationException {
        List<String> keys = keys();
        if (!isChecked(keys)) {
            return null;
        }
        MethodHandles.Lookup relay = caller.defineHiddenClass(generate(keys), true);
        Shape.of(relay.lookupClass()).maker = maker;
        return relay.findStatic(relay.lookupClass(), "relay$", MethodType.methodType(type, type));
    }

    private List<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        for (String descriptor : descriptors) {
            keys.add(method + descriptor);
        }
        if (type.getInterfaces().length > 0) {
            for (Method inherited : type.getMethods()) {
                String descriptor = Type.getMethodDescriptor(inherited);
                if (inherited.isBridge()
                        && inherited.getName().equals(method)
                        && Keys.alike(descriptor, descriptors[0])) {
                    keys.add(method + descriptor);
                }
            }
        }
        return new ArrayList<>(keys);
    }

    private boolean isChecked(List<String> keys) {
        for (String key : keys) {
            Law law = session.plan.law(key);
            if (law != null && law.binding(type) != null) {
                return true;
            }
            for (Clause clause : session.plan.clauses(key)) {
                if (Shape.of(type).supertypes().containsKey(clause.type)) {
                    return true;
                }
            }
        }
        return false;
    }

    private byte[] generate(List<String> keys) {
        ClassWriter writer = new ClassWriter(0);
        String[] interfaces = {Type.getInternalName(type)};
        writer.visit(
                Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, name, null, "java/lang/Object", interfaces);
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "lambda", field, null, null);
        constructor(writer);
        factory(writer);
        for (String descriptor : descriptors) {
            Site site = Site.add(new Site(session, name.replace('/', '.'), method + descriptor, keys, null, writes));
            MethodVisitor plain = writer.visitMethod(Opcodes.ACC_PUBLIC, method, descriptor, null, null);
            forward(new MethodWeaver(Opcodes.ACC_PUBLIC, method, descriptor, plain, site, false, true), descriptor);
        }
        return writer.toByteArray();
    }

    private void constructor(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PRIVATE, "<init>", "(" + field + ")V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitFieldInsn(Opcodes.PUTFIELD, name, "lambda", field);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(2, 2);
    }

    /** A lambda that captures nothing is the same object each time, and so is its relay. */
    private void factory(ClassWriter writer) {
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodVisitor code = writer.visitMethod(
                access | (constant ? Opcodes.ACC_SYNCHRONIZED : 0), "relay$", "(" + field + ")" + field, null, null);
        Label made = new Label();
        if (constant) {
            writer.visitField(access, "only", field, null, null);
            code.visitFieldInsn(Opcodes.GETSTATIC, name, "only", field);
            code.visitJumpInsn(Opcodes.IFNONNULL, made);
        }
        code.visitTypeInsn(Opcodes.NEW, name);
        code.visitInsn(Opcodes.DUP);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", "(" + field + ")V", false);
        if (constant) {
            code.visitFieldInsn(Opcodes.PUTSTATIC, name, "only", field);
            code.visitLabel(made);
            code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            code.visitFieldInsn(Opcodes.GETSTATIC, name, "only", field);
        }
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(3, 1);
    }

    private void forward(MethodVisitor code, String descriptor) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, "lambda", field);
        int slot = 1;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, Type.getInternalName(type), method, descriptor, true);
        code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
        code.visitMaxs(slot + 1, slot);
        code.visitEnd();
    }
}
