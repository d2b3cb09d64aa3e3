package dev.ifaceaudit.rules.contract;

import static dev.ifaceaudit.findings.Rule.PLACEHOLDER_NOT_OVERRIDDEN;
import static dev.ifaceaudit.findings.Rule.STUB_IMPLEMENTATION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;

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
                .containsExactly("Backup step", "Json encode");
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
}
