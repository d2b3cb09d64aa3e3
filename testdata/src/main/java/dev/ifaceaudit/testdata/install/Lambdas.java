package dev.ifaceaudit.testdata.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns the tool's own lambdas into plain classes, right after javac, so the tests run what ships. Otherwise the JVM
 * links hundreds of them at every start, even from a class-data archive.
 */
public final class Lambdas {
    private static final String INFIX = "$$Lambda";

    private final Path folder;
    private final Map<String, ClassNode> classes = new TreeMap<>();

    private Lambdas(Path folder) {
        this.folder = folder;
    }

    /** Takes a folder of classes, and changes it in place. A second run changes nothing. */
    public static void main(String[] arguments) throws IOException {
        Lambdas lambdas = new Lambdas(Path.of(arguments[0]));
        lambdas.read();
        lambdas.deleteStale();
        lambdas.replace();
    }

    private void read() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, 0);
                classes.put(type.name, type);
            }
        }
    }

    /** When Maven compiles again, it removes only what javac wrote. */
    private void deleteStale() throws IOException {
        for (ClassNode type : classes.values()) {
            ClassNode host = type.nestHostClass == null ? null : classes.get(type.nestHostClass);
            boolean isListed = host != null && host.nestMembers != null && host.nestMembers.contains(type.name);
            if (type.name.contains(INFIX) && !isListed) {
                Files.delete(fileOf(type.name));
            }
        }
    }

    private void replace() throws IOException {
        Set<ClassNode> changed = new HashSet<>();
        for (ClassNode type : classes.values()) {
            for (LambdaClass lambda : replaceIn(type)) {
                ClassNode host =
                        type.nestHostClass == null ? type : Objects.requireNonNull(classes.get(type.nestHostClass));
                host.visitNestMember(lambda.name());
                Files.write(fileOf(lambda.name()), lambda.toBytes(host.name));
                changed.addAll(List.of(type, host));
            }
        }
        for (ClassNode type : changed) {
            ClassWriter writer = new ClassWriter(0);
            type.accept(writer);
            Files.write(fileOf(type.name), writer.toByteArray());
        }
    }

    private static List<LambdaClass> replaceIn(ClassNode type) {
        List<LambdaClass> lambdas = new ArrayList<>();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getName().equals("metafactory")) {
                    LambdaClass lambda = new LambdaClass(
                            type.name + INFIX + lambdas.size(),
                            Type.getMethodType(site.desc),
                            site.name,
                            (Type) site.bsmArgs[0],
                            (Type) site.bsmArgs[2],
                            (Handle) site.bsmArgs[1]);
                    if (lambda.isPlain()) {
                        lambdas.add(lambda);
                        method.instructions.set(
                                site,
                                new MethodInsnNode(
                                        Opcodes.INVOKESTATIC, lambda.name(), LambdaClass.FACTORY_METHOD, site.desc));
                    }
                }
            }
        }
        return lambdas;
    }

    private Path fileOf(String className) {
        return folder.resolve(className + ".class");
    }
}
