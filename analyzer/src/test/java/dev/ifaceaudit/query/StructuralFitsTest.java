package dev.ifaceaudit.query;

import static dev.ifaceaudit.query.Ask.rows;
import static dev.ifaceaudit.query.Ask.show;
import static dev.ifaceaudit.query.Ask.structural;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;

class StructuralFitsTest {
    private static final Classes APP = Classes.compile("""
            public interface Store { CharSequence get(String key); void put(String key); default void sync() {} }
            class Declares implements Store { public String get(String key) { return key; } public void put(String key) {} }
            class Fits { public String get(Object key) { return ""; } public void put(String key) {} }
            class Heir extends Fits { public void sync() {} }
            abstract class Abstract extends Fits { Object anonymous = new Fits() {}; }
            class Short { public String get(String key) { return key; } }
            class Throws extends Short { public void put(String key) throws Exception {} }
            class Stubbed extends Short { public void put(String key) { throw new UnsupportedOperationException(); } }
            class TwoShort { String get(String key) { return key; } public static void put(String key) {} public void sync() {} }

            interface Box<T> { T take(); void give(T item); }
            class Strings { public String take() { return ""; } public void give(String item) {} }
            class Mixed { public String take() { return ""; } public void give(Integer item) {} }

            interface Counter { int count(); boolean equals(Object other); }
            class Counts { public int count() { return 0; } }
            class Boxes { public Integer count() { return 0; } }
            interface Marker {}
            """);

    @Test
    void classesThatFitOrAreOneShortAreAddedOnlyOnRequest() {
        assertThat(rows(show("Store", APP))).containsExactly("Declares: own own default");
        Overview overview = structural("Store", APP);
        assertThat(rows(overview))
                .containsExactly(
                        "Declares: own own default",
                        "~Fits: own own default",
                        "~Heir: inherited inherited own",
                        "~Short: own missing default",
                        "~Stubbed: inherited stub default",
                        "~Throws: inherited missing default");
        assertThat(overview.implementations().get(5).cells().get(1).reason()).contains("throws java.lang.Exception");
    }

    @Test
    void oneTypeArgumentMustSuitAllMethods() {
        assertThat(rows(structural("Box", APP))).containsExactly("~Mixed: own missing", "~Strings: own own");
    }

    @Test
    void aClassWithNoneOfTheMethodsIsNotOneShort() {
        assertThat(rows(structural("Counter", APP))).containsExactly("~Counts: own inherited");
        assertThat(rows(structural("Marker", APP))).isEmpty();
    }

    @Test
    void aClassWithoutAbstractMethodsIsKnownByItsPublicOnes() {
        assertThat(rows(structural("Strings", APP))).containsExactly("~Mixed: missing own");
    }
}
