package dev.ifaceaudit.rules.contract;

import static dev.ifaceaudit.findings.Rule.NEAR_MISS_OVERRIDE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;

class NearMissTest {
    @Test
    void equalsWithANarrowerParameterAndANameInAnotherCase() {
        Story story = Story.of("""
                class Money { public boolean equals(Money m) { return true; } public int hashcode() { return 1; } }
                class Both { public boolean equals(Both b) { return true; } public boolean equals(Object o) { return true; } }
                class Hidden { private boolean equals(Hidden h) { return true; } static String tostring() { return ""; } }
                class Token { Object HASHCODE() { return this; } }
                class Page { String getURL() { return ""; } }
                class Alias extends Page { String getUrl() { return getURL(); } }
                class Overload extends Page { String getURL(int port) { return ""; } }""");

        assertThat(story.subjects(NEAR_MISS_OVERRIDE)).containsExactly("Money.equals", "Money.hashcode");
    }

    @Test
    void anotherReturnTypeAMovedParameterAndAPackagePrivateMethod() {
        Classes library = Story.library(
                "package javax.web; public class Request {}",
                "package jakarta.web; public class Request {}",
                "package lib; public class Base { public int size() { return 0; } public int get(javax.web.Request r) { return 0; } void tick() {} }");
        Story story = Story.against(library, """
                class Mine extends lib.Base { public int size() { return 1; } public int get(javax.web.Request r) { return 1; } void tick() {} }""")
                .runningWith(
                        "package lib; public class Base { public long size() { return 0; } public int get(jakarta.web.Request r) { return 0; } void tick() {} }");

        assertThat(story.findings(NEAR_MISS_OVERRIDE))
                .extracting(Finding::message)
                .containsExactly(
                        "Mine.get(Request) does not override Base.get(Request): it takes javax.web.Request, not jakarta.web.Request",
                        "Mine.size() does not override Base.size(): it returns int, not long",
                        "Mine.tick() does not override Base.tick(): that is package-private in another package");
    }

    @Test
    void aReshapedHookIsAnOrphanUnlessSomethingCallsIt() {
        Classes library = Story.library("""
                public class Hooks { protected int opened(int a) { return a; } public void closed(int a) {} public void work(int a) { System.gc(); } }""");
        Story story = Story.against(library, """
                class Mine extends Hooks { protected int opened(int a) { return 0; } public void closed(int a) {} public void work(int a) {} }
                class Used extends Hooks { public void closed(int a) {} void go() { closed(1); } }""").runningWith("""
                public class Hooks { protected int opened(long a) { return 1; } public void closed(long a) {} public void work(long a) { System.gc(); } }""");

        assertThat(story.subjects(NEAR_MISS_OVERRIDE)).containsExactly("Mine.closed", "Mine.opened");
    }

    @Test
    void overridingCountsThroughBridgesAndTypeArguments() {
        Classes library = Story.library(
                "public class Handler<T> { protected void on(T event) {} protected Object copy() { return this; } }");
        Story story = Story.against(library, """
                class Text extends Handler<String> { protected void on(String event) {} protected Text copy() { return this; } }
                class Rich extends Text { protected void on(String event) {} }""");

        assertThat(story.subjects(NEAR_MISS_OVERRIDE)).isEmpty();
    }

    @Test
    void aNameInAnotherCaseMayHaveAnotherPrimitiveResult() {
        Story story = Story.of("""
                class Wide { public long hashcode() { return 1; } }
                class Command { public void hashcode() {} }""");

        assertThat(story.subjects(NEAR_MISS_OVERRIDE)).containsExactly("Wide.hashcode");
    }

    @Test
    void aCallOnAnInterfaceCountsOnlyIfASubclassImplementsIt() {
        Story story = Story.against(Story.library("public class Hooks { public void closed(String why) {} }"), """
                interface Listener { void closed(long at); static void tell(Listener l) { l.closed(1); } }
                class Orphan extends Hooks { public void closed(long at) {} }
                class Adopted extends Hooks { public void closed(long at) {} }
                class Mixed extends Adopted implements Listener {}""");

        assertThat(story.subjects(NEAR_MISS_OVERRIDE)).containsExactly("Orphan.closed");
    }
}
