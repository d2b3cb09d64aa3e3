package dev.ifaceaudit.testdata.extremes;

import static dev.ifaceaudit.testdata.extremes.TypeFile.OBJECT;

import dev.ifaceaudit.testdata.kit.Classes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Programs of an extreme shape. Each has an interface {@code p.Top<T>} with {@code void put(T)}, and a class {@code
 * p.Leaf} at the far end, so that the same commands suit them all.
 */
public final class OddPrograms {
    private static final String TOP = "p/Top";
    private static final String LEAF = "p/Leaf";
    private static final String GENERIC = "<T:Ljava/lang/Object;>";
    private static final String ROOT = "L" + OBJECT + ";";
    private static final String PUT = "(" + ROOT + ")V";
    private static final String T = "TT;";
    private static final String STRING = "Ljava/lang/String;";

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    private OddPrograms() {
        top().addTo(entries);
    }

    /** The release of {@code Top} that has gained {@code void flush()}, which nothing implements. */
    public static Classes grownTop() {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        top().declare("flush", "()V", null).addTo(entries);
        return Classes.of(entries);
    }

    /** Each class overrides {@code put}. */
    public static Classes superclassChain(int length) {
        return superclassChain(length, T);
    }

    /** Each class passes {@code Map<T, T>} up, so the type that reaches the top doubles with each step. */
    public static Classes doublingTypeArguments(int length) {
        return superclassChain(length, "Ljava/util/Map<TT;TT;>;");
    }

    private static Classes superclassChain(int length, String argument) {
        OddPrograms program = new OddPrograms();
        program.add(put(TypeFile.ofClass("p/C0", GENERIC + ROOT + of(TOP, T), OBJECT, TOP)));
        for (int i = 1; i < length; i++) {
            String above = "p/C" + (i - 1);
            TypeFile type = TypeFile.ofClass("p/C" + i, GENERIC + of(above, argument), above);
            program.add(argument.equals(T) ? put(type) : type);
        }
        String last = "p/C" + (length - 1);
        return program.with(TypeFile.ofClass(LEAF, of(last, STRING), last));
    }

    public static Classes interfaceChain(int length) {
        OddPrograms program = new OddPrograms();
        String above = TOP;
        for (int i = 0; i < length; i++) {
            program.add(extending("p/I" + i, above).declare("put", PUT, "(TT;)V"));
            above = "p/I" + i;
        }
        return program.withLeafOf(above);
    }

    /** There are two to the power of {@code count} ways from the leaf to the top. */
    public static Classes diamonds(int count) {
        OddPrograms program = new OddPrograms();
        String above = TOP;
        for (int i = 0; i < count; i++) {
            program.add(put(extending("p/L" + i, above)));
            program.add(extending("p/R" + i, above).implement("right" + i, PUT, "(TT;)V"));
            above = "p/J" + i;
            program.add(extending(above, "p/L" + i, "p/R" + i).declare("put", PUT, "(TT;)V"));
        }
        return program.withLeafOf(above);
    }

    /** Two classes that extend each other, and two interfaces that do. */
    public static Classes circle() {
        OddPrograms program = new OddPrograms();
        program.add(extending("p/I", "p/J", TOP));
        program.add(extending("p/J", "p/I"));
        program.add(put(TypeFile.ofClass("p/Base", GENERIC + of(LEAF, T) + of("p/J", T), LEAF, "p/J")));
        return program.with(put(TypeFile.ofClass(LEAF, GENERIC + of("p/Base", T) + of("p/I", T), "p/Base", "p/I")));
    }

    /** Each inner class lies in the one before it; in a ring, the first lies in the last. */
    public static Classes enclosingChain(int length, boolean ring) {
        OddPrograms program = new OddPrograms();
        for (int i = 0; i < length; i++) {
            TypeFile type = put(TypeFile.ofClass("p/E" + i, (i == 0 ? GENERIC : "") + ROOT + of(TOP, T), OBJECT, TOP));
            for (int inner : new int[] {i, (i + 1) % length}) {
                if (inner > 0 || ring) {
                    String outer = "p/E" + Math.floorMod(inner - 1, length);
                    type.writer().visitInnerClass("p/E" + inner, outer, "E" + inner, Opcodes.ACC_PUBLIC);
                }
            }
            program.add(type);
        }
        return program.withLeafOf(TOP);
    }

