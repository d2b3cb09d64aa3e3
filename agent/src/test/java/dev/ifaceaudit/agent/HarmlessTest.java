package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Programs that an agent could disturb. Each must print under it what it prints without. */
class HarmlessTest {
    @TempDir
    Path folder;

    static Observed same(Trial trial, Path jdk, String... options) {
        Observed plain = trial.launch(jdk, List.of(options)).succeeded();
        Observed seen = trial.run(jdk, options).succeeded();
        assertThat(seen.output()).isNotEmpty().isEqualTo(plain.output());
        return seen;
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.agent.Trial#jdks")
    void reflectionSerializationAndStackTracesSeeNoDifference(Path jdk) {
        Trial trial = new Trial(folder, """
            package p;
            import java.io.*;
            import java.util.*;
            public class Main implements Serializable, Comparable<Main> {
              interface Job { int run(); }
              interface Marker {}
              public int compareTo(Main other) { return 0; }
              static Job constant() { return () -> -1; }
              public static void main(String[] args) throws Exception {
                System.out.println(ObjectStreamClass.lookup(Main.class).getSerialVersionUID());
                System.out.println(new TreeSet<>(Arrays.stream(Main.class.getDeclaredMethods()).map(String::valueOf).toList()));
                System.out.println((constant() == constant()) + " " + constant().run() + " " + constant().getClass().isSynthetic());
                Job failing = () -> { throw new IllegalStateException(); };
                try { failing.run(); } catch (IllegalStateException e) { e.printStackTrace(System.out); }
                Job marked = (Job & Marker) () -> 1;
                System.out.println(marked instanceof Marker);
                var bytes = new ByteArrayOutputStream();
                new ObjectOutputStream(bytes).writeObject((Job & Serializable) () -> 5);
                System.out.println(((Job) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject()).run());
                Thread.currentThread().interrupt();
                ((Job) () -> -2).run();
                System.out.println(Thread.interrupted());
              }
            }""").clause("ensures", "p.Main$Job", "run()I", "(int) result >= 0");
        assertThat(same(trial, jdk).breaches())
                .containsExactly("postcondition Main.constant", "postcondition Main.main");
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.agent.Trial#jdks")
    void oldClassesAreWovenAndThoseThatCannotBeRunAsTheyAre(Path jdk) {
        Classes classes = Classes.compile("""
            package p;
            import java.io.InputStream;
            import java.lang.ref.WeakReference;
            public class Main {
              static class Loader extends ClassLoader {
                final boolean strict;
                Loader(boolean strict) { super(null); this.strict = strict; }
                protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                  if (strict && !name.startsWith("java.")) throw new ClassNotFoundException(name);
                  return super.loadClass(name, resolve);
                }
                Class<?> define(String name) throws Exception {
                  byte[] bytes = Main.class.getResourceAsStream(name + ".class").readAllBytes();
                  return defineClass(null, bytes, 0, bytes.length);
                }
              }
              static void read(Class<?> type) throws Exception {
                System.out.println(((InputStream) type.getConstructor().newInstance()).read());
              }
              static WeakReference<Object> passing() throws Exception {
                Loader loader = new Loader(false);
                read(loader.define("Passing"));
                return new WeakReference<>(loader);
              }
              public static void main(String[] args) throws Exception {
                for (String name : new String[] {"Ancient", "Six", "Huge"}) read(Class.forName("p." + name));
                read(new Loader(true).define("Bundled"));
                WeakReference<Object> loader = passing();
                System.gc();
                System.out.println("unloaded " + (loader.get() == null));
              }
            }""")
                .with("p/Ancient.class", stream("p/Ancient", Opcodes.V1_1, 0))
                .with("p/Six.class", stream("p/Six", Opcodes.V1_6, 0))
                .with("p/Huge.class", stream("p/Huge", Opcodes.V1_5, 65_520))
                .with("p/Bundled.class", stream("p/Bundled", Opcodes.V1_5, 0))
                .with("p/Passing.class", stream("p/Passing", Opcodes.V1_5, 0));
        Observed seen =
                same(new Trial(folder, classes).clause("ensures", "java.io.InputStream", "read()I", "true"), jdk);
        assertThat(seen.output()).endsWith("unloaded true\n");
        assertThat(seen.breaches()).containsExactly("stream Ancient.read", "stream Six.read", "stream Passing.read");
        assertThat(seen.of("unwoven")).map(line -> line.get("class")).containsExactly("p.Huge", "p.Bundled");
        assertThat(seen.of("unwoven").get(0).get("reason")).contains("too large");
    }

    /** A stream whose {@code read} calls a subroutine, overwrites {@code this} and returns 256. */
    private static byte[] stream(String name, int version, int padding) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(version, Opcodes.ACC_PUBLIC, name, null, "java/io/InputStream", null);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/io/InputStream", "<init>", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(1, 1);
        code = writer.visitMethod(Opcodes.ACC_PUBLIC, "read", "()I", null, null);
        for (int i = 0; i < padding; i++) {
            code.visitInsn(Opcodes.NOP);
        }
        Label subroutine = new Label();
        code.visitJumpInsn(Opcodes.JSR, subroutine);
        code.visitIntInsn(Opcodes.SIPUSH, 256);
        code.visitInsn(Opcodes.IRETURN);
        code.visitLabel(subroutine);
        code.visitVarInsn(Opcodes.ASTORE, 0);
        code.visitVarInsn(Opcodes.RET, 0);
        code.visitMaxs(1, 1);
        return writer.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.agent.Trial#jdks")
    void checkingGoesOnAfterTheStackOrTheHeapRanOut(Path jdk) {
        Trial trial = new Trial(folder, """
            package p;
            public class Main {
              interface Diver { int dive(int depth); boolean sound(); }
              static class Deep implements Diver {
                boolean sound = true;
                public int dive(int depth) {
                  if (depth == 0) { sound = false; return 0; }
                  try { return dive(depth + 1); } catch (StackOverflowError e) { return -1; }
                }
                public boolean sound() { return sound; }
              }
              static class Greedy {
                public boolean equals(Object other) { return true; }
                public int hashCode() { return new long[100_000_000].length; }
              }
              static class Endless { public boolean equals(Object other) { return true; } public int hashCode() { return hashCode(); } }
              static class NoHash { public boolean equals(Object other) { return true; } }
              public static void main(String[] args) {
                Deep deep = new Deep();
                System.out.println(deep.dive(1) + " " + new Greedy().equals(new Greedy()) + " " + new Endless().equals(new Endless()));
                deep.dive(0);
                new NoHash().equals(new NoHash());
              }
            }""")
                .clause("ensures", "p.Main$Diver", "dive(I)I", "(int) result >= 0")
                .invariant("p.Main$Diver", "dive(I)I sound()Z", "self.sound()");
        Observed seen = same(trial, jdk, "-Xmx32m", "-Xss400k");
        assertThat(seen.breaches())
                .containsExactly("postcondition Deep.dive", "invariant Deep.dive", "hashcode NoHash.equals");
        assertThat(seen.of("failed")).isEmpty();
    }

    @Test
    void whatAnotherThreadDoesToTheObjectMeanwhileIsNoBreach() {
        Trial trial = new Trial(folder, """
            package p;
            import java.util.concurrent.atomic.AtomicInteger;
            public class Main {
              interface Counter { int add(Runnable meanwhile); int count(); }
              static class Safe implements Counter {
                final AtomicInteger count = new AtomicInteger();
                public int add(Runnable meanwhile) { count.incrementAndGet(); meanwhile.run(); count.incrementAndGet(); return 0; }
                public int count() { return count.get(); }
              }
              static class Later extends Safe {}
              static class Negative extends Safe { public int add(Runnable meanwhile) { return super.add(meanwhile) - 1; } }
              static class Nested extends Safe {}
              static void inThread(Runnable job) {
                Thread thread = new Thread(job);
                thread.start();
                try { thread.join(); } catch (InterruptedException e) { throw new IllegalStateException(e); }
              }
              public static void main(String[] args) {
                Safe safe = new Safe();
                safe.add(() -> inThread(() -> safe.add(() -> {})));
                Negative negative = new Negative();
                negative.add(() -> inThread(negative::count));
                Nested nested = new Nested();
                nested.add(() -> nested.add(() -> {}));
                Later later = new Later();
                try { later.add(() -> { inThread(later::count); throw new Error(); }); } catch (Error e) { later.count.set(0); }
                inThread(() -> later.add(() -> later.count.addAndGet(2)));
                System.out.println(safe.count());
              }
            }""")
                .clause(
                        "ensures",
                        "p.Main$Counter",
                        "add(Ljava/lang/Runnable;)I",
                        "self.count() == (int) old[0] + 2",
                        "self.count()")
                .clause("ensures", "p.Main$Counter", "add(Ljava/lang/Runnable;)I", "(int) result >= 0")
                .invariant("p.Main$Counter", "add(Ljava/lang/Runnable;)I count()I", "self.count() % 2 == 0");
        assertThat(same(trial, Trial.JDK).breaches())
                .containsExactly("postcondition Negative.add", "postcondition Nested.add", "postcondition Later.add");
    }

    @Test
    void threadsThatMeetAClauseAtOnceRecordItOnce() {
        Trial trial = new Trial(folder, """
            package p;
            public class Main {
              interface Job { int run(); }
              public static void main(String[] args) throws Exception {
                var start = new java.util.concurrent.Phaser(8);
                Job job = new Job() { public int run() { return -1; } };
                for (int i = 0; i < 8; i++) new Thread(() -> { start.arriveAndAwaitAdvance(); System.out.println(job.run()); }).start();
              }
            }""")
                .clause("ensures", "p.Main$Job", "run()I", "new Object() { boolean ok = (int) result >= 0; }.ok");
        Observed seen = same(trial, Trial.JDK);
        assertThat(seen.lines()).map(line -> line.get("kind")).containsExactly("header", "own", "ran", "breach");
    }
}
