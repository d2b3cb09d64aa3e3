package dev.ifaceaudit.testdata.install;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Lists the classes and lambdas of the tool and of ASM as {@code -XX:DumpLoadedClassList} would, if a run met them all. The
 * example takes few of the paths that real jars do, and for one class that the class-data archive lacks, the jar is opened.
 */
public final class ClassList extends ClassVisitor {
    private static final List<String> FOLDERS = List.of("dev/ifaceaudit/", "org/objectweb/asm/");

    /** By the kind of a method handle, from the first that is no field's. */
    private static final List<String> CALLS =
            List.of("invokeVirtual", "invokeStatic", "invokeSpecial", "newInvokeSpecial", "invokeInterface");

    private final String className;
    private final List<String> lines = new ArrayList<>();

    private ClassList(String className) {
        super(Opcodes.ASM9);
        this.className = className;
        lines.add(className);
    }

    /** Takes the tool's jar. */
    public static void main(String[] arguments) throws IOException {
        try (ZipFile jar = new ZipFile(arguments[0])) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (FOLDERS.stream().anyMatch(entry.getName()::startsWith)
                        && entry.getName().endsWith(".class")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        linesOf(in.readAllBytes()).forEach(System.out::println);
                    }
                }
            }
        }
    }

    static List<String> linesOf(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassList list = new ClassList(reader.getClassName());
        reader.accept(list, ClassReader.SKIP_DEBUG);
        return list.lines;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String method, String type, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
                if (bootstrap.getName().equals("metafactory") && arguments[1] instanceof Handle code) {
                    lines.add(String.join(
                            " ",
                            "@lambda-proxy",
                            className,
                            name,
                            descriptor,
                            arguments[0].toString(),
                            "REF_" + CALLS.get(code.getTag() - Opcodes.H_INVOKEVIRTUAL),
                            code.getOwner(),
                            code.getName(),
                            code.getDesc(),
                            arguments[2].toString()));
                }
            }
        };
    }
}