    /** An interface and its implementation, whose methods have a name each. */
    public static Classes manyMethods(int count) {
        return wide(count, i -> "m" + i, i -> "()V");
    }

    /** The same with one name for all, and as many parameters. */
    public static Classes manyOverloads(int count) {
        return wide(count, i -> "m", i -> {
            StringBuilder descriptor = new StringBuilder("(");
            for (int digit = 0; digit < 6; digit++) {
                descriptor.append("ZBCSIJFD".charAt((i >> (3 * digit)) & 7));
            }
            return descriptor + ")V";
        });
    }

    private static Classes wide(int count, IntFunction<String> names, IntFunction<String> descriptors) {
        OddPrograms program = new OddPrograms();
        TypeFile wide = extending("p/Wide", TOP);
        TypeFile leaf = leafOf("p/Wide");
        for (int i = 0; i < count; i++) {
            wide.declare(names.apply(i), descriptors.apply(i), null);
            leaf.implement(names.apply(i), descriptors.apply(i), null);
        }
        program.add(wide);
        return program.with(leaf);
    }

    /** {@code Leaf implements Top<List<List<...>>>}. */
    public static Classes deepSignature(int depth) {
        String type = "Ljava/util/List<".repeat(depth) + STRING + ">;".repeat(depth);
        return new OddPrograms()
                .with(put(TypeFile.ofClass(LEAF, ROOT + of(TOP, type), OBJECT, TOP))
                        .implement("put", "(Ljava/util/List;)V", "(" + type + ")V"));
    }

    /** An annotation whose value is an annotation, and so on. */
    public static Classes deepAnnotation(int depth) {
        TypeFile leaf = leafOf(TOP);
        List<AnnotationVisitor> open = new ArrayList<>();
        open.add(leaf.writer().visitAnnotation("Ljava/lang/Deprecated;", true));
        for (int i = 0; i < depth; i++) {
            open.add(open.get(i).visitAnnotation("value", "Ljava/lang/Deprecated;"));
        }
        Collections.reverse(open);
        open.forEach(AnnotationVisitor::visitEnd);
        return new OddPrograms().with(leaf);
    }

    /** Methods that each use the last of all local variables, and then jump as often as fits. */
    public static Classes manyVariablesAndJumps(int methods) {
        TypeFile leaf = leafOf(TOP);
        for (int i = 0; i < methods; i++) {
            MethodVisitor code = leaf.writer().visitMethod(Opcodes.ACC_PUBLIC, "m" + i, "()V", null, null);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(Opcodes.ASTORE, 65_000);
            for (int jump = 0; jump < 20_000; jump++) {
                Label next = new Label();
                code.visitJumpInsn(Opcodes.GOTO, next);
                code.visitLabel(next);
            }
            code.visitInsn(Opcodes.RETURN);
            code.visitMaxs(0, 0);
        }
        return new OddPrograms().with(leaf);
    }

    /** A method with that many parameters. */
    public static Classes manyParameters(int count) {
        return new OddPrograms().with(leafOf(TOP).implement("m", "(" + "I".repeat(count) + ")V", null));
    }

    private static TypeFile top() {
        return TypeFile.ofInterface(TOP, GENERIC + ROOT).declare("put", PUT, "(TT;)V");
    }

    private static TypeFile extending(String name, String... interfaces) {
        StringBuilder signature = new StringBuilder(GENERIC + ROOT);
        for (String above : interfaces) {
            signature.append(of(above, T));
        }
        return TypeFile.ofInterface(name, signature.toString(), interfaces);
    }

    private static TypeFile leafOf(String above) {
        return put(TypeFile.ofClass(LEAF, GENERIC + ROOT + of(above, T), OBJECT, above));
    }

    private static TypeFile put(TypeFile type) {
        return type.implement("put", PUT, "(TT;)V");
    }

    private static String of(String name, String argument) {
        return "L" + name + "<" + argument + ">;";
    }

    private void add(TypeFile type) {
        type.addTo(entries);
    }

    private Classes withLeafOf(String above) {
        return with(leafOf(above));
    }

    private Classes with(TypeFile last) {
        add(last);
        return Classes.of(entries);
    }
}
