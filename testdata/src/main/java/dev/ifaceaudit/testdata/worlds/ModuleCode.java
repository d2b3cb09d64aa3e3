package dev.ifaceaudit.testdata.worlds;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The class files of worlds of modules, by internal names. A probe does its work when it is initialized. */
final class ModuleCode {
    static final String OBJECT = "java/lang/Object";

    /** The ways to write a provider, of which ServiceLoader accepts the first everywhere, and the second in some places. */
    enum Provider {
        SOUND,
        BY_METHOD,
        BY_METHOD_OF_WRONG_TYPE,
        PRIVATE_CONSTRUCTOR,
        NOT_PUBLIC,
        UNRELATED,
        ABSENT
    }

    private ModuleCode() {}

    static byte[] api(String name) {
        ClassWriter type = start(ACC_PUBLIC, name, OBJECT);
        method(type, ACC_PUBLIC | ACC_STATIC, "ping", "()V", code -> {});
        return type.toByteArray();
    }

    static byte[] service(String name) {
        return start(ACC_PUBLIC | ACC_INTERFACE | ACC_ABSTRACT, name, OBJECT).toByteArray();
    }

    static byte[] provider(String name, String service, Provider kind) {
        int access = kind == Provider.NOT_PUBLIC ? 0 : ACC_PUBLIC;
        ClassWriter type =
                kind == Provider.UNRELATED ? start(access, name, OBJECT) : start(access, name, OBJECT, service);
        boolean hidden = kind == Provider.BY_METHOD || kind == Provider.PRIVATE_CONSTRUCTOR;
        method(type, hidden ? ACC_PRIVATE : ACC_PUBLIC, "<init>", "()V", code -> {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        });
        if (kind == Provider.BY_METHOD || kind == Provider.BY_METHOD_OF_WRONG_TYPE) {
            String result = kind == Provider.BY_METHOD ? service : OBJECT;
            method(type, ACC_PUBLIC | ACC_STATIC, "provider", "()L" + result + ";", code -> {
                code.visitTypeInsn(Opcodes.NEW, name);
                code.visitInsn(Opcodes.DUP);
                code.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", "()V", false);
            });
        }
        return type.toByteArray();
    }

    static byte[] extending(String name, String target) {
        return start(ACC_PUBLIC, name, target).toByteArray();
    }

    static byte[] calling(String name, String target) {
        return probe(name, code -> code.visitMethodInsn(Opcodes.INVOKESTATIC, target, "ping", "()V", false));
    }

    static byte[] naming(String name, String target) {
        return probe(name, code -> code.visitLdcInsn(Type.getObjectType(target)));
    }

    static byte[] loading(String name, String service) {
        String loader = "java/util/ServiceLoader";
        String iterator = "java/util/Iterator";
        return probe(name, code -> {
            Label again = new Label();
            Label done = new Label();
            code.visitLdcInsn(Type.getObjectType(service));
            code.visitMethodInsn(Opcodes.INVOKESTATIC, loader, "load", "(Ljava/lang/Class;)L" + loader + ";", false);
            code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, loader, "iterator", "()L" + iterator + ";", false);
            code.visitLabel(again);
            code.visitInsn(Opcodes.DUP);
            code.visitMethodInsn(Opcodes.INVOKEINTERFACE, iterator, "hasNext", "()Z", true);
            code.visitJumpInsn(Opcodes.IFEQ, done);
            code.visitInsn(Opcodes.DUP);
            code.visitMethodInsn(Opcodes.INVOKEINTERFACE, iterator, "next", "()L" + OBJECT + ";", true);
            code.visitInsn(Opcodes.POP);
            code.visitJumpInsn(Opcodes.GOTO, again);
            code.visitLabel(done);
        });
    }

    private static byte[] probe(String name, Consumer<MethodVisitor> body) {
        ClassWriter type = start(ACC_PUBLIC, name, OBJECT);
        method(type, ACC_STATIC, "<clinit>", "()V", body);
        return type.toByteArray();
    }

    private static ClassWriter start(int access, String name, String superclass, String... interfaces) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(Opcodes.V11, access, name, null, superclass, interfaces);
        return type;
    }

    private static void method(
            ClassWriter type, int access, String name, String descriptor, Consumer<MethodVisitor> body) {
        MethodVisitor code = type.visitMethod(access, name, descriptor, null, null);
        body.accept(code);
        code.visitInsn(descriptor.endsWith("V") ? Opcodes.RETURN : Opcodes.ARETURN);
        code.visitMaxs(0, 0);
    }
}
