package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.testdata.field.Maven;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Facts about published releases that javap, or a client that was compiled and run, has confirmed. */
@Tag("field")
class PublishedReleasesFieldTest {

    @Test
    void guava() {
        ApiChanges changes = compare(
                ApiBounds.NONE,
                List.of("com.google.guava:guava:31.1-jre", "com.google.guava:failureaccess:1.0.1"),
                List.of("com.google.guava:guava:33.4.8-jre", "com.google.guava:failureaccess:1.0.3"));

        // So neither Graphs, BaseEncoding nor ImmutableSortedSet breaks anyone.
        assertThat(changes.changes())
                .filteredOn(Change::isBreak)
                .singleElement()
                .isEqualTo(only(changes, "RangeMap.putAll(RangeMap)"));
        assertThat(verdict(changes, "RangeMap.putAll(RangeMap)"))
                .isEqualTo("parameters-changed: source of [implementers]");
        assertThat(verdict(changes, "Graphs.reachableNodes(Graph, Object)")).isEqualTo("return-type-changed: harmless");
        assertThat(verdict(changes, "Graphs.transitiveClosure(Graph)")).isEqualTo("return-type-changed: harmless");
        assertThat(verdict(changes, "BaseEncoding.ignoreCase()")).isEqualTo("method-added: harmless");
        assertThat(changes.changes())
                .filteredOn(change -> change.seenIn().contains("com.google.common.base.internal.Finalizer"))
                .extracting(Change::kind)
                .containsExactly(ChangeKind.PACKAGE_NOT_EXPORTED);
    }

    @Test
    void jackson() {
        ApiChanges changes = compare(ApiBounds.NONE, jackson("2.13.5"), jackson("2.18.2"));

        assertThat(verdict(changes, "DeserializationContext.mappingException(String)"))
                .isEqualTo("method-removed: NoSuchMethodError and source of [callers, implementers]");
        assertThat(verdict(changes, "PASCAL_CASE_TO_CAMEL_CASE"))
                .isEqualTo("field-removed: NoSuchFieldError and source of [callers]");
        assertThat(only(changes, "PropertyNamingStrategy.PASCAL_CASE_TO_CAMEL_CASE")
                        .seenIn())
                .hasSize(15);
        assertThat(changes.semver()).isEqualTo(Semver.MAJOR);
    }

    @Test
    void slf4j() {
        ApiChanges changes =
                compare(ApiBounds.NONE, List.of("org.slf4j:slf4j-api:1.7.36"), List.of("org.slf4j:slf4j-api:2.0.17"));

        assertThat(verdict(changes, "LoggingEvent.getMarker()"))
                .isEqualTo("method-removed: NoSuchMethodError and source of [callers, implementers]");
        assertThat(only(changes, "LoggingEvent.getMarker()").seenIn())
                .contains("org.slf4j.event.SubstituteLoggingEvent");
        assertThat(verdict(changes, "EventRecodingLogger"))
                .isEqualTo("type-removed: NoClassDefFoundError and source of [callers, implementers]");
        assertThat(verdict(changes, "MDCAdapter.pushByKey(String, String)"))
                .isEqualTo("abstract-method-added: AbstractMethodError and source of [implementers]");
        assertThat(changes.changes())
                .filteredOn(change -> change.kind() == ChangeKind.ABSTRACT_METHOD_ADDED
                        && change.subject().className().equals("org.slf4j.spi.MDCAdapter"))
                .hasSize(4);
        assertThat(verdict(changes, "NOPLogger.debug(Marker, String)"))
                .isEqualTo("method-now-final: IncompatibleClassChangeError and source of [implementers]");
    }

    @Test
    void commonsIo() {
        ApiChanges changes = compare(
                ApiBounds.NONE, List.of("commons-io:commons-io:2.11.0"), List.of("commons-io:commons-io:2.18.0"));

        assertThat(verdict(changes, "IOUtils.readLines(Reader)")).isEqualTo("throws-changed: source of [callers]");
        assertThat(verdict(changes, "FileUtils.isFileOlder(File, File)"))
                .isEqualTo("throws-changed: source of [callers]");
        assertThat(changes.changes()).noneMatch(Change::breaksBinary);
    }

    @Test
    void okHttp() {
        List<String> java = List.of("com.squareup.okhttp3:okhttp:3.14.9", "com.squareup.okio:okio:1.17.2");
        List<String> kotlin = List.of(
                "com.squareup.okhttp3:okhttp:4.12.0",
                "com.squareup.okio:okio-jvm:3.6.0",
                "org.jetbrains.kotlin:kotlin-stdlib:1.9.10");
        ApiChanges all = compare(ApiBounds.NONE, java, kotlin);
        ApiChanges outer = compare(Compared.excluding(List.of("okhttp3.internal"), List.of()), java, kotlin);

        assertThat(verdict(outer, "OkHttpClient.dns()"))
                .isEqualTo("method-now-final: IncompatibleClassChangeError and source of [implementers]");
        assertThat(all.oldTypes()).isEqualTo(107);
        assertThat(breaksOf(outer) * 2).isLessThan(breaksOf(all));
        assertThat(outer.changes()).noneMatch(change -> change.affects().contains(Client.CALLERS));
        // These are internal: methods with the module's name appended, and a constructor that is public to the JVM.
        assertThat(all.changes())
                .noneMatch(change -> change.subject().symbol().contains("$okhttp")
                        || change.message().startsWith("new okhttp3.Request("));
    }

    private static List<String> jackson(String version) {
        return Stream.of("databind", "core", "annotations")
                .map(name -> "com.fasterxml.jackson.core:jackson-" + name + ":" + version)
                .toList();
    }

    /** The first of each list is the release, and the others are its libraries. */
    private static ApiChanges compare(ApiBounds exclusions, List<String> before, List<String> after) {
        ApiChanges changes = Compared.of(audit(before), audit(after), exclusions);
        assertThat(changes.unchecked()).isEmpty();
        return changes;
    }

    private static Audit audit(List<String> coordinates) {
        List<Path> jars = Maven.jars(coordinates);
        Audit audit = Audit.of(jars.get(0));
        jars.subList(1, jars.size()).forEach(audit::library);
        return audit;
    }

    private static long breaksOf(ApiChanges changes) {
        return changes.changes().stream().filter(Change::isBreak).count();
    }

    private static Change only(ApiChanges changes, String subject) {
        List<Change> found = changes.changes().stream()
                .filter(change -> change.kind() != ChangeKind.DEPRECATED
                        && change.message().matches("[\\w.$]*\\." + Pattern.quote(subject) + " .*"))
                .toList();
        assertThat(found).as(subject).hasSize(1);
        return found.get(0);
    }

    private static String verdict(ApiChanges changes, String subject) {
        Change change = only(changes, subject);
        String harm = (change.breaksBinary() ? change.jvmError() + " and " : "")
                + (change.breaksSource() ? "source of " : "")
                + change.affects().stream().map(Client::id).toList();
        return change.kind().id() + ": " + (change.isBreak() ? harm : "harmless");
    }
}
