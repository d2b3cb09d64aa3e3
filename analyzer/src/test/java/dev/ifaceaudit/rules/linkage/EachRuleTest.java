package dev.ifaceaudit.rules.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.Places;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Each story builds an application against one library and runs it on two others: one that breaks it, and a look-alike
 * that does not. The JVM says which is which, and with what error.
 */
class EachRuleTest {
    /** A library is its public types, split at " | ". */
    private record Story(
            String rule, String types, String main, String built, String breaking, String alike, String message) {}

    private static final List<Story> STORIES = List.of(
            new Story(
                    "unimplemented-method",
                    "class Disk implements Store {}",
                    "Store.use(new Disk());",
                    "interface Store { static void use(Store s) {} }",
                    "interface Store { void flush(boolean all); static void use(Store s) { s.flush(true); } }",
                    "interface Store { default void flush(boolean all) {} static void use(Store s) { s.flush(true); } }",
                    "app.Disk does not implement Store.flush(boolean)"),
            new Story(
                    "unimplemented-method",
                    "",
                    "Job.use(() -> {});",
                    "interface Job { void run(); static void use(Job j) {} }",
                    "interface Job { void run(); void stop(); static void use(Job j) { j.stop(); } }",
                    "interface Job { void run(); String toString(); static void use(Job j) { j.toString(); } }",
                    "a lambda in app.Main.main(String[]) does not implement Job.stop()"),
            new Story(
                    "inaccessible-implementation",
                    "class Disk implements Store { void flush() {} }",
                    "Store.use(new Disk());",
                    "interface Store { static void use(Store s) {} }",
                    "interface Store { void flush(); static void use(Store s) { s.flush(); } }",
                    "interface Store { static void flush() {} static void use(Store s) { flush(); } }",
                    "app.Disk implements Store.flush() with Disk.flush(), which is package-private"),
            new Story(
                    "conflicting-defaults",
                    "class Both implements A, B {}",
                    "new Both().go();",
                    "interface A { default void go() {} } | interface B {}",
                    "interface A { default void go() {} } | interface B { default void go() {} }",
                    "interface A { default void go() {} } | interface B extends A { default void go() {} }",
                    "app.Both inherits the default methods A.go() and B.go() and overrides neither"),
            new Story(
                    "final-method-overridden",
                    "class Sub extends Base { public void go() {} }",
                    "new Sub();",
                    "class Base {}",
                    "class Base { public final void go() {} }",
                    "class Base { final void go() {} }",
                    "app.Sub overrides Base.go(), which is final"),
            new Story(
                    "incompatible-supertype",
                    "class Sub extends Base {}",
                    "new Sub();",
                    "class Base {}",
                    "final class Base {}",
                    "abstract class Base {}",
                    "app.Sub extends lib.Base, which is final"),
            new Story(
                    "incompatible-supertype",
                    "class Sub implements Base {}",
                    "new Sub();",
                    "interface Base {}",
                    "sealed interface Base { record Only() implements Base {} }",
                    "non-sealed interface Base extends Top {} | sealed interface Top permits Base {}",
                    "app.Sub implements lib.Base, which is sealed and does not permit it"),
            new Story(
                    "abstract-super-call",
                    "class Sub extends Base { public void go() { super.go(); } }",
                    "new Sub().go();",
                    "class Base { public void go() {} }",
                    "abstract class Base { public abstract void go(); }",
                    "abstract class Base implements Top {} | interface Top { default void go() {} }",
                    "app.Sub.go() calls Base.go() through super, but it is abstract"),
            new Story(
                    "incompatible-reference",
                    "",
                    "Api.go();",
                    "class Api { public static void go() {} }",
                    "class Api { public void go() {} }",
                    "class Api extends Top {} | class Top { public static void go() {} }",
                    "app.Main.main(String[]) calls Api.go() as static, but it is not"),
            new Story(
                    "incompatible-reference",
                    "",
                    "Api.go();",
                    "class Api { public static void go() {} }",
                    "interface Api { static void go() {} }",
                    "abstract class Api { public static void go() {} }",
                    "app.Main.main(String[]) calls Api.go(), but Api is an interface, not a class"),
            new Story(
                    "missing-method",
                    "",
                    "new Api().size();",
                    "class Api { public int size() { return 0; } }",
                    "class Api { public long size() { return 0; } }",
                    "class Api implements Top {} | interface Top { default int size() { return 0; } }",
                    "app.Main.main(String[]) calls Api.size(), which returns long, not int"),
            new Story(
                    "missing-method",
                    "",
                    "Api.of();",
                    "class Api { public static Api of() { return null; } }",
                    "class Api implements Top {} | interface Top { static Top of() { return null; } }",
                    "class Api extends Top {} | class Top { public static Api of() { return null; } }",
                    "app.Main.main(String[]) calls Api.of(), which does not exist"),
            new Story(
                    "missing-method",
                    "",
                    "Runnable later = Api::go;",
                    "class Api { public static void go() {} }",
                    "class Api {}",
                    "class Api { public static final void go() {} }",
                    "app.Main.main(String[]) refers to Api.go(), which does not exist"),
            new Story(
                    "missing-field",
                    "",
                    "Object name = Api.name;",
                    "class Api { public static String name; }",
                    "class Api {}",
                    "class Api implements Top {} | interface Top { String name = null; }",
                    "app.Main.main(String[]) reads Api.name, which does not exist"),
            new Story(
                    "illegal-access",
                    "class Sub extends Base { void run() { go(); } }",
                    "new Sub().run();",
                    "class Base { public void go() {} }",
                    "class Base { void go() {} }",
                    "class Base { protected void go() {} }",
                    "app.Sub.run() calls Sub.go(), which is package-private"),
            new Story(
                    "illegal-access",
                    "",
                    "new Api().size = 1;",
                    "class Api { public int size; }",
                    "class Api { public final int size = 0; }",
                    "class Api { public volatile int size; }",
                    "app.Main.main(String[]) writes Api.size, which is final"),
            new Story(
                    "abstract-instantiation",
                    "",
                    "new Api();",
                    "class Api {}",
                    "abstract class Api {}",
                    "final class Api {}",
                    "app.Main.main(String[]) instantiates lib.Api, which is abstract"),
            new Story(
                    "not-a-subtype",
                    "",
                    "Base.use(new Part());",
                    "class Part extends Base {} | class Base { public static void use(Base b) {} }",
                    "class Part {} | class Base { public static void use(Base b) {} }",
                    "class Part extends Middle {} | class Middle extends Base {} | class Base { public static void use(Base b) {} }",
                    "lib.Part"),
            new Story(
                    "missing-class",
                    "",
                    "Object type = Gone[].class;",
                    "class Gone {}",
                    "class Other {}",
                    "interface Gone {}",
                    "app.Main.main(String[]) uses lib.Gone, which is missing from its package in lib.jar"),
            new Story(
                    "missing-dependency",
                    "",
                    "Object type = Api.class;",
                    "class Api {}",
                    "",
                    "enum Api {}",
                    "app.Main.main(String[]) uses lib.Api, whose package is not on the class path"));

