package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.input.Jdk;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.TypePath;

/** The declarations of a class, in a form in which javac admits what the JVM admits. */
public final class CompilerView extends ClassVisitor {
    private final int newest;

    private CompilerView(ClassWriter writer, int release) {
        super(Opcodes.ASM9, writer);
        newest = release + Jdk.VERSION_OFFSET;
    }

    /** Of a class file that is not damaged, for the javac of a release. */
    public static byte[] of(byte[] classFile, int release) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(classFile).accept(new CompilerView(writer, release), Attributes.WITHOUT_CODE);
        return writer.toByteArray();
    }

    /** javac refuses a file that is newer than itself, or is marked for preview. */
    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String superName,
            String[] interfaces) {
        super.visit(Math.min(version & 0xFFFF, newest), access, name, signature, superName, interfaces);
    }

    /** Without its annotations: to attach those on types, a recent javac needs every class of the signature. */
    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
        super.visitMethod(access, name, descriptor, signature, thrown).visitEnd();
        return null;
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        super.visitField(access, name, descriptor, signature, value).visitEnd();
        return null;
    }

    @Override
    public @Nullable RecordComponentVisitor visitRecordComponent(
            String name, String descriptor, @Nullable String signature) {
        super.visitRecordComponent(name, descriptor, signature).visitEnd();
        return null;
    }

    @Override
    public @Nullable AnnotationVisitor visitTypeAnnotation(
            int reference, @Nullable TypePath path, String descriptor, boolean visible) {
        return null;
    }

    /** To the JVM, a private class belongs to its package, and a protected one is public. */
    @Override
    public void visitInnerClass(String name, @Nullable String outerName, @Nullable String innerName, int access) {
        int widened = (access & Opcodes.ACC_PROTECTED) == 0 ? access : access | Opcodes.ACC_PUBLIC;
        super.visitInnerClass(name, outerName, innerName, widened & ~(Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED));
    }
}
