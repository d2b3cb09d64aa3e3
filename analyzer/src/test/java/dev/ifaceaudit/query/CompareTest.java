package dev.ifaceaudit.query;

import static dev.ifaceaudit.query.Ask.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.query.Comparison.Relation;
import dev.ifaceaudit.query.Comparison.Shared;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
    private static final Classes APP = Classes.compile("""
            import java.util.List;
            interface Reads { Object read(); }
            interface Writes { void write(String text); }
            interface Both extends Reads, Writes {}
            interface Closes extends Reads { void close(); }
            interface Narrow { String read(); }
            interface Wide { void write(Object text); }
            interface Throws { Object read() throws Exception; }
            interface Ints { int size(); }
            interface Longs { long size(); }
            interface Boxes { Integer size(); }
            interface Names { List<String> all(); }
            interface Numbers { List<Integer> all(); }
            @SuppressWarnings("rawtypes") interface Raw { List all(); }
            interface Source<T> { T read(); }
            interface Supply<E> { E read(); }
            interface Marker {}
            class Tree<T> { class Node { public void set(T value) {} } }
            class Heap<E> extends Tree<E> { class Slot extends Node { public void clear() {} } }
            class Field { public int size; }
            class Getter { public int getSize() { return 0; } }
            class Noisy {
                public static int count; int hidden;
                public Noisy() {}
                public Object read() { return ""; }
                public static void make() {} protected void guard() {} void help() {}
                public String toString() { return ""; }
            }
            class Bridged implements Source<String> { public String read() { return ""; } }
            """);

    @ParameterizedTest
    @CsvSource({
        "Reads, Reads, equal, equal, equal",
        "Noisy, Reads, equal, equal, equal",
        "Both, Reads, subtype, subtype, subtype",
        "Reads, Both, supertype, supertype, supertype",
        "Both, Closes, overlapping, overlapping, overlapping",
        "Reads, Writes, disjoint, disjoint, disjoint",
        "Reads, Marker, subtype, subtype, subtype",
        "Narrow, Reads, disjoint, subtype, subtype",
        "Wide, Writes, disjoint, subtype, subtype",
        "Throws, Reads, supertype, supertype, supertype",
        "Ints, Longs, disjoint, disjoint, subtype",
        "Ints, Boxes, disjoint, disjoint, equal",
        "Names, Numbers, disjoint, disjoint, disjoint",
        "Raw, Names, disjoint, supertype, equal",
        "Getter, Field, disjoint, disjoint, subtype",
        "Source, Supply, equal, equal, equal",
        "Narrow, Source, subtype, subtype, subtype",
        "Heap.Slot, Tree.Node, subtype, subtype, subtype",
        "Bridged, Narrow, equal, equal, equal",
        "java.util.List, java.util.Collection, subtype, subtype, subtype",
        "java.util.List, java.util.Set, subtype, subtype, subtype"
    })
    void theRelationFollowsThePolicy(String a, String b, String exact, String compatible, String lenient) {
        List<String> relations = Ask.in(
                Audit.of(APP),
                workspace -> Stream.of(Policy.values())
                        .map(policy ->
                                Compare.of(workspace, a, b, policy).relation().id())
                        .toList());
        assertThat(relations).containsExactly(exact, compatible, lenient);
    }

    @Test
    void eachMemberIsSharedOrOfOneSide() {
        Comparison comparison = compare("Both", "Closes", APP);
        assertThat(ids(comparison.shared().stream().map(Shared::common).toList()))
                .containsExactly("read()Ljava/lang/Object;");
        assertThat(comparison.onlyA())
                .extracting(one -> one.member().id())
                .containsExactly("write(Ljava/lang/String;)V");
        assertThat(comparison.onlyB()).extracting(one -> one.member().id()).containsExactly("close()V");
        assertThat(comparison.onlyB().get(0).reason()).isNull();
        assertThat(compare("Ints", "Longs", APP).onlyA().get(0).reason()).contains("returns long, not int");
    }

    @Test
    void aPairThatFitsOneWayIsSharedAsTheWiderOne() {
        Comparison comparison = compare("Narrow", "Reads", APP);
        assertThat(comparison.shared()).singleElement().satisfies(pair -> {
            assertThat(pair.common().id()).isEqualTo("read()Ljava/lang/Object;");
            assertThat(List.of(pair.aStandsIn(), pair.bStandsIn())).containsExactly(true, false);
        });
        assertThat(comparison.onlyA()).isEmpty();
        assertThat(comparison.a().extendsOther()).isFalse();
        assertThat(compare("Both", "Reads", APP).a().extendsOther()).isTrue();
    }

    @Test
    void aMissingSupertypeMakesItUnknownOnlyWhereItMatters() {
        Classes partial = APP.without("Reads");
        Comparison open = compare("Both", "Narrow", partial);
        assertThat(open.relation()).isEqualTo(Relation.UNKNOWN);
        assertThat(open.a().missingSupertypes()).containsExactly("Reads");
        assertThat(compare("Both", "Writes", partial).relation()).isEqualTo(Relation.UNKNOWN);
        assertThat(compare("Both", "Marker", partial).relation()).isEqualTo(Relation.SUBTYPE);
        assertThat(compare("Both", "Both", partial).relation()).isEqualTo(Relation.EQUAL);
    }

    @Test
    void aJavaClassThatNoLongerFitsItsInterfaceIsNoSubtype() {
        Classes stale = Classes.compile(
                List.of(APP), "class Stale implements Names { public java.util.List<String> all() { return null; } }");
        assertThat(compare("Stale", "Names", stale.plus(APP)).relation()).isEqualTo(Relation.EQUAL);
        Classes changed = Classes.compile("interface Names { java.util.List<Integer> all(); }");
        assertThat(compare("Stale", "Names", stale.plus(changed)).relation()).isEqualTo(Relation.DISJOINT);
    }

    private static Comparison compare(String a, String b, Classes classes) {
        return Ask.in(Audit.of(classes), workspace -> Compare.of(workspace, a, b, Policy.COMPATIBLE));
    }
}
