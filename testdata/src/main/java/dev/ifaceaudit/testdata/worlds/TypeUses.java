package dev.ifaceaudit.testdata.worlds;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Code that names a class and none of its members. */
final class TypeUses {
    private enum Use {
        CAST,
        INSTANCEOF,
        NEW_ARRAY,
        NEW_MATRIX,
        CLASS_LITERAL,
        ARRAY_CLONE,
        METHOD_TYPE,
        POLYMORPHIC_HANDLE_CALL,
        POLYMORPHIC_VARIABLE_CALL,
        CATCH,
        DESCRIPTOR_ONLY
    }

    private TypeUses() {}

    static void any(Site site) {
        Sketch type = site.anyType();
        Use use = site.dice.percent(12) ? Use.CATCH : site.dice.oneOf(List.of(Use.values()));
        String name = use != Use.CATCH && site.dice.percent(25) ? "[" + type.descriptor() : type.name;
        String descriptor = Type.getObjectType(name).getDescriptor();
        site.finish(use + " " + name, Site.Host.STATIC_METHOD, descriptor, out -> {
            switch (use) {
                case CAST -> test(out, Opcodes.CHECKCAST, name);
                case INSTANCEOF -> test(out, Opcodes.INSTANCEOF, name);
                case NEW_ARRAY -> {
                    out.visitInsn(Opcodes.ICONST_0);
                    out.visitTypeInsn(Opcodes.ANEWARRAY, name);
                }
                case NEW_MATRIX -> {
                    Site.pushDefaults(out, "(II)V");
                    out.visitMultiANewArrayInsn("[[" + descriptor, 2);
                }
                case CLASS_LITERAL -> out.visitLdcInsn(Type.getObjectType(name));
                case ARRAY_CLONE -> callOnNull(out, "[" + descriptor, "clone", Hierarchies.RETURNS_OBJECT);
                case METHOD_TYPE -> out.visitLdcInsn(Type.getMethodType("(I)" + descriptor));
                case POLYMORPHIC_HANDLE_CALL ->
                    callOnNull(out, "java/lang/invoke/MethodHandle", "invokeExact", "(" + descriptor + ")I");
                case POLYMORPHIC_VARIABLE_CALL ->
                    callOnNull(out, "java/lang/invoke/VarHandle", "get", "(I)" + descriptor);
                case CATCH -> throwPast(out, name);
                case DESCRIPTOR_ONLY -> out.visitVarInsn(Opcodes.ALOAD, 0);
            }
        });
    }

    /** On a value that is not null, as a test of null resolves nothing. */
    private static void test(MethodVisitor out, int opcode, String name) {
        out.visitLdcInsn("value");
        out.visitTypeInsn(opcode, name);
    }

    private static void callOnNull(MethodVisitor out, String owner, String method, String descriptor) {
        out.visitInsn(Opcodes.ACONST_NULL);
        Site.pushDefaults(out, descriptor);
        out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, method, descriptor, false);
    }

    /** Access to a caught class is checked only when an exception comes by. */
    private static void throwPast(MethodVisitor out, String caught) {
        Label start = new Label();
        Label handler = new Label();
        out.visitTryCatchBlock(start, handler, handler, caught);
        out.visitLabel(start);
        Sketch.throwNull(out);
        out.visitLabel(handler);
        out.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {caught});
    }
}
