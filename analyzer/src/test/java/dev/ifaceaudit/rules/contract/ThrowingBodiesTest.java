package dev.ifaceaudit.rules.contract;

import static dev.ifaceaudit.findings.Rule.PLACEHOLDER_NOT_OVERRIDDEN;
import static dev.ifaceaudit.findings.Rule.STUB_IMPLEMENTATION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThrowingBodiesTest {
    @Test
    void aStubIsANoteUnlessItSaysThatItIsUnfinished() {
        Story story = Story.of("""
                interface Store<T> { void plain(); void built(T key); void todo(); void yet(); void typed(); void eclipse(); }
                class NotImplementedError extends Error {}
                class Disk implements Store<String> {
                    public void plain() { throw new UnsupportedOperationException(); }
                    public void built(String key) { throw new UnsupportedOperationException("no " + key + getClass().getName()); }
                    public void todo() { throw new IllegalStateException("TODO"); }
                    public void yet() { throw new UnsupportedOperationException("Not supported yet."); }
                    public void typed() { throw new NotImplementedError(); }
                    public void eclipse() { throw new Error("Unresolved compilation problem: x"); }
                }""");

        assertThat(story.findings(STUB_IMPLEMENTATION))
                .allSatisfy(finding -> assertThat(finding.jvmError()).isNull())
                .allSatisfy(finding -> assertThat(finding.target().className()).isEqualTo("Store"))
                .extracting(finding ->
                        finding.subject().member() + " " + finding.severity().id())
                .containsExactlyInAnyOrder(
                        "plain note", "built note", "todo warning", "yet warning", "typed warning", "eclipse warning");
    }

    @Test
    void scalasTripleQuestionMarkAndKotlinsTodoAreUnfinished() {
        Classes runtimes = Story.library(
                "package scala; public class Predef { public static Error $qmark$qmark$qmark() { return null; } }",
                "package kotlin; public class NotImplementedError extends Error {}",
                "package kotlin.jvm.internal; public class Intrinsics { public static void checkNotNullParameter(Object o, String s) {} }");
        Story story = Story.against(runtimes, """
                class A implements Runnable { public void run() { throw scala.Predef.$qmark$qmark$qmark(); } }
                class B implements Comparable<B> { public int compareTo(B b) {
                    kotlin.jvm.internal.Intrinsics.checkNotNullParameter(b, "b"); throw new kotlin.NotImplementedError(); } }""");

        assertThat(story.findings(STUB_IMPLEMENTATION))
                .extracting(Finding::severity)
                .containsExactly(Severity.WARNING, Severity.WARNING);
    }

    @Test
    void deliberateAndPartialThrowsAreNoStubs() {
        Story story = Story.of("""
                @interface DoNotCall {}
                interface Store { void old(); void banned(); void sometimes(int n); void logs(); void closed(); default void extra() {} }
                class Disk implements Store {
                    @Deprecated public void old() { throw new UnsupportedOperationException(); }
                    @DoNotCall public void banned() { throw new UnsupportedOperationException(); }
                    public void sometimes(int n) { if (n > 0) throw new UnsupportedOperationException(); }
                    public void logs() { System.gc(); throw new UnsupportedOperationException(); }
                    public void closed() { throw new IllegalStateException("closed"); }
                    public void extra() { throw new UnsupportedOperationException(); }
                }
                abstract class Frozen implements ListIterator<String> {
                    public void set(String s) { throw new UnsupportedOperationException(); }
                    public int nextIndex() { throw new UnsupportedOperationException(); }
                }""");

        assertThat(story.subjects(STUB_IMPLEMENTATION)).containsExactly("Frozen.nextIndex");
    }

    @Test
    void aPlaceholderCountsWhenInheritedCodeCallsItOrItAsksToBeOverridden() {
        Classes library = Story.library("""
                class Job { void step() { throw new UnsupportedOperationException(); } public void run() { helper(); } private void helper() { step(); } }
                interface Codec { default void encode() { throw new IllegalStateException("subclasses must override this"); } }
                class Idle { void unused() { throw new UnsupportedOperationException(); } void other(Idle o) { o.unused(); } }""");
        Story story = Story.against(library, """
                class Backup extends Job {}
                class Json implements Codec {}
                class Done extends Job { void step() {} }
                class Bypass extends Job { public void run() {} }
                abstract class Later extends Job {}
                class Lazy extends Idle {}
                class Fixed extends AbstractList<String> { public String get(int i) { return ""; } public int size() { return 0; } }
                class Own { void step() { throw new UnsupportedOperationException("TODO"); } void run() { step(); } }""");

        assertThat(story.findings(PLACEHOLDER_NOT_OVERRIDDEN))
                .extracting(finding ->
                        finding.subject().className() + " " + finding.target().member())
                .containsExactly("Json encode", "Backup step");
    }

    @Test
    void instantiatingABaseThatAsksToBeOverriddenIsReportedOnTheNew() {
        Classes library = Story.library("""
                class Codec { Codec() {} Codec(int level) {}
                    void encode() { throw new UnsupportedOperationException("subclasses must override encode"); }
                    void seek() { throw new UnsupportedOperationException(); } }""");
        Story story = Story.against(library, """
                class App {
                    Object plain() {
                        System.gc();
                        return List.of(new Codec(), new Codec(1));
                    }
                    java.util.function.Supplier<Codec> reference() {
                        System.gc();
                        return (java.util.function.Supplier<Codec> & Serializable) Codec::new;
                    }
                    Runnable lambda() {
                        return () ->
                            new Codec();
                    }
                    static Object field = new Own();
                }
                class Own { void step() { throw new IllegalStateException("override me"); } }""");

        assertThat(story.findings(PLACEHOLDER_NOT_OVERRIDDEN))
                .allMatch(finding -> finding.severity() == Severity.WARNING)
                .extracting(finding -> finding.subject().member() + ":"
                        + finding.subject().line() + " " + finding.target().member())
                .containsExactlyInAnyOrder(
                        "plain:4 encode", "reference:8 encode", "lambda:12 encode", "<clinit>:14 step");
    }

    @Test
    void instantiatingASubclassOrABaseOfOptionalOperationsIsQuiet() {
        Classes library = Story.library("""
                class Codec { void encode() { throw new UnsupportedOperationException("must be overridden"); } }
                class Shipped extends Codec {}
                class Buffer { void put() { throw new UnsupportedOperationException("read-only"); } void fill() { put(); } }
                class Draft { void save() { throw new UnsupportedOperationException("not implemented"); } }
                class Old { @Deprecated void save() { throw new UnsupportedOperationException("must be overridden"); } }
                class Picky { void save(Object o) { if (o == null) throw new IllegalStateException("must override"); } }
                final class Leaf { void save() { throw new UnsupportedOperationException("needs to be implemented"); } }""");
        Story story = Story.against(library, """
                class Json extends Codec { Json() { super(); } void encode() {} }
                class App {
                    List<Object> all() {
                        return List.of(new Json(), new Codec() { void encode() {} }, new Codec[1], Codec.class,
                            new Codec() { void encode() { throw new Error("needs to be implemented"); } },
                            new Shipped(), new Buffer(), new Draft(), new Old(), new Picky(), new Leaf());
                    }
                }""");

        assertThat(story.findings(PLACEHOLDER_NOT_OVERRIDDEN)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void visit(Object node) { throw new Error("Need to implement " + node.getClass()); }             | 0
            public void visit(Object node) { throw new Error("Subclasses need to implement visit: " + node); }      | 1
            public void open() { throw new Error("must implement open()"); }                                        | 1
            protected void open() { throw new Error("must implement open()"); } void use() { if (lazy) open(); }    | 0
            protected void open() { throw new Error("must implement open()"); } void use() { open(); }              | 1
            protected void open() { throw new Error("must override open()"); } void use() { if (lazy) open(); }     | 1
            """)
    void aFallbackOrARareHookThatOnlySpeaksOfImplementingDoesNotMakeABase(String members, int findings) {
        Story story = Story.of("class Base { boolean lazy; " + members + " } class App { Object base = new Base(); }");

        assertThat(story.findings(PLACEHOLDER_NOT_OVERRIDDEN)).hasSize(findings);
    }

    @Test
    void aSubclassThatDoesNotOverrideIsReportedOnceAndNotAtEachNew() {
        Story story = Story.of("""
                class Codec { void encode() { throw new UnsupportedOperationException("must be overridden"); } }
                class Json extends Codec {}
                class App { Object make() { return List.of(new Json(), new Codec() {}); } }""");

        assertThat(story.subjects(PLACEHOLDER_NOT_OVERRIDDEN)).containsExactlyInAnyOrder("Json", "App$1");
    }

    @Test
    void capabilityFlagsAndErrorHelpersAreNoPlaceholdersToOverride() {
        Story story = Story.of("""
                class Source {
                    boolean canSeek() { return false; }
                    void seek() { throw new UnsupportedOperationException(); }
                    void rewind() { seek(); }
                    public void reset() { if (canSeek()) rewind(); }
                    void fail(String message) { throw new UnsupportedOperationException(message); }
                    public void read() { fail("cannot read"); }
                }
                class Pipe extends Source {}
                class Tape { boolean more; boolean hasNext() { return more; } void next() { throw new UnsupportedOperationException(); }
                    public void skip() { while (hasNext()) next(); } }
                class Reel extends Tape {}""");

        assertThat(story.subjects(PLACEHOLDER_NOT_OVERRIDDEN)).containsExactly("Reel");
    }

    @Test
    void aPlaceholderThatALibrarysOwnConcreteClassInheritsIsNotTheSubclassesFault() {
        Classes library = Story.library("""
                abstract class Parser { void unescape() { throw new UnsupportedOperationException(); } void decode() { unescape(); } }
                class Yaml extends Parser {}
                abstract class Text extends Parser {}""");
        Story story = Story.against(library, """
                class Anchors extends Yaml {}
                class Csv extends Text {}
                class Tsv extends Csv {}""");

        assertThat(story.subjects(PLACEHOLDER_NOT_OVERRIDDEN)).containsExactly("Csv", "Tsv");
    }

    @Test
    void aDeprecatedDeclarationExcusesOnlyWhatIsNotUnfinished() {
        Story story = Story.of("""
                interface Store { @Deprecated void dropped(); @Deprecated void pending(); }
                class Disk implements Store {
                    public void dropped() { throw new UnsupportedOperationException(); }
                    public void pending() { throw new UnsupportedOperationException("TODO"); }
                }""");

        assertThat(story.subjects(STUB_IMPLEMENTATION)).containsExactly("Disk.pending");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NOT_IMPLEMENTED                  | 1
            not-yet-implemented              | 1
            unfinished                       | 1
            run: todo                        | 1
            cannot delete a todo             | 0
            the todo list is closed          | 0
            there are unfinished transfers   | 0
            """)
    void aMessageSaysUnfinishedInManySpellings(String message, int findings) {
        Story story = Story.of(
                "class Job implements Runnable { public void run() { throw new Error(\"" + message + "\"); } }");

        assertThat(story.findings(STUB_IMPLEMENTATION)).hasSize(findings);
    }

    @Test
    void aStubMayThrowAConstantAndFillItsOwnArrays() {
        Story story = Story.of("""
                interface Store { void constant(); void closed(); void formats(int n); void counts(); }
                class Disk implements Store {
                    static final UnsupportedOperationException NO = new UnsupportedOperationException();
                    static final IllegalStateException CLOSED = new IllegalStateException();
                    int[] calls = {0};
                    public void constant() { throw NO; }
                    public void closed() { throw CLOSED; }
                    public void formats(int n) { throw new UnsupportedOperationException(String.format("%d", n)); }
                    public void counts() { calls[0] = 1; throw new UnsupportedOperationException(); }
                }""");

        assertThat(story.subjects(STUB_IMPLEMENTATION)).containsExactly("Disk.constant", "Disk.formats");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            all.forEach(s -> step(s));                         ~ 1
            all.forEach(this::step);                           ~ 1
            all.forEach(other::step);                          ~ 0
            all.forEach(s -> { toString(); other.step(s); });  ~ 0
            if (off()) all.forEach(this::step);                ~ 0
            if (on()) step("");                                ~ 1
            if (!on()) step("");                               ~ 0
            if (!off()) return; step("");                      ~ 0
            if (off()) System.gc(); step("");                  ~ 1
            if (off() || all.isEmpty()) step("");              ~ 1
            if (other.off()) step("");                         ~ 1
            boolean b = off(); System.gc(); if (b) step("");   ~ 0
            checkState(off()); step("");                       ~ 0
            checkState(on()); step("");                        ~ 1
            """)
    void aPlaceholderIsMetOnEveryPathThatNoFlagCloses(String body, int findings) {
        Story story = Story.of("""
                class Job {
                    boolean on() { return true; }
                    boolean off() { return false; }
                    static void checkState(boolean holds) { if (!holds) throw new Error(); }
                    void step(String item) { throw new UnsupportedOperationException(item); }
                    public void run(List<String> all, Job other) { BODY }
                }
                class Backup extends Job {}""".replace("BODY", body));

        assertThat(story.findings(PLACEHOLDER_NOT_OVERRIDDEN)).hasSize(findings);
    }

    @Test
    void aFlagHasTheValueThatTheSubclassGivesIt() {
        Story story = Story.of("""
                abstract class Source { abstract boolean canSeek(); void seek() { throw new UnsupportedOperationException(); }
                    public void reset() { if (canSeek()) seek(); } }
                class Pipe extends Source { boolean canSeek() { return false; } }
                class Tape extends Source { boolean canSeek() { return true; } }""");

        assertThat(story.subjects(PLACEHOLDER_NOT_OVERRIDDEN)).containsExactly("Tape");
    }

    @Test
    void aFlagClosesTheCallsOfAViewThatItWithholds() {
        Story story = Story.of("""
                class Cache {
                    boolean evicts() { return false; }
                    void queue() { throw new UnsupportedOperationException(); }
                    void order() { queue(); }
                    class Eviction { public void coldest() { order(); } }
                    class Policy { public Eviction eviction() { return evicts() ? new Eviction() : null; } }
                }
                class Endless extends Cache {}
                class Bounded extends Cache { boolean evicts() { return true; } }""");

        assertThat(story.subjects(PLACEHOLDER_NOT_OVERRIDDEN)).containsExactly("Bounded");
    }

    @ParameterizedTest
    @CsvSource({
        "Subclasses must override this, WARNING",
        "Needs to be implemented by a subclass, WARNING",
        "This class does not override step(), WARNING",
        "Override this method, WARNING",
        "read-only, NOTE",
        "Not implemented, NOTE"
    })
    void onlyAPlaceholderThatAsksToBeOverriddenIsAWarning(String message, Severity severity) {
        Story story = Story.of("""
                class Job { void step() { throw new UnsupportedOperationException("%s"); } public void run() { step(); } }
                class Backup extends Job {}""".formatted(message));

        assertThat(story.findings(PLACEHOLDER_NOT_OVERRIDDEN))
                .extracting(Finding::severity)
                .containsExactly(severity);
    }
}
