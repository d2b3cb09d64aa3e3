package dev.ifaceaudit.rules.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;

class ProtocolRulesTest {
    @Test
    void aMarkedMethodMustBeCalledThroughSuperAtAnyDistance() {
        Story story = Story.of("""
                @interface CallSuper {}
                class View { @CallSuper void start() {} }
                class Direct extends View { void start() { super.start(); } }
                class Forgets extends Direct { void start() { new View().start(); } }
                class InLambda extends View { void start() { Runnable r = () -> super.start(); r.run(); } }
                class InHelper extends View { void start() { begin(); } private void begin() { super.start(); } }
                abstract class Again extends View { abstract void start(); }
                class NoBody extends Again { void start() {} }""");

        assertThat(story.subjects(Rule.MISSING_SUPER_CALL)).containsExactly("Forgets.start");
    }

    @Test
    void anOverrideThatABaseConstructorCallsMustNotReadItsFields() {
        Story story = Story.of("""
                class Widget { Widget() { init(); } Widget(int quiet) {} Widget(long late) { Runnable r = () -> draw(); } Widget(Widget o) { o.draw(); }
                    private void init() { draw(); } void draw() {} }
                class Label extends Widget { final List<String> lines = new ArrayList<>(); void draw() { lines.size(); }
                    public static void main(String[] a) { new Label(); } }
                class Quiet extends Widget { Object o = ""; Quiet() { super(1); } void draw() { o.hashCode(); } }
                class Late extends Widget { Object o = ""; Late() { super(1L); } void draw() { o.hashCode(); } }
                class Other extends Widget { Object o = ""; Other(Widget w) { super(w); } void draw() { o.hashCode(); } }
                class Constant extends Widget { final int size = 3; void draw() { System.out.print(size); } }
                class Lazy extends Widget { Object o = ""; void draw() { if (o == null) o = ""; } }
                class Captures { Widget make(String text) { return new Widget() { void draw() { text.length(); } }; } }
                class Dice extends Random { Object lock = ""; public void setSeed(long s) { lock.hashCode(); } }""");

        assertThat(story.subjects(Rule.PREMATURE_OVERRIDE_CALL)).containsExactly("Dice.setSeed", "Label.draw");
        assertThat(story.audit().run("Label")).isEqualTo("NullPointerException");
    }

    @Test
    void aReservedTypeMayBeImplementedOnlyInItsJar() {
        Classes library = Story.library(
                "@interface NonExtendable {} @NonExtendable interface Session {} class Stock implements Session {}");
        Story story = Story.against(library, """
                class Fake implements Session {}
                interface Wider extends Session {}
                class Indirect extends Stock {}
                @NonExtendable interface Mine {} class Ours implements Mine {}""");

        assertThat(story.subjects(Rule.RESTRICTED_IMPLEMENTATION)).containsExactly("Fake", "Wider");
    }

    @Test
    void equalsNeedsHashCode() {
        Story story = Story.of("""
                class Money { int cents; public boolean equals(Object o) { return o instanceof Money m && m.cents == cents; } }
                class Euro extends Money {}
                abstract class Shape { public boolean equals(Object o) { return o instanceof Shape; } }
                class Circle extends Shape {}
                class Square extends Shape { public int hashCode() { return 1; } }
                class Same { public boolean equals(Object o) { return this == o; } }
                class Passes { public boolean equals(Object o) { return super.equals(o); } }""");

        assertThat(story.subjects(Rule.EQUALS_WITHOUT_HASHCODE)).containsExactly("Circle", "Money.equals");
    }

    @Test
    void hooksMustHaveTheShapeThatTheJdkLooksFor() {
        Story story = Story.of("""
                class Wrong implements Serializable {
                    public void readObject(ObjectInputStream in) {}
                    private static void writeObject(ObjectOutputStream out) {}
                    private int readObjectNoData() { return 0; }
                    Wrong readResolve() { return this; }
                    static Object writeReplace() { return null; }
                }
                class Right implements Serializable {
                    private void readObject(ObjectInputStream in) {}
                    public void readObject(String other) {}
                    protected Object readResolve() { return this; }
                }
                class Plain { public void readObject(ObjectInputStream in) {} }""");

        assertThat(story.subjects(Rule.SERIALIZATION_PROTOCOL))
                .containsExactly(
                        "Wrong.readObject",
                        "Wrong.readObjectNoData",
                        "Wrong.readResolve",
                        "Wrong.writeObject",
                        "Wrong.writeReplace");
    }

