package dev.ifaceaudit.testdata.bench;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The yardstick: inflates every class of the jars that it is given and lets ASM visit every instruction once, on all
 * cores. It keeps nothing and checks nothing, and uses no lambda, which would add to its start-up.
 */
public final class Floor {
    private final Iterator<String> jars;
    private Enumeration<? extends ZipEntry> rest = Collections.emptyEnumeration();

    /** Other threads may still read earlier jars, so all stay open until the process ends. */
    private @Nullable ZipFile jar;

    private record ClassEntry(ZipFile jar, ZipEntry entry) {
        byte[] inflate() throws IOException {
            byte[] bytes = new byte[Math.toIntExact(entry.getSize())];
            try (InputStream in = jar.getInputStream(entry)) {
                in.readNBytes(bytes, 0, bytes.length);
            }
            return bytes;
        }
    }

    private Floor(List<String> jars) {
        this.jars = jars.iterator();
    }

    public static void main(String[] jars) throws InterruptedException, ExecutionException {
        Floor floor = new Floor(List.of(jars));
        List<Worker> workers = new ArrayList<>();
        for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
            workers.add(floor.new Worker());
        }
        ExecutorService pool = Executors.newFixedThreadPool(workers.size());
        try {
            for (Future<Long> instructions : pool.invokeAll(workers)) {
                System.out.println(instructions.get());
            }
        } finally {
            pool.shutdown();
        }
    }

    /** One class at a time, so that a single large jar also keeps every core busy. */
    private synchronized @Nullable ClassEntry next() throws IOException {
        while (true) {
            while (jar != null && rest.hasMoreElements()) {
                ZipEntry entry = rest.nextElement();
                if (entry.getName().endsWith(".class")) {
                    return new ClassEntry(jar, entry);
                }
            }
            if (!jars.hasNext()) {
                return null;
            }
            jar = new ZipFile(jars.next());
            rest = jar.entries();
        }
    }

    private final class Worker extends ClassVisitor implements Callable<Long> {
        private final Counter counter = new Counter();

        Worker() {
            super(Opcodes.ASM9);
        }

        @Override
        public Long call() throws IOException {
            for (ClassEntry next = next(); next != null; next = next()) {
                new ClassReader(next.inflate()).accept(this, ClassReader.SKIP_FRAMES);
            }
            return counter.instructions;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            return counter;
        }
    }

    /** ASM decodes every instruction whether or not the visitor takes it, so counting the commonest is enough. */
    private static final class Counter extends MethodVisitor {
        long instructions;

        Counter() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitInsn(int opcode) {
            instructions++;
        }

        @Override
        public void visitVarInsn(int opcode, int slot) {
            instructions++;
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String type) {
            instructions++;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
            instructions++;
        }
    }
}
