package dev.ifaceaudit.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Corners that the generated worlds brought to light, each told in Java and confirmed by the running JVM. */
class HotSpotCornersTest {
    private static final String OPEN_BASE =
            "package lib; public class Base { public Base() {} public Base(int size) {} public void close() {} }";

    @TempDir
    Path dir;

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

    private static Classes subclass(Classes library, String statement) {
        String source =
                "package app; public class Main extends lib.Base { public static void main(String[] a) { %s } }";
        return Classes.compile(List.of(library), source.formatted(statement));
    }

    private void assertBoth(Classes app, Classes library, Rule rule, String error) {
        assertThat(Jvm.run("app.Main", app, library)).isEqualTo(error);
        assertThat(scan(app, library))
                .extracting(Finding::rule, Finding::jvmError)
                .containsExactly(tuple(rule.id(), error));
    }

    private void assertSound(Classes app, Classes library) {
        assertThat(Jvm.run("app.Main", app, library)).isEqualTo(Jvm.OK);
        assertThat(scan(app, library)).isEmpty();
    }

    private List<Finding> scan(Classes app, Classes library) {
        List<Path> inputs = List.of(app.jar(dir.resolve("app.jar")));
        List<Path> classPath = List.of(library.jar(dir.resolve("lib.jar")));
        return Scan.run(new ScanRequest(inputs, classPath, List.of(), null, List.of(), 1), notice -> {})
                .findings();
    }
}
