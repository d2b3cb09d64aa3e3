package dev.ifaceaudit.clauses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.pipeline.config.ConfigurationReader;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfiguredClausesTest {
    private static final byte JAVA_8 = 52;
    private static final Classes APP =
            Classes.compile("""
            package com.acme;
            import java.util.*;
            public interface Queue<E extends Comparable<E>> {
                int LIMIT = 1000;
                void add(E item);
                int size();
                List<E> items();
                void skip(int count);
                void skip(long count, String... why);
                <E extends Number> E convert(E other);
                static void make() {}
            }""", """
            package com.acme;
            import java.util.*;
            class Words implements Names {
                final List<String> all = new ArrayList<>();
                public void add(String item) { all.add(item); }
                public int size() { return all.size(); }
                public List<String> items() { return all; }
                public void skip(int count) {}
                public void skip(long count, String... why) {}
                public <E extends Number> E convert(E other) { return other; }
            }""", "package com.acme; interface Names extends Queue<String> {}");

    @TempDir
    Path folder;

    private static String contract(String type, String body) {
        return "contracts:\n  c:\n    applies-to: {subtype-of: " + type + "}\n" + body.indent(4);
    }

    /** The clause is on line 6. */
    private static String onMethod(String type, String method, String kind, String clause) {
        return contract(type, "methods:\n  " + method + ":\n    " + kind + ": '" + clause.replace("'", "''") + "'");
    }

    @SuppressWarnings("unchecked")
    private static Object add(Object queue, String item) {
        try {
            Class<?> type = queue.getClass().getClassLoader().loadClass("com.acme.Queue");
            ((Collection<String>) type.getMethod("items").invoke(queue)).add(item);
            return null;
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void thePlanDescribesEachClause() throws Exception {
        Checks checks = Checks.of(folder, APP, contract("com.acme.Queue", """
                invariants:
                  - self.size() <= 1
                methods:
                  void add(Comparable item):
                    requires: [item != null]
                    ensures:
                      - self.size() == old(self.size()) + 1
                """));

        assertThat(checks.compiled.classes()).containsOnlyKeys("com/acme/Queue$$Clauses");
        assertThat(checks.plan)
                .containsAllEntriesOf(Map.of(
                        "clauses", "3",
                        "clause.0.kind", "invariant",
                        "clause.1.kind", "requires",
                        "clause.1.text", "item != null",
                        "clause.2.kind", "ensures",
                        "clause.2.type", "com.acme.Queue",
                        "clause.2.method", "add",
                        "clause.2.descriptor", "(Ljava/lang/Comparable;)V",
                        "clause.2.olds", "1"))
                .containsEntry(
                        "type.com.acme.Queue.methods",
                        "add(Ljava/lang/Comparable;)V convert(Ljava/lang/Number;)Ljava/lang/Number; items()Ljava/util/List;"
                                + " size()I skip(I)V skip(J[Ljava/lang/String;)V")
                .doesNotContainKey("clause.0.method");
        assertThat(checks.clauses)
                .extracting(clause -> clause.declaredAt().line())
                .containsExactly(5, 8, 10);
        Object queue = checks.make("com.acme.Words");
        assertThat(checks.holds(1, queue, "a")).isTrue();
        assertThat(checks.holds(1, queue, (Object) null)).isFalse();
        assertThat(checks.holds(2, queue, "a")).isFalse();
        assertThat(checks.holdsAround(2, queue, new Object[] {"a"}, self -> add(self, "a")))
                .isTrue();
        assertThat(checks.holds(0, queue)).isTrue();
        add(queue, "b");
        assertThat(checks.holds(0, queue)).isFalse();
    }

    /** Each holds if the call adds its item, and not if it adds another. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Queue @ void add(Comparable x) @ self.items().stream().allMatch(it -> it.compareTo(x) == 0)
            Queue @ void add(_)            @ self.items().contains($1) // a comment
            Queue @ _ add(..)              @ Objects.equals(self.items().get(0), $1) && self.size() < LIMIT
            Queue @ <T extends Comparable<T>> void add(T x) @ self.items().contains(x)
            Names @ void add(String x)     @ self.items().get(0).length() == x.length()
            Names @ void add(Comparable x) @ self.items().get(0).startsWith(old(x.substring(0, 2)))
            Names @ void add(String x)     @ old(List.copyOf(self.items())).stream().allMatch(String::isEmpty) && self.items().contains(x)
            Names @ void add(String x)     @ old(x.length() * LIMIT) == old(4 * LIMIT) && old(x.charAt(0)) == self.items().get(0).charAt(0)
            Names @ void add(String x)     @ self.items().stream().allMatch(result -> result.equals(old(x))) && "old(".length() == 4
            Words @ void add(String x)     @ self.all.contains(x) && old(new Object() { int n = 1; }.n) == 1
            """)
    void aClauseIsTypedJava(String type, String method, String clause) throws Exception {
        Checks checks = Checks.of(folder, APP, onMethod("com.acme." + type, method, "ensures", clause));
        Object[] arguments = {"word"};

        assertThat(checks.holdsAround(0, checks.make("com.acme.Words"), arguments, self -> add(self, "word")))
                .isTrue();
        assertThat(checks.holdsAround(0, checks.make("com.acme.Words"), arguments, self -> add(self, "other")))
                .isFalse();
    }

    @Test
    void resultsAndParametersHaveTheirTypes() throws Exception {
        Checks checks = Checks.of(folder, APP, contract("com.acme.Queue", """
                methods:
                  void skip(long count, String... why):
                    requires: count > why.length
                  Number convert(Number other):
                    ensures: result.intValue() == other.intValue() + self.size()
                  String toString():
                    ensures: '!result.isEmpty()'
                """));
        Object queue = checks.make("com.acme.Words");

        assertThat(checks.holds(0, queue, 1L, new String[0])).isTrue();
        assertThat(checks.holds(0, queue, 1L, new String[1])).isFalse();
        assertThat(checks.holdsAround(1, queue, new Object[] {2}, self -> 2.0)).isTrue();
        assertThat(checks.holdsAround(1, queue, new Object[] {2}, self -> 3)).isFalse();
        assertThat(checks.holdsAround(2, queue, new Object[0], self -> "a")).isTrue();
        assertThat(checks.holdsAround(2, queue, new Object[0], self -> "")).isFalse();
    }

    @Test
    void aTypeOfTheJdkGetsItsChecksInAnotherPackage() throws Exception {
        Checks checks =
                Checks.of(folder, APP, onMethod("java.util.List", "Object get(int i)", "requires", "i < self.size()"));

        assertThat(checks.compiled.classes()).containsOnlyKeys("dev/ifaceaudit/checks/java_util_List$$Clauses");
        assertThat(checks.holds(0, List.of(1), 0)).isTrue();
        assertThat(checks.holds(0, List.of(1), 1)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "'package a;', a."})
    void privateAndInnerTypesHaveClauses(String header, String prefix) throws Exception {
        Classes app = Classes.compile(header + """
                public class Outer<K extends CharSequence> {
                    private interface Hidden { boolean has(Outer<String>.Inner<Integer> inner); }
                    class Inner<V> { K key() { return null; } }
                    static class Yes implements Hidden { public boolean has(Outer<String>.Inner<Integer> i) { return true; } }
                    static class No implements Hidden { public boolean has(Outer<String>.Inner<Integer> i) { return false; } }
                }""");
        Checks checks = Checks.of(
                folder,
                app,
                onMethod(
                        prefix + "Outer.Hidden",
                        "boolean has(_ it)",
                        "requires",
                        "it == null ? self.has(it) : it.key().isBlank()"));

        assertThat(checks.holds(0, checks.make(prefix + "Outer$Yes"), (Object) null))
                .isTrue();
        assertThat(checks.holds(0, checks.make(prefix + "Outer$No"), (Object) null))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"app.jar, BOOT-INF", "app.war, WEB-INF"})
    void nestedLayoutsAreSeen(String name, String root) throws Exception {
        Classes library = APP.only("com.acme.Queue");
        Path file = APP.without("com.acme.Queue")
                .under(root + "/classes")
                .with(root + "/lib/queue.jar", library.toJarBytes())
                .jar(folder.resolve(name));
        Checks checks = new Checks(
                folder, Checks.request(file, contract("com.acme.Names", "invariants: self.size() == 0")), APP);
        Object queue = checks.make("com.acme.Words");

        assertThat(checks.holds(0, queue)).isTrue();
        add(queue, "a");
        assertThat(checks.holds(0, queue)).isFalse();
    }

    @Test
    void checksAreCompiledForTheAuditedJdk() throws Exception {
        byte[] object;
        try (InputStream in = Object.class.getResourceAsStream("Object.class")) {
            object = in.readAllBytes();
        }
        object[7] = JAVA_8;
        Classes.of(Map.of("java/lang/Object.class", object)).jar(folder.resolve("jdk/lib/rt.jar"));
        List<Path> inputs = List.of(APP.jar(folder.resolve("app.jar")));
        ScanRequest onJava8 = new ScanRequest(inputs, List.of(), List.of(), folder.resolve("jdk"), List.of(), 1);
        Function<String, Checks> compile = clause -> new Checks(
                folder,
                onJava8.with(ConfigurationReader.read(contract("com.acme.Names", "invariants: " + clause), "a.yml")),
                APP);
        Checks checks = compile.apply("self.items().stream().allMatch(it -> it.isEmpty())");

        assertThat(checks.compiled.classes().get("com/acme/Names$$Clauses")[7]).isEqualTo(JAVA_8);
        assertThat(checks.holds(0, checks.make("com.acme.Words"))).isTrue();
        assertThatThrownBy(() -> compile.apply("self.toString().isBlank()")).hasMessageContaining("method isBlank()");
    }

    @Test
    void aJavaWithoutJavacScansAndSaysWhyItCannotCompile() throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.se,jdk.unsupported,jdk.zipfs",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ScanThenCompile.class.getName(),
                        APP.jar(folder.resolve("app.jar")).toString(),
                        contract("com.acme.Queue", "invariants: true"))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsSubsequence(
                        "scanned",
                        "UsageException: conf/a.yml:4: clauses are compiled by javac",
                        "set JAVA_HOME to a JDK");
    }

    static final class ScanThenCompile {
        public static void main(String[] arguments) {
            ScanRequest request = Checks.request(Path.of(arguments[0]), arguments[1]);
            Scan.run(request, notice -> {});
            System.out.println("scanned");
            new Checks(Path.of(arguments[0]).getParent(), request, Classes.empty());
        }
    }

    @Test
    void anAbsentSupertypeIsAMistakeOnlyWhereAClauseNeedsIt() throws Exception {
        Path jar = APP.without("com.acme.Names").jar(folder.resolve("app.jar"));
        Function<String, Checks> compile = clause -> new Checks(
                folder, Checks.request(jar, onMethod("com.acme.Words", "void skip(int n)", "requires", clause)), APP);

        assertThat(compile.apply("n > 0").holds(0, null, 0)).isFalse();
        assertThatThrownBy(() -> compile.apply("self.size() > n"))
                .hasMessageContainingAll("conf/a.yml:6: ", "class file for com.acme.Names not found");
    }

    @Test
    void classesNewerThanTheCompilerAreRead() throws Exception {
        byte[] newer = APP.bytes("com.acme.Queue").clone();
        newer[7] = (byte) (Runtime.version().feature() + 50);
        Path file = APP.with("com/acme/Queue.class", newer).jar(folder.resolve("app.jar"));
        Checks checks = new Checks(
                folder, Checks.request(file, contract("com.acme.Queue", "invariants: self.size() == 0")), APP);

        assertThat(checks.holds(0, checks.make("com.acme.Words"))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            void skip(int n) @ requires @ n >                  @ illegal start of expression; a clause is one Java expression
            void skip(int n) @ requires @ n > 0;               @ ')' expected; a clause is one Java expression
            void skip(int n) @ requires @ Objects.equals(n     @ ')' expected; within [ ], YAML ends a value at a comma unless it is in quotes
            void skip(int n) @ requires @ true) || (false      @ it closes a parenthesis that it did not open; a clause is one Java expression
            void skip(int n) @ requires @ true); int b = (1    @ it closes a parenthesis that it did not open; a clause is one Java expression
            void skip(int n) @ requires @ true\\u0029 || (true @ it closes a parenthesis that it did not open; a clause is one Java expression
            void skip(int n) @ requires @ n + 1                @ incompatible types: int cannot be converted to boolean
            void skip(int n) @ requires @ (n = 1) > 0          @ cannot assign a value to final variable n
            void skip(int n) @ requires @ m > 0                @ cannot find symbol: variable m; the method's parameters are n
            void skip(int n) @ requires @ self.sise() > 0      @ cannot find symbol: method sise(); location: variable self of type com.acme.Queue<E>
            void skip(int n) @ requires @ Javac.class != null  @ cannot find symbol: class Javac
            void skip(int n) @ requires @ org.junit.jupiter.api.Test.class != null @ package org.junit.jupiter.api does not exist
            int size()       @ requires @ result > 0           @ result is only for a postcondition (ensures)
            void skip(int n) @ ensures  @ result != null       @ a void method has no result
            int size()       @ requires @ old(self.size()) > 0 @ old(...) is only for a postcondition (ensures)
            int size()       @ ensures  @ old(result) > 0      @ old(...) is evaluated before the call, when there is no 'result' yet
            int size()       @ ensures  @ self.items().stream().allMatch(x -> old(x) == x) @ old(...) is evaluated before the call, when there is no 'x' yet
            int size()       @ ensures  @ old(old(1)) > 0      @ old(...) cannot stand within old(...)
            int size()       @ ensures  @ old(1, 2) > 0        @ old(...) takes one expression
            int size()       @ ensures  @ old(self.sise()) > 0 @ cannot find symbol: method sise(); location: variable self of type com.acme.Queue<E>
            int size()       @ ensures  @ old(self.size())     @ incompatible types: int cannot be converted to boolean
            """)
    void aMistakeInAClauseNamesItsLine(String method, String kind, String clause, String words) {
        assertThatThrownBy(() -> Checks.of(folder, APP, onMethod("com.acme.Queue", method, kind, clause)))
                .isInstanceOf(UsageException.class)
                .hasMessage("conf/a.yml:6: in the clause '" + clause + "': " + words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            int sise()            @ com.acme.Queue has no instance method 'int sise()'; did you mean 'size'?
            long size()           @ com.acme.Queue has no instance method 'long size()'; it has 'int size()'
            void add(Object item) @ com.acme.Queue has no instance method 'void add(Object item)'; it has 'void add(Comparable)'
            void make()           @ com.acme.Queue has no instance method 'void make()'
            void skip(..)         @ 'void skip(..)' fits more than one method of com.acme.Queue: 'void skip(int)', 'void skip(long, String[])'
            new()                 @ only an instance method can have clauses, which 'new()' is not
            int LIMIT             @ only an instance method can have clauses, which 'int LIMIT' is not
            void skip(int self)   @ 'self' is reserved in a clause; give the parameter another name
            void skip(long a, String[] a) @ two parameters are named 'a'
            size()                @ cannot parse 'size()': a method needs a result type, and a constructor is written new(...)
            """)
    void aMistakeInAMethodNamesItsLine(String method, String words) {
        assertThatThrownBy(() -> Checks.of(folder, APP, onMethod("com.acme.Queue", method, "requires", "true")))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("conf/a.yml:5: " + words);
    }

    @Test
    void aMistakeIsLaidToItsOwnClauseAmongMany() {
        String yaml = contract("[com.acme.Words, com.acme.Queue]", "invariants:\n- true\n- self.all != null\n- true");

        assertThatThrownBy(() -> Checks.of(folder, APP, yaml)).hasMessageStartingWith("conf/a.yml:6: ");
    }

    /** The first overflows the stack of javac's parser, and the second that of a later step. */
    @ParameterizedTest
    @CsvSource({"'(', ')'", "'', ' && true'"})
    void aClauseThatJavacGivesUpOnIsAMistake(String before, String after) {
        String deep = before.repeat(30_000) + "true" + after.repeat(30_000);
        String yaml = contract("com.acme.Queue", "invariants:\n- true\n- " + deep + "\n- true");

        assertThatThrownBy(() -> Checks.of(folder, APP, yaml))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("conf/a.yml:6: ")
                .hasMessageEndingWith("it is nested too deeply; move a part of it into a method");
    }

    @Test
    void clausesNeedATypeAndSomeNeedQuotes() {
        assertThatThrownBy(() -> Checks.of(folder, APP, "contracts:\n  c:\n    invariants: [true]"))
                .hasMessage("conf/a.yml:3: 'invariants' needs a type for self; add 'applies-to: {subtype-of: TYPE}'");
        assertThatThrownBy(() -> Checks.of(folder, APP, contract("A", "invariants:\n- a ? b : c")))
                .hasMessageContainingAll("conf/a.yml:5: ", "put quotes around the clause");
        assertThatThrownBy(() -> Checks.of(folder, APP, contract("A", "invariants:\n- !self.isEmpty()")))
                .hasMessageContainingAll("conf/a.yml:5: ", "quotes");
    }

    @Test
    void aContractThatIsOffHasNoClauses() {
        Checks checks = Checks.of(folder, APP, contract("com.acme.Queue", "severity: off\ninvariants: nonsense"));

        assertThat(checks.plan).containsEntry("clauses", "0").doesNotContainKey("clause.0.kind");
    }

    @Test
    void otherSelectorsDoNotNarrowClauses() {
        Checks checks = Checks.of(folder, APP, contract("com.acme.Queue, named: a.*", "invariants: true"));

        assertThat(checks.clauses).hasSize(1);
        assertThat(checks.notices).singleElement().asString().contains("conf/a.yml:2", "do not narrow");
    }

    @Test
    void aScanCompilesNothingAndKnowsThatLambdasHaveNoClass() {
        assertThat(rulesOf(contract("Runnable", "invariants: not Java"))).isEmpty();
        assertThat(rulesOf(contract("Runnable", "class: final"))).containsExactly("unused-contract");
    }

    private List<String> rulesOf(String yaml) {
        Path jar = APP.jar(folder.resolve("app.jar"));
        return Scan.run(Checks.request(jar, yaml), notice -> {}).findings().stream()
                .map(Finding::rule)
                .toList();
    }
}
