package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.testdata.field.Maven;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Facts about published Scala releases, which were read against javap. */
@Tag("field")
class ScalaReleasesFieldTest {
    private static final List<String> RUNTIME =
            List.of("org.scala-lang:scala-library:2.13.15", "org.scala-lang:scala3-library_3:3.3.4");

    @ParameterizedTest
    @ValueSource(strings = {"2.13", "3"})
    void catsKeepsItsBinaries(String scala) {
        ApiChanges changes = compare(
                "org.typelevel:cats-core_" + scala,
                "2.10.0",
                "2.12.0",
                "org.typelevel:cats-kernel_" + scala + ":2.12.0");

        assertThat(binaryBreaks(changes)).isEmpty();
        assertThat(changes.changes())
                .filteredOn(Change::isBreak)
                .allMatch(change -> change.languageIds().equals(List.of("scala")))
                .extracting(Change::message)
                .contains("cats.data.NonEmptySetOps.value() is now private[data]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.13", "3"})
    void scalaCheckKeepsItsBinaries(String scala) {
        ApiChanges changes =
                compare("org.scalacheck:scalacheck_" + scala, "1.15.4", "1.18.1", "org.scala-sbt:test-interface:1.0");

        assertThat(changes.changes()).isNotEmpty().noneMatch(Change::breaksBinary);
    }

    @Test
    void scalaXmlGivesATraitAnotherSuperclass() {
        List<String> breaks = binaryBreaks(compare("org.scala-lang.modules:scala-xml_2.13", "1.3.0", "2.3.0"));

        assertThat(breaks)
                .contains("NoClassDefFoundError: scala.xml.pull.XMLEventReader was removed")
                .anyMatch(line ->
                        line.startsWith("ClassCastException: scala.xml.parsing.ConsoleErrorHandler now extends"));
        // An object's method and its static forwarder are one cause.
        assertThat(breaks).filteredOn(line -> line.contains(".parse(String)")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.13", "3"})
    void munitBreaksItsAssertions(String scala) {
        ApiChanges changes = compare(
                "org.scalameta:munit_" + scala,
                "0.7.29",
                "1.0.0",
                "org.scalameta:munit-diff_" + scala + ":1.0.0",
                "org.scalameta:junit-interface:1.0.0",
                "junit:junit:4.13.2",
                "org.scala-sbt:test-interface:1.0");

        assertThat(binaryBreaks(changes))
                .contains("AbstractMethodError: munit.FailExceptionLike.isStackTracesEnabled() is new and abstract")
                .filteredOn(line -> line.contains(".assertEquals"))
                .singleElement()
                .asString()
                .startsWith("NoSuchMethodError: munit.Assertions.assertEquals(");
    }

    private static List<String> binaryBreaks(ApiChanges changes) {
        return changes.changes().stream()
                .filter(Change::breaksBinary)
                .map(change -> change.jvmError() + ": " + change.message())
                .toList();
    }

    private static ApiChanges compare(String artifact, String before, String after, String... others) {
        List<String> libraries = new ArrayList<>(RUNTIME);
        libraries.addAll(List.of(others));
        ApiChanges changes = Compared.of(
                audit(artifact + ":" + before, libraries), audit(artifact + ":" + after, libraries), ApiBounds.NONE);
        assertThat(changes.unchecked()).isEmpty();
        return changes;
    }

    private static Audit audit(String release, List<String> libraries) {
        Audit audit = Audit.of(Maven.jars(List.of(release)).get(0));
        Maven.jars(libraries).forEach(audit::library);
        return audit;
    }
}
