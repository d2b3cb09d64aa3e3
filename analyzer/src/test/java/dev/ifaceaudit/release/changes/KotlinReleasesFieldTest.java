package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.testdata.field.Maven;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The main facts about pairs of published Kotlin releases. */
@Tag("field")
class KotlinReleasesFieldTest {
    private static final String STDLIB = "org.jetbrains.kotlin:kotlin-stdlib:2.1.0";

    @Test
    void coroutines() {
        ApiChanges changes = compare("org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm", "1.6.4", "1.10.2");

        assertThat(verdict(changes, ".Job.getParent() "))
                .isEqualTo("abstract-method-added AbstractMethodError [java, kotlin, scala]");
        assertThat(verdict(changes, ".UnbiasedSelectBuilderImpl.getInstance() "))
                .isEqualTo("method-removed NoSuchMethodError []");
        assertThat(verdict(changes, ".CoroutineDispatcher.limitedParallelism(int) "))
                .isEqualTo("method-removed null [java, scala]");
        assertThat(verdict(changes, ".ConflatedBroadcastChannel is ")).isEqualTo("type-less-accessible null [kotlin]");
        assertThat(verdict(changes, ".LockFreeLinkedListKt.PrepareOp ")).isEqualTo("type-removed null [kotlin]");
        assertThat(changes.changes())
                .noneMatch(change -> change.subject().className().endsWith(".AbstractChannel"));
    }

    @Test
    void okHttp() {
        ApiChanges changes =
                compare("com.squareup.okhttp3:okhttp", "4.0.0", "4.12.0", "com.squareup.okio:okio-jvm:3.6.0");

        assertThat(changes.changes())
                .filteredOn(change ->
                        change.isBreak() && !change.subject().className().startsWith("okhttp3.internal."))
                .extracting(Change::message)
                .containsExactly("okhttp3.Request$Builder.delete() is now final");
        assertThat(verdict(changes, ".Request$Builder.delete() "))
                .isEqualTo("method-now-final IncompatibleClassChangeError [java, scala]");
    }

    @Test
    void serialization() {
        ApiChanges changes = compare("org.jetbrains.kotlinx:kotlinx-serialization-core-jvm", "1.3.3", "1.8.1");

        assertThat(changes.changes()).noneMatch(Change::breaksBinary);
        assertThat(verdict(changes, ".Decoder.decodeInline(")).isEqualTo("parameter-renamed null [kotlin]");
        assertThat(verdict(changes, ".StringFormat.decodeFromString("))
                .isEqualTo("parameters-changed null [java, scala]");
    }

    private static ApiChanges compare(String artifact, String before, String after, String... libraries) {
        return Compared.of(
                audit(artifact + ":" + before, libraries), audit(artifact + ":" + after, libraries), ApiBounds.NONE);
    }

    private static Audit audit(String release, String... libraries) {
        List<Path> jars = Maven.jars(
                Stream.concat(Stream.of(release, STDLIB), Stream.of(libraries)).toList());
        Audit audit = Audit.of(jars.get(0));
        jars.subList(1, jars.size()).forEach(audit::library);
        return audit;
    }

    private static String verdict(ApiChanges changes, String subject) {
        List<Change> found = changes.changes().stream()
                .filter(change -> change.isBreak() && change.message().contains(subject))
                .toList();
        assertThat(found).as(subject).hasSize(1);
        return found.get(0).kind().id() + " " + found.get(0).jvmError() + " "
                + found.get(0).languageIds();
    }
}
