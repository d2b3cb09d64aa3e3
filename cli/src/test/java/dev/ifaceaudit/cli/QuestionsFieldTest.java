package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.query.Compare;
import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.Comparison.Relation;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.field.Maven;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("field")
class QuestionsFieldTest {
    private static final String GUAVA = "com.google.guava:guava:33.3.1-jre";
    private static final String KOTLIN = "org.jetbrains.kotlin:kotlin-stdlib:2.0.21";
    private static final String SCALA = "org.scala-lang:scala-library:2.13.15";
    private static final String OLD_SCALA = "org.scala-lang:scala-library:2.11.12";
    private static final String POOL = "commons-dbcp:commons-dbcp:1.4";

    @ParameterizedTest
    @CsvSource({
        GUAVA + ", Multimap, ImmutableListMultimap, clear()V, stub",
        GUAVA + ", Multimap, HashMultimap, get(Ljava/lang/Object;)Ljava/util/Collection;, inherited",
        POOL + ", java.sql.Connection, DelegatingConnection, getSchema()Ljava/lang/String;, missing",
        POOL + ", java.sql.Connection, PoolingConnection, getSchema()Ljava/lang/String;, unknown",
        // size() is a bridge in the superclass, to the getSize() of this class.
        KOTLIN + ", java.util.Collection, RingBuffer, size()I, own",
        KOTLIN
                + ", CoroutineContext, CombinedContext, plus(Lkotlin/coroutines/CoroutineContext;)Lkotlin/coroutines/CoroutineContext;, default",
        SCALA + ", scala.math.Ordered, Deadline, compareTo(Ljava/lang/Object;)I, default",
        SCALA + ", scala.math.Ordered, Deadline, compare(Ljava/lang/Object;)I, own",
        OLD_SCALA + ", scala.math.Ordered, Deadline, compareTo(Ljava/lang/Object;)I, default"
    })
    void theMatrixSaysWhatTheSourceSays(String jar, String type, String implementation, String method, String state)
            throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(Run.of("show", type, Maven.jar(jar), "-f", "json").out());
        assertThat(json.get("implementations"))
                .filteredOn(one -> one.get("class").asText().endsWith("." + implementation))
                .extracting(one -> one.get("members").get(method).asText())
                .containsExactly(state);
    }

    @ParameterizedTest
    @CsvSource({
        KOTLIN + ", kotlin.collections.ArraysKt___ArraysJvmKt$asList$3, java.util.Collection",
        SCALA + ", scala.collection.immutable.TreeMap$Adder, scala.Function1"
    })
    void anOverrideThatJavasTypesCannotStateStillStandsIn(String jar, String a, String b) {
        assertThat(Run.of("compare", a, b, Maven.jar(jar)).out()).startsWith("subtype");
        assertThat(Run.of("compare", a, b, Maven.jar(jar), "--policy", "exact").out())
                .startsWith("overlapping");
    }

    /** javac has checked that a class can stand in for each of its supertypes. */
    @Test
    void everyDeclaredSubtypeIsAStructuralOne() {
        ScanRequest request = new ScanRequest(List.of(Maven.jar(GUAVA)), List.of(), List.of(), null, List.of(), 1);
        List<Comparison> comparisons = new ArrayList<>();
        try (Workspace workspace = Workspace.open(request, notice -> {})) {
            for (LinkedClass type : workspace.program().classes()) {
                for (LinkedClass supertype :
                        type.isComplete() && type.info().isPublic() ? type.supertypes() : List.<LinkedClass>of()) {
                    comparisons.add(Compare.of(workspace, type.toString(), supertype.toString(), Policy.COMPATIBLE));
                }
            }
        }
        assertThat(comparisons).hasSizeGreaterThan(500);
        assertThat(comparisons.stream()
                        .filter(one -> one.relation() != Relation.SUBTYPE && one.relation() != Relation.EQUAL)
                        .map(one -> one.a().type().name() + " " + one.b().type().name() + " " + one.onlyB()))
                .isEmpty();
    }
}