    @Test
    void deserializationNeedsItsConstructor() {
        Story story = Story.of("""
                class Base { Base(int size) {} }
                class Broken extends Base implements Serializable { Broken() { super(1); }
                    public static void main(String[] a) throws Exception {
                        var bytes = new ByteArrayOutputStream();
                        new ObjectOutputStream(bytes).writeObject(new Broken());
                        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
                    } }
                class Replaced extends Base implements Serializable { Replaced() { super(1); } Object writeReplace() { return ""; } }
                abstract class Unfinished extends Base implements Serializable { Unfinished() { super(1); } }
                abstract class Outside implements Externalizable { public void writeExternal(ObjectOutput o) {} public void readExternal(ObjectInput i) {} }
                class Closed extends Outside { Closed() {} }
                class Open extends Outside { public Open() {} }
                record Point(int x) implements Serializable {}
                enum Color { RED {} }""");

        assertThat(story.subjects(Rule.SERIALIZATION_PROTOCOL)).containsExactly("Broken", "Closed");
        assertThat(story.audit().run("Broken")).isEqualTo("InvalidClassException");
    }

    @Test
    void anInnerClassCallsSuperOnlyForTheMethodThatUsesIt() {
        Story story = Story.of("""
                @interface CallSuper {}
                class View { @CallSuper void start() {} }
                class Here extends View { void start() { new Runnable() { public void run() { Here.super.start(); } }.run(); } }
                class Named extends View { Go go = new Go(); void start() { go.run(); } class Go { void run() { Named.super.start(); } } }
                class Elsewhere extends View { void start() {} void other() { new Object() { void run() { Elsewhere.super.start(); } }.run(); } }
                class Twin extends View {
                    void start() { new View() { void start() { super.start(); } }; }
                    class Go { void run() { Twin.super.start(); } }
                }""");

        assertThat(story.subjects(Rule.MISSING_SUPER_CALL)).containsExactly("Elsewhere.start", "Twin.start");
    }

    @Test
    void aFieldIsAsLateWhenAConstructorsHelperOrAClassBetweenSetsIt() {
        Story story = Story.of("""
                abstract class Widget { Object early = ""; Widget() { draw(); } abstract void draw(); }
                class Helped extends Widget { Object o; Helped() { setUp(); } private void setUp() { fill(); } private void fill() { o = ""; }
                    void draw() { o.hashCode(); } }
                class Shared extends Widget { Object o; Shared() { fill(); } private void fill() { o = ""; } void draw() { fill(); o.hashCode(); } }
                class Nested extends Widget { Object o; Nested() { fill(); } private void fill() { o = ""; } class Filler { Filler() { fill(); } }
                    void draw() { new Filler(); o.hashCode(); } }
                class Counts extends Widget { int n = 5; void draw() { n++; } }
                abstract class Between extends Widget { Object o = ""; }
                class Leaf extends Between { void draw() { o.hashCode(); } }
                class LazyLeaf extends Between { void draw() { if (o == null) o = ""; } }
                class InTime extends Between { void draw() { early.hashCode(); } }""");

        assertThat(story.subjects(Rule.PREMATURE_OVERRIDE_CALL)).containsExactly("Helped.draw", "Leaf.draw");
    }

    @Test
    void equalsIsByIdentityIfNoOtherObjectCanPass() {
        Story story = Story.of("""
                class Typed { public boolean equals(Object o) { return o instanceof Typed && o == this; } }
                class Cast { public boolean equals(Object o) { return o instanceof Cast c && this == c; } }
                class Steps { public boolean equals(Object o) { if (o == null || getClass() != o.getClass()) return false; return super.equals(o); } }
                class Always { public boolean equals(Object o) { return true; } }
                class Any { public boolean equals(Object o) { return o != null; } }
                class Either { public boolean equals(Object o) { return o == this || o instanceof Either; } }""");

        assertThat(story.subjects(Rule.EQUALS_WITHOUT_HASHCODE))
                .containsExactly("Always.equals", "Any.equals", "Either.equals");
    }
}
