package dev.ifaceaudit.rules.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;

class SignatureRulesTest {
    @Test
    void swappedNamesOfOneTypeFireAndOtherNamesDoNot() {
        Story story = Story.of("""
                interface Mover { void move(String from, long at, String to); void mixed(String a, int b); }
                class Swapped implements Mover { public void move(String to, long at, String from) {} public void mixed(String b, int a) {} }
                class Renamed implements Mover { public void move(String to, long at, String target) {} public void mixed(String a, int b) {} }""");

        assertThat(story.subjects(Rule.SWAPPED_PARAMETERS)).containsExactly("Swapped.move");
    }

    @Test
    void namesComeFromTheLocalVariableTableWhereThereIsABody() {
        Classes classes = Classes.compile("""
                abstract class Mover { void move(String from, String to) {} abstract void copy(String from, String to); }
                class Fast extends Mover { void move(String to, String from) {} void copy(String to, String from) {} }""");

        assertThat(Audit.of(classes).report().findings())
                .extracting(finding -> finding.subject().member())
                .containsExactly("move");
    }

    @Test
    void aCheckedExceptionMustBeAllowed() {
        Story story = Story.against(
                        Story.library(
                                "interface Store { void a() throws Exception; void b() throws Exception; void c() throws Exception; }"),
                        """
                class Disk implements Store {
                    public void a() throws IOException {}
                    public void b() throws FileNotFoundException {}
                    public void c() throws IllegalStateException, AssertionError {}
                }
                interface Task<X extends Exception> { void run() throws X; }
                class Read implements Task<IOException> { public void run() throws IOException {} }""")
                .runningWith("interface Store { void a(); void b() throws IOException; void c(); }");

        assertThat(story.subjects(Rule.UNDECLARED_EXCEPTION)).containsExactly("Disk.a");
    }

    @Test
    void genericSignaturesMustAgreeAfterSubstitution() {
        Classes library = Story.library("""
                interface Store<T> { void add(List<String> a); List<String> all(); void raw(List<String> a); Collection<? extends T> some();
                    void typed(List<T> a); <U> U pick(List<U> a); void nowRaw(List<String> a); }""");
        Story story = Story.against(library, """
                class Disk implements Store<Number> {
                    public void add(List<String> a) {}
                    public List<String> all() { return null; }
                    public void raw(List a) {}
                    public List<Integer> some() { return null; }
                    public void typed(List<Number> a) {}
                    public <V> V pick(List<V> a) { return null; }
                    public void nowRaw(List<String> a) {}
                }""").runningWith("""
                interface Store<T> { void add(List<T> a); List<File> all(); void raw(List<File> a); Collection<? extends T> some();
                    void typed(List<T> a); <U> U pick(List<U> a); void nowRaw(List a); }""");

        assertThat(story.findings(Rule.GENERIC_MISMATCH))
                .extracting(Finding::message)
                .containsExactly(
                        "Disk.add(List) takes java.util.List<java.lang.String> where Store.add(List) takes java.util.List<java.lang.Number>",
                        "Disk.all() returns java.util.List<java.lang.String> where Store.all() returns java.util.List<java.io.File>");
    }

    @Test
    void kotlinsWildcardsAreNoMismatchButUnrelatedClassesAre() {
        Classes library = Story.library(
                "package kotlin; public @interface Metadata {}",
                "interface Store { void a(List<? extends Number> a); void b(List<? extends Number> a); }");
        Story story = Story.against(library, """
                @kotlin.Metadata class Disk implements Store { public void a(List<? extends Number> a) {} public void b(List<? extends Number> a) {} }""")
                .runningWith("interface Store { void a(List<Number> a); void b(List<File> a); }");

        assertThat(story.subjects(Rule.GENERIC_MISMATCH)).containsExactly("Disk.b");
    }

    @Test
    void swappedNamesNeedOneGenericType() {
        Story story = Story.of("""
                class Table<K, V> { void put(K key, V value) {} void fill(List<K> keys, List<V> values) {} }
                class Inverse<K, V> extends Table<V, K> { void put(V value, K key) {} }
                class Counts extends Table<String, Integer> { void fill(List<String> values, List<Integer> keys) {} }
                class Words extends Table<String, String> { void fill(List<String> values, List<String> keys) {} }""");

        assertThat(story.subjects(Rule.SWAPPED_PARAMETERS)).containsExactly("Words.fill");
    }
}
