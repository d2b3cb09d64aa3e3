package dev.ifaceaudit.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Corners that the generated worlds brought to light, each told in Java and confirmed by the running JVM. */
class HotSpotCornersTest {
    private static final String OPEN_BASE =
            "package lib; public class Base { public Base() {} public Base(int size) {} public void close() {} }";

    @Test
    void referenceToAMethodThatBecameProtectedNeedsAReceiverOfTheSubclass() {
        Classes before = Classes.compile(OPEN_BASE);
        Classes after = Classes.compile(OPEN_BASE.replace("public void", "protected void"));

        assertBoth(
                subclass(before, "Runnable r = new lib.Base()::close;"),
                after,
                Rule.ILLEGAL_ACCESS,
                "BootstrapMethodError");
        assertSound(subclass(before, "java.util.function.Consumer<Main> c = Main::close;"), after);
    }

    @Test
    void referenceToAConstructorThatBecameProtectedIsRefusedEvenToASubclass() {
        Classes before = Classes.compile(OPEN_BASE);
        Classes after = Classes.compile(OPEN_BASE.replace("public Base()", "protected Base()"));

        assertBoth(subclass(before, "Runnable r = lib.Base::new;"), after, Rule.ILLEGAL_ACCESS, "IllegalAccessError");
        assertSound(subclass(before, "new Main();"), after);
    }

    @Test
    void referenceWhoseArgumentDroppedAnInterfaceFailsAtOnce() {
        String sink = "package lib; public interface Sink { static void take(Sink sink) {} }";
        Classes before = Classes.compile(sink, "package lib; public class Base implements Sink {}");
        Classes after = Classes.compile(sink, "package lib; public class Base {}");
        Classes app = subclass(before, "java.util.function.Consumer<lib.Base> c = lib.Sink::take;");

        assertBoth(app, after, Rule.NOT_A_SUBTYPE, "BootstrapMethodError");
        assertSound(app, before);
    }

    @Test
    void aLostConstructorIsAnAccessErrorIfTheSuperclassHidesOneLikeIt() {
        Classes app = subclass(Classes.compile(OPEN_BASE), "new lib.Base(1);");
        String base = "package lib; public class Base extends Root {}";
        String root = "package lib; public class Root { Root() {} %s Root(int size) {} }";

        assertBoth(app, Classes.compile(base, root.formatted("private")), Rule.ILLEGAL_ACCESS, "IllegalAccessError");
        assertBoth(app, Classes.compile(base, root.formatted("public")), Rule.MISSING_METHOD, "NoSuchMethodError");
    }

    @Test
    void theVerifierObjectsToAProtectedFieldBeforeAnyoneSeesThatItIsFinal() {
        Classes app = subclass(
                Classes.compile("package lib; public class Base { public int size; }"), "new lib.Base().size = 1;");
        Classes after = Classes.compile("package lib; public class Base { protected final int size = 0; }");

        assertBoth(app, after, Rule.ILLEGAL_ACCESS, "VerifyError");
    }

    @Test
    void aRecordMayHaveAComponentWhoseClassBecameHidden() {
        Classes app = Classes.compile(
                List.of(Classes.compile(OPEN_BASE)),
                "package app; public record Main(lib.Base base) { public static void main(String[] a) { new Main(null).toString(); } }");

        assertSound(app, Classes.compile(OPEN_BASE.replace("public class", "class")));
    }

    @Test
    void aHandlerOfSeveralClassesNeedsTheSuperclassThatTheyShared() {
        String root = "package lib; public class Root extends RuntimeException {}";
        String first = "package lib; public class First extends Root {}";
        String second = "package lib; public class Second extends Root {}";
        Classes before = Classes.compile(OPEN_BASE, root, first, second);
        Classes after = Classes.compile(OPEN_BASE, root, first, second.replace("Root", "RuntimeException"));
        Classes app = subclass(before, "try { new Main(); } catch (lib.First | lib.Second e) { return; }");

        assertBoth(app, after, Rule.NOT_A_SUBTYPE, "VerifyError");
        assertSound(app, before);
    }

