package dev.ifaceaudit.testdata.extremes;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes one public class or interface. */
final class TypeFile {
    static final String OBJECT = "java/lang/Object";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;

    private TypeFile(int access, String name, @Nullable String signature, String superclass, String... interfaces) {
        this.name = name;
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | access, name, signature, superclass, interfaces);
    }

    static TypeFile ofInterface(String name, @Nullable String signature, String... interfaces) {
        return new TypeFile(Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT, name, signature, OBJECT, interfaces);
    }

    /** With a constructor. */
    static TypeFile ofClass(String name, @Nullable String signature, String superclass, String... interfaces) {
        TypeFile type = new TypeFile(Opcodes.ACC_SUPER, name, signature, superclass, interfaces);
        MethodVisitor code = type.writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, superclass, "<init>", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return type;
    }

    ClassWriter writer() {
        return writer;
    }

    TypeFile declare(String method, String descriptor, @Nullable String signature) {
        writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, method, descriptor, signature, null);
        return this;
    }

    /** A void method that does nothing. */
    TypeFile implement(String method, String descriptor, @Nullable String signature) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, method, descriptor, signature, null);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return this;
    }

    /** A static void method that calls others of that kind, each given as {@code p/Owner.name}. */
    TypeFile calling(String method, String... callees) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, method, "()V", null, null);
        for (String callee : callees) {
            int dot = callee.indexOf('.');
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC, callee.substring(0, dot), callee.substring(dot + 1), "()V", false);
        }
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return this;
    }

    TypeFile compiledFrom(String fileName) {
        writer.visitSource(fileName, null);
        return this;
    }

    void addTo(Map<String, byte[]> entries) {
        entries.put(name + ".class", writer.toByteArray());
    }
}
