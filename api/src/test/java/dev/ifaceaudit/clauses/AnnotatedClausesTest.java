package dev.ifaceaudit.clauses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotatedClausesTest {
    private static final String COUNTER = """
            @Invariant("self.get() >= 0")
            public interface Counter {
                int get();
                void add(String step);

                @Requires({
                    "step > 0",
                    "!labels.containsKey(\\"a\\")"})
                @Ensures("result == old(self.get()) + step")
                int add(final int step, Map<String, int[]> labels);
            }""";
    private static final String FIXED = """
            abstract class Fixed implements Counter {
                public void add(String step) {}
                public int add(int step, Map<String, int[]> labels) { return 0; }
                static class One extends Fixed { public int get() { return 1; } }
                static class Minus extends Fixed { public int get() { return -1; } }
            }""";

    @TempDir
    Path folder;

    private void write(String name, String source) throws IOException {
        Files.createDirectories(folder.resolve(".git"));
        Files.writeString(
                Files.createDirectories(folder.resolve("src/main/java/a")).resolve(name), source);
    }

    @Test
    void namesComeFromTheClassFile() throws Exception {
        Checks checks = Checks.of(folder, Libraries.compile(List.of("-parameters"), COUNTER, FIXED), "");
        Object one = checks.make("a.Fixed$One");
        Object[] arguments = {2, null};

        assertThat(checks.clauses)
                .extracting(clause -> clause.kind().toString())
                .containsExactly("invariant", "requires", "requires", "ensures");
        assertThat(checks.holds(0, one)).isTrue();
        assertThat(checks.holds(0, checks.make("a.Fixed$Minus"))).isFalse();
        assertThat(checks.holds(1, one, 1, null)).isTrue();
        assertThat(checks.holds(1, one, 0, null)).isFalse();
        assertThat(checks.holdsAround(3, one, arguments, self -> 3)).isTrue();
        assertThat(checks.holdsAround(3, one, arguments, self -> 4)).isFalse();
    }

    @Test
    void namesAndLinesComeFromTheSource() throws Exception {
        write("Counter.java", Libraries.source(COUNTER));
        Checks checks = Checks.of(folder, Libraries.compile(List.of(), COUNTER), "");

        assertThat(checks.clauses.get(1).parameterNames()).containsExactly("step", "labels");
        assertThat(checks.clauses)
                .extracting(clause -> clause.declaredAt().line())
                .containsExactly(2, 8, 9, 10);
        assertThat(checks.holds(1, null, 1, null)).isTrue();
        assertThat(checks.holds(1, null, 0, null)).isFalse();
    }

    @Test
    void kotlinWritesANameBeforeItsType() throws Exception {
        write(
                "Sink.kt",
                "package a\ninterface Sink {\n @Requires(\"n > 0\")\n fun put(n: Int = 1, vararg more: (Int) -> Unit)\n}");
        Classes app = Libraries.compile(
                List.of("-g:none"), "interface Sink { @Requires(\"n > 0\") void put(int a, Object[] b); }");

        assertThat(Checks.of(folder, app, "").clauses).singleElement().satisfies(clause -> {
            assertThat(clause.parameterNames()).containsExactly("n", "more");
            assertThat(clause.place()).isEqualTo("src/main/java/a/Sink.kt:3");
        });
    }

    @Test
    void aMistakeNamesTheLineOfItsString() throws Exception {
        String wrong = COUNTER.replace("containsKey", "hasKey");
        write("Counter.java", Libraries.source(wrong));

        assertThatThrownBy(() -> Checks.of(folder, Libraries.compile(List.of(), wrong), ""))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith(
                        "src/main/java/a/Counter.java:9: in the clause '!labels.hasKey(\"a\")': cannot find symbol");
    }

    @Test
    void withoutNamesTheMessageSaysWhatToDo() {
        assertThatThrownBy(() -> Checks.of(folder, Libraries.compile(List.of(), COUNTER), ""))
                .hasMessageStartingWith("a/Counter.java (a.Counter.add): in the clause 'step > 0'")
                .hasMessageContainingAll("$1, $2", "-parameters");
    }

    @Test
    void namesakesBridgesAndStaticMethodsGiveNoClause() {
        Checks checks = Checks.of(folder, Libraries.compile(List.of(), """
                class Box implements Comparable<Box> {
                    @other.Requires("property") void configure() {}
                    @Requires("$1 != null") public int compareTo(Box other) { return 0; }
                    @Requires("true") static void make() {}
                }"""), "");

        assertThat(checks.clauses).extracting(ValueClause::descriptor).containsExactly("(La/Box;)I");
        assertThat(checks.notices).singleElement().asString().contains("a.Box.make()", "static or private");
    }

    @Test
    void aLibrarysClausesCountUnlessTheyDoNotCompile() throws Exception {
        Classes all = Libraries.compile(List.of(), COUNTER, FIXED);
        Path library = all.only("a.Counter").jar(folder.resolve("lib.jar"));
        Checks checks = new Checks(
                folder, Checks.request(all.without("a.Counter").jar(folder.resolve("app.jar")), "", library), all);

        assertThat(checks.texts()).containsExactly("self.get() >= 0");
        assertThat(checks.holds(0, checks.make("a.Fixed$Minus"))).isFalse();
        assertThat(checks.notices)
                .hasSize(3)
                .allMatch(notice -> notice.startsWith("a library's clause is not checked"));
    }
}
