package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code diff --used-by}: one library breaks in many ways, and a JVM says which consumer meets a break. */
class UsedByTest {
    private static final Classes OLD = Classes.compile("""
            package api;
            public class L {
              public static class Store {
                public int size; public int limit;
                public Store() {} public Store(int size) {}
                public void flush() {} public void keep() {} public void seal() {} public void hide() {}
                public void share() {} public void read() {} protected void hook() {}
              }
              public static class Disk extends Store {}
              public interface Task { void run(); static void drive(Task task) { task.run(); } }
              public interface Source { Object get(); static void drive(Source source) { source.get(); } }
              public static class Gone {}
              public static class Job implements Runnable { public void run() {} }
              public static class Open implements Cloneable { public static void copy(Cloneable value) {} }
              public static class Shape {}
              public static class Square extends Shape { public static void draw(Shape shape) {} }
              public static class Kind { public static void make() {} }
              public abstract static class Stream { public void end() {} }
              public interface Sink { default void end() {} }
            }""", "package api.extra; public class Tool {}");
    private static final Classes NEW = Classes.compile("""
            package api;
            public class L {
              public static class Store {
                public final int limit = Integer.parseInt("1");
                public Store() {}
                public void keep() {} public final void seal() {} void hide() {}
                public static void share() {} public void read() throws Exception {} public void hook() {}
              }
              public static class Disk extends Store {}
              public interface Task { void run(); void stop(); static void drive(Task task) { task.stop(); } }
              public interface Source { String get(); static void drive(Source source) { source.get(); } }
              public static final class Open { public static void copy(Cloneable value) {} }
              public static class Job { public void run() {} }
              public abstract static class Shape {}
              public static class Square { public static void draw(Shape shape) {} }
              public interface Kind { static void make() {} }
              public abstract static class Stream { public abstract void end(); }
              public interface Sink { void end(); }
            }""");

    @TempDir
    static Path folder;

    private static Path before;
    private static Path after;

    @BeforeAll
    static void buildJars() {
        before = OLD.jar(folder.resolve("lib-1.jar"));
        after = NEW.jar(folder.resolve("lib-2.jar"));
    }

    private static String source(String statements) {
        return "package buyer; import api.L.*;\npublic class Main { public static void main(String[] args) {\n"
                + statements + "\n} }";
    }

    private static Classes consumer(String statements) {
        return Classes.compile(List.of(OLD), source(statements));
    }

    private static Run diff(Classes consumer, Object... options) {
        Path app = consumer.jar(folder.resolve("app.jar"));
        return Run.of(Stream.concat(Stream.of("diff", before, after, "--used-by", app), Stream.of(options))
                .toArray());
    }