    @TestFactory
    Stream<DynamicTest> firesWhereTheJvmThrowsAndNowhereElse() {
        return STORIES.stream()
                .map(story -> DynamicTest.dynamicTest(story.rule() + ": " + story.message(), () -> tell(story)));
    }

    @Test
    void eachConcreteHeirOfAHoleHasItsOwnFindingWithSourceAndTarget() {
        Classes app = Classes.compile(List.of(library("interface Store {}")), """
                package app;
                abstract class Base implements lib.Store {}
                class Disk extends Base {}
                class Tape extends Base {}""");
        List<Finding> findings = Audit.of(app, library("interface Store { void flush(boolean all); }"))
                .findings();
        assertThat(findings)
                .map(finding -> Places.byName(finding.subject()))
                .containsExactly(
                        Places.of("app.Disk", null, null, "app.jar", "app/Base.java", 3)
                                .asDeclaration(),
                        Places.of("app.Tape", null, null, "app.jar", "app/Base.java", 4)
                                .asDeclaration());
        assertThat(findings)
                .map(finding -> Places.byName(finding.target()))
                .containsOnly(Places.of("lib.Store", "flush", "(Z)V", "lib.jar", null, null));
    }

    @Test
    void missingSupertypeIsReportedAndWhatDependsOnItIsCountedNotGuessed() {
        Classes app = Classes.compile(
                List.of(library("class Servlet implements Runnable { public void run() {} public void log() {} }")),
                "package app; class Page extends lib.Servlet implements Runnable { void go() { log(); } }");
        assertThat(Audit.of(app).verdicts()).containsOnly("warning missing-dependency app.Page");
        assertThat(Audit.of(app).report().coverage()).isEqualTo(new Coverage(1, 0, 1, 2, List.of()));
    }

    @Test
    void signaturePolymorphicCallsAreQuiet() {
        Classes app = Classes.compile("""
                class Main {
                    int call(java.lang.invoke.MethodHandle method, java.lang.invoke.VarHandle field) throws Throwable {
                        return (int) method.invokeExact("a", 1L) + (int) field.get(this);
                    }
                }""");
        assertThat(Audit.of(app).findings()).isEmpty();
    }

    private static void tell(Story story) {
        Classes app = Classes.compile(
                List.of(library(story.built())),
                "package app; import lib.*; public class Main { public static void main(String[] args) { "
                        + story.main() + " } } " + story.types());
        Audit broken = Audit.of(app, library(story.breaking()));
        Finding finding = broken.only();
        assertThat(finding.rule()).isEqualTo(story.rule());
        assertThat(finding.jvmError()).isEqualTo(broken.run("app.Main"));
        assertThat(finding.severity())
                .isEqualTo(Rule.byId(story.rule()).orElseThrow().defaultSeverity());
        assertThat(finding.message()).contains(story.message());
        assertThat(finding.explanation().advice()).isNotEmpty();

        Audit sound = Audit.of(app, library(story.alike()));
        assertThat(sound.run("app.Main")).isEqualTo(Jvm.OK);
        assertThat(sound.findings()).isEmpty();
    }

    private static Classes library(String types) {
        return types.isEmpty()
                ? Classes.empty()
                : Classes.compile(Stream.of(types.split(" \\| "))
                        .map(type -> "package lib; public " + type)
                        .toArray(String[]::new));
    }
}