    @Test
    void aLostInterfaceWithoutMethodsHurtsNobody() {
        String sink =
                "package lib; public class Sink { public static void mark(Cloneable c) {} public static void run(Runnable r) { r.run(); } }";
        String job = "package lib; public class Job %s { public void run() {} }";
        Classes before = Classes.compile(OPEN_BASE, sink, job.formatted("implements Cloneable, Runnable"));
        Classes after = Classes.compile(OPEN_BASE, sink, job.formatted(""));

        assertSound(subclass(before, "lib.Sink.mark(new lib.Job());"), after);
        assertBoth(
                subclass(before, "lib.Sink.run(new lib.Job());"),
                after,
                Rule.NOT_A_SUBTYPE,
                "IncompatibleClassChangeError");
    }

    @Test
    void aVariableThatOnlyAHandlerSeesIsHeldToItsDeclaredType() {
        Classes before = Classes.compile(OPEN_BASE, "package lib; public class Sub extends Base {}");
        Classes after = Classes.compile(OPEN_BASE, "package lib; public class Sub {}");
        Classes app = subclass(
                before, "lib.Base b = new lib.Sub(); try { throw new Error(); } catch (Error e) { b.close(); }");

        assertBoth(app, after, Rule.NOT_A_SUBTYPE, "VerifyError");
        assertSound(app, before);
    }

    @Test
    void eachMethodOfAClassAnswersForItsOwnReceivers() {
        String base = "package lib; public class Base { %s int size; }";
        String main = """
                package app;
                public class Main extends lib.Base {
                    int read(int times) { return %s.size; }
                    int read() { return super.size; }
                    int read(long times) { return %<s.size; }
                    public static void main(String[] a) {}
                }""";
        List<Classes> before = List.of(Classes.compile(base.formatted("public")));
        Classes after = Classes.compile(base.formatted("protected"));
        Classes app = Classes.compile(before, main.formatted("new lib.Base()"));

        assertThat(Jvm.run("app.Main", app, after)).isEqualTo("VerifyError");
        assertThat(Audit.of(app, after).findings())
                .extracting(Finding::rule, finding -> finding.subject().descriptor())
                .containsExactly(tuple("illegal-access", "(I)I"), tuple("illegal-access", "(J)I"));
        assertSound(Classes.compile(before, main.formatted("super")), after);
    }

    @Test
    void aSuperCallStepsOverAStaticMethodOntoAnAbstractOne() {
        Classes empty = Classes.compile("package lib; public class Root {}");
        Classes base = Classes.compile(
                List.of(empty), "package lib; public abstract class Base extends Root { static void close() {} }");
        Classes app = namingRootInSuperCalls(Classes.compile(List.of(Classes.compile(OPEN_BASE)), """
                package app;
                public class Main extends lib.Base {
                    public void close() { super.close(); }
                    public static void main(String[] a) { new Main().close(); }
                }"""));
        String root = "package lib; public abstract class Root { public %s }";

        assertBoth(
                app,
                base.plus(Classes.compile(root.formatted("abstract void close();"))),
                Rule.ABSTRACT_SUPER_CALL,
                "AbstractMethodError");
        assertSound(app, base.plus(Classes.compile(root.formatted("void close() {}"))));
    }

    /** javac names the direct superclass in a super call, but the JVM lets a compiler name any. */
    private static Classes namingRootInSuperCalls(Classes app) {
        ClassNode main = new ClassNode();
        new ClassReader(app.bytes("app.Main")).accept(main, 0);
        main.methods.forEach(method -> method.instructions.forEach(instruction -> {
            if (instruction instanceof MethodInsnNode call
                    && call.owner.equals("lib/Base")
                    && call.name.equals("close")) {
                call.owner = "lib/Root";
            }
        }));
        ClassWriter writer = new ClassWriter(0);
        main.accept(writer);
        return app.with("app/Main.class", writer.toByteArray());
    }

    private static Classes subclass(Classes library, String statement) {
        String source =
                "package app; public class Main extends lib.Base { public static void main(String[] a) { %s } }";
        return Classes.compile(List.of(library), source.formatted(statement));
    }

    private static void assertBoth(Classes app, Classes library, Rule rule, String error) {
        assertThat(Jvm.run("app.Main", app, library)).isEqualTo(error);
        assertThat(Audit.of(app, library).findings())
                .extracting(Finding::rule, Finding::jvmError)
                .containsExactly(tuple(rule.id(), error));
    }

    private static void assertSound(Classes app, Classes library) {
        assertThat(Jvm.run("app.Main", app, library)).isEqualTo(Jvm.OK);
        assertThat(Audit.of(app, library).findings()).isEmpty();
    }
}