    /** Each place as "kind outcome line". */
    private static List<String> uses(Run run) {
        List<String> uses = new ArrayList<>();
        for (JsonNode change : run.json().get("changes")) {
            for (JsonNode use : change.get("usedBy")) {
                String outcome = use.path("jvmError").asText("source");
                uses.add(change.get("change").asText() + " " + outcome + " " + use.get("line"));
            }
        }
        return uses;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method-removed         | new Store().flush();
            method-removed         | new Disk().flush();
            method-removed         | class Own extends Disk {} new Own().flush();
            method-removed         | Runnable flush = new Store()::flush;
            constructor-removed    | new Store(1);
            field-removed          | class Own extends Store {} new Own().size++;
            field-now-final        | new Store().limit = 2;
            member-less-accessible | new Store().hide();
            member-static-changed  | new Store().share();
            method-now-final       | new Disk() { public void seal() {} };
            abstract-method-added  | Task.drive(new Task() { public void run() {} });
            method-now-abstract    | new Stream() { public void end() { super.end(); } }.end();
            method-now-abstract    | class Own implements Sink { public void end() { Sink.super.end(); } } new Own().end();
            abstract-method-added  | Task.drive(() -> {});
            return-type-changed    | Source.drive(new Source() { public Object get() { return 1; } });
            type-removed           | new Gone();
            type-removed           | new api.extra.Tool();
            type-now-final         | new Open() {};
            type-now-abstract      | new Shape();
            type-kind-changed      | Kind.make();
            supertype-removed      | Runnable job = new Job(); job.run();
            supertype-removed      | Square.draw(new Square());
            """)
    void aBreakThatTheJvmMeetsGatesWithItsPlace(String kind, String statements) {
        Classes consumer = consumer(statements);
        assertThat(Jvm.run("buyer.Main", consumer, OLD)).isEqualTo(Jvm.OK);
        String thrown = Jvm.run("buyer.Main", consumer, NEW);

        Run run = diff(consumer, "-f", "json");

        assertThat(run.status()).isOne();
        assertThat(uses(run)).containsOnly(kind + " " + thrown + " 3");
        assertThat(run.json().get("findings").findValuesAsText("severity")).doesNotContain("error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new Disk().keep();
            int limit = new Store().limit;
            new Store().seal();
            new Disk() { public void keep() {} };
            Task.drive(new Task() { public void run() {} public void stop() {} });
            new Open(); new Shape() {}; new Square();
            class Own { void flush() {} } new Own().flush();
            try { new Store().flush(); } catch (NoSuchMethodError e) { return; }
            new Stream() { public void end() {} }.end();
            new Stream() { public void end() { try { super.end(); } catch (AbstractMethodError e) { return; } } }.end();
            """)
    void aConsumerThatStillRunsIsGreen(String statements) {
        Classes consumer = consumer(statements);
        assertThat(Jvm.run("buyer.Main", consumer, NEW)).isEqualTo(Jvm.OK);

        Run run = diff(consumer, "-f", "json", "--fail-on", "warning");

        assertThat(uses(run)).isEmpty();
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            throws-changed         | new Disk().read();
            supertype-removed      | Open.copy(new Open());
            method-more-accessible | new Disk() { protected void hook() {} };
            """)
    void aBreakOfSourceAloneIsAWarning(String kind, String statements) {
        Classes consumer = consumer(statements);
        assertThat(Jvm.run("buyer.Main", consumer, NEW)).isEqualTo(Jvm.OK);
        assertThatIllegalArgumentException().isThrownBy(() -> Classes.compile(List.of(NEW), source(statements)));

        assertThat(uses(diff(consumer, "-f", "json"))).containsExactly(kind + " source 3");
        assertThat(diff(consumer).status()).isZero();
        assertThat(diff(consumer, "--fail-on", "warning").status()).isOne();
    }

    @Test
    void theConsumersOwnCopyOfTheLibraryHidesNothing() {
        Classes app = consumer("new Gone(); new Store().flush();");
        Classes war = app.under("WEB-INF/classes").with("WEB-INF/lib/lib-1.jar", OLD.toJarBytes());
        for (Classes packaged : List.of(war, app.plus(OLD), app.withManifest("Class-Path: lib-1.jar"))) {
            assertThat(uses(diff(packaged, "-f", "json")))
                    .containsExactlyInAnyOrder(
                            "type-removed NoClassDefFoundError 3", "method-removed NoSuchMethodError 3");
        }
    }

    @Test
    void aBreakOfJavaSourcesSparesAConsumerInKotlin() {
        Classes kotlin = Classes.compile("package kotlin; public @interface Metadata {}");
        Path old = Classes.compile("package api; public class Door { public void open() {} }")
                .jar(folder.resolve("door-1.jar"));
        Classes throwing = Classes.compile("package api; public class Door { public void open() throws Exception {} }");
        Path now = throwing.jar(folder.resolve("door-2.jar"));
        String source = "package app; %s class Hall { void enter() throws Exception { new api.Door().open(); } }";
        Path inJava = Classes.compile(List.of(throwing), source.formatted("")).jar(folder.resolve("java.jar"));
        Path inKotlin = Classes.compile(List.of(throwing, kotlin), source.formatted("@kotlin.Metadata"))
                .jar(folder.resolve("kotlin.jar"));

        assertThat(uses(Run.of("diff", old, now, "--used-by", inJava, "-f", "json")))
                .containsExactly("throws-changed source 1");
        assertThat(uses(Run.of("diff", old, now, "--used-by", inKotlin, "-f", "json")))
                .isEmpty();
    }

    @Test
    void aUseOfAnExcludedPackageStillGates() throws IOException {
        Path config = Files.writeString(folder.resolve("c.yml"), "own: app.**\napi: {exclude-packages: api.extra}");
        Run run = diff(consumer("new api.extra.Tool();"), "--config", config);
        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.out()).contains("error[missing-dependency]", "api.extra.Tool");
    }

    @Test
    void aBaselineAcceptsOnlyTheBreaksThatWereMet() {
        Path accepted = folder.resolve("accepted.json");
        Classes flushes = consumer("new Store().flush();");
        diff(flushes, "-f", "json", "-o", accepted);
        assertThat(diff(flushes, "--baseline", accepted).status()).isZero();
        assertThat(diff(consumer("new Gone();"), "--baseline", accepted).status())
                .isOne();
    }

    @Test
    void aBreakThatWasAcceptedAsAWarningGatesAsAnError() {
        Path accepted = folder.resolve("overrides.json");
        assertThat(diff(consumer("new Store() { @Override public void flush() {} };"), "-f", "json", "-o", accepted)
                        .status())
                .isZero();
        assertThat(diff(consumer("new Store().flush();"), "--baseline", accepted)
                        .status())
                .isOne();
    }

    @Test
    void saysWhatAMissingLibraryOfTheConsumerLeftUnchecked() {
        Classes web = Classes.compile("package web; public class Page {}");
        assertThat(diff(Classes.compile(List.of(web), "package buyer; class Home extends web.Page {}"))
                        .out())
                .contains("Partly unchecked: 1 class of the consumer");
    }

    @Test
    void textAndSarifPointIntoEachConsumer() {
        Path second = Classes.compile(List.of(OLD), "package tool; class Job { int n = new api.L.Store().size; }")
                .jar(folder.resolve("tool.jar"));
        Classes first = consumer("new Store().flush();");
        assertThat(diff(first, "--used-by", second).out())
                .contains("at buyer/Main.java:3", "at tool/Job.java:1", "2 of ", "app.jar fails", "tool.jar fails")
                .doesNotContain("Gone");
        assertThat(diff(first, "-f", "sarif").json().findValuesAsText("fullyQualifiedName"))
                .singleElement()
                .asString()
                .startsWith("buyer.Main.");
    }
}
