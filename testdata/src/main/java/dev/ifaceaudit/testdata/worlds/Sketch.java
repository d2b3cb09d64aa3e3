package dev.ifaceaudit.testdata.worlds;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A class or interface while it is being made up. */
final class Sketch {
    static final String OBJECT = "java/lang/Object";

    final String name;
    final List<String> interfaces = new ArrayList<>();
    final List<String> permitted = new ArrayList<>();
    final List<String> nestMembers = new ArrayList<>();
    /** A method that is given no code throws NullPointerException, which the judge takes for success. */
    final List<Member> members = new ArrayList<>();

    /** The place in the chain of the loader that has its file. */
    int loader;

    int access;
    int version = Opcodes.V17;
    String superName = OBJECT;

    @Nullable
    String nestHost;
    /** Others refer to it, but it is not on the class path. */
    boolean missing;

    private final Map<Member, Consumer<MethodVisitor>> code = new HashMap<>();

    Sketch(String name, int access) {
        this.name = name;
        this.access = access;
    }

    /** The same class for another loader. Members that were given code are not for copying. */
    Sketch copyFor(int other) {
        Sketch copy = new Sketch(name, access);
        copy.loader = other;
        copy.superName = superName;
        copy.interfaces.addAll(interfaces);
        copy.permitted.addAll(permitted);
        copy.members.addAll(members);
        return copy;
    }

    boolean sharesPackageWith(Sketch other) {
        return loader == other.loader && packageName().equals(other.packageName());
    }

    boolean has(int flags) {
        return (access & flags) != 0;
    }

    boolean isInterface() {
        return has(Opcodes.ACC_INTERFACE);
    }

    String packageName() {
        return name.substring(0, name.lastIndexOf('/'));
    }

    String descriptor() {
        return "L" + name + ";";
    }

    List<String> supertypes() {
        return Stream.concat(Stream.of(superName), interfaces.stream()).toList();
    }

    Optional<Member> declared(String signature) {
        return members.stream()
                .filter(member -> member.signature().equals(signature))
                .findFirst();
    }

    void method(int flags, String methodName, String descriptor, Consumer<MethodVisitor> body) {
        Member method = new Member(flags, methodName, descriptor);
        members.add(method);
        code.put(method, body);
    }

    /** Emits {@code new} with the public constructor that every generated class has. */
    void instantiate(MethodVisitor out) {
        out.visitTypeInsn(Opcodes.NEW, name);
        out.visitInsn(Opcodes.DUP);
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", "()V", false);
    }

    void callSuperConstructor(MethodVisitor out) {
        out.visitVarInsn(Opcodes.ALOAD, 0);
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, superName, "<init>", "()V", false);
    }

    byte[] toBytes() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        int flags = isInterface() ? access : access | Opcodes.ACC_SUPER;
        writer.visit(version, flags, name, null, superName, interfaces.toArray(new String[0]));
        if (nestHost != null) {
            writer.visitNestHost(nestHost);
        }
        nestMembers.forEach(writer::visitNestMember);
        permitted.forEach(writer::visitPermittedSubclass);
        if (!isInterface()) {
            write(writer, new Member(Opcodes.ACC_PUBLIC, "<init>", "()V"), out -> {
                callSuperConstructor(out);
                out.visitInsn(Opcodes.RETURN);
            });
        }
        for (Member member : members) {
            write(writer, member, code.getOrDefault(member, Sketch::throwNull));
        }
        return writer.toByteArray();
    }

    static void throwNull(MethodVisitor out) {
        out.visitInsn(Opcodes.ACONST_NULL);
        out.visitInsn(Opcodes.ATHROW);
    }

    private static void write(ClassWriter writer, Member member, Consumer<MethodVisitor> body) {
        if (member.isField()) {
            writer.visitField(member.access(), member.name(), member.descriptor(), null, null);
            return;
        }
        MethodVisitor out = writer.visitMethod(member.access(), member.name(), member.descriptor(), null, null);
        if (!member.has(Opcodes.ACC_ABSTRACT)) {
            out.visitCode();
            body.accept(out);
            out.visitMaxs(0, 0);
        }
    }

    @Override
    public String toString() {
        return (missing ? "MISSING " : "")
                + Modifier.toString(access) + " " + name + (loader == 0 ? "" : "@" + loader) + " v" + version
                + (superName.equals(OBJECT) ? "" : " extends " + superName)
                + clause("implements", interfaces)
                + clause("permits", permitted)
                + clause("hosts", nestMembers)
                + (nestHost == null ? "" : " in the nest of " + nestHost)
                + " " + members;
    }

    private static String clause(String word, List<String> names) {
        return names.isEmpty() ? "" : " " + word + " " + String.join(", ", names);
    }
}
