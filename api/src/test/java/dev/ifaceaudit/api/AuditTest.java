package dev.ifaceaudit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AuditTest {
    private static final Classes FIRST = Classes.compile("package api; public interface Store {}");
    private static final Classes SECOND = Classes.compile("package api; public interface Store { void flush(); }");
    private static final Classes APP =
            Classes.compile(List.of(FIRST), "package app; public class Disk implements api.Store {}");
    private static final Classes BYSTANDER = Classes.compile("package other; public class Clock {}");
    private static final Audit PLAIN = Audit.builder().build();

    @TempDir
    Path folder;

    private Path first;
    private Path second;
    private List<Path> app;

    @BeforeEach
    void writeJars() {
        first = FIRST.jar(folder.resolve("api-1.jar"));
        second = SECOND.jar(folder.resolve("api-2.jar"));
        app = List.of(APP.jar(folder.resolve("app.jar")));
    }

    @Test
    void aScanGivesFindingsAndAVerdict() {
        Result result = against(second).build().scan(app);

        assertThat(result.failsAt(Severity.ERROR)).isTrue();
        assertThat(result.changes()).isEmpty();
        assertThat(result.semver()).isEmpty();
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding).hasToString("error[unimplemented-method]: app.Disk does not implement Store.flush()");
            assertThat(finding.severity()).isEqualTo(Severity.ERROR);
            assertThat(finding.state()).isEqualTo(State.NEW);
            assertThat(finding.jvmError()).hasValue("AbstractMethodError");
            assertThat(finding.advice()).anyMatch(sentence -> sentence.contains("api-2.jar"));
            assertThat(finding.subject().className()).hasValue("app.Disk");
            assertThat(finding.subject().member()).isEmpty();
            assertThat(finding.subject().source()).hasValue("app/Disk.java");
            assertThat(finding.subject().line()).hasValue(1);
            Location target = finding.target().orElseThrow();
            assertThat(target.member()).hasValue("flush");
            assertThat(target.descriptor()).hasValue("()V");
            assertThat(target.origin()).hasValue("api-2.jar");
        });
        assertThat(against(first).build().scan(app).failsAt(Severity.NOTE)).isFalse();
    }

    @Test
    void aCompleteClassPathMayLackNothing() {
        assertThat(PLAIN.scan(app).failsAt(Severity.ERROR)).isFalse();
        assertThat(Audit.builder().complete(true).build().scan(app).failsAt(Severity.ERROR))
                .isTrue();
    }

    @Test
    void resultsAreImmutableValuesAndAnAuditOutlivesItsBuilder() {
        Audit.Builder builder = against(second);
        Audit audit = builder.build();
        List<Finding> findings = audit.scan(app).findings();
        builder.classPath(List.of(first));

        assertThat(audit.scan(app).findings()).isNotEmpty().isEqualTo(findings).hasSameHashCodeAs(findings);
        assertThat(audit.scan(List.of(APP.jar(folder.resolve("elsewhere/app.jar"))))
                        .findings())
                .isEqualTo(findings);
        assertThat(audit.scan(List.of(APP.jar(folder.resolve("other.jar")))).findings())
                .isNotEqualTo(findings);
        assertThat(findings).isUnmodifiable();
        assertThat(findings.get(0).advice()).isUnmodifiable();
    }

    @ParameterizedTest
    @EnumSource(names = "BASELINE", mode = EnumSource.Mode.EXCLUDE)
    void everyFormatPointsIntoTheRepository(Format format) throws IOException {
        String path = "src/main/java/app/Disk.java";
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), "package app;\n\npublic class Disk implements api.Store {}\n");
        Result scan = against(second).repository(folder).build().scan(app);
        Result diff = Audit.builder().repository(folder).build().diff(Release.of(first), Release.of(second), app);

        assertThat(scan.findings().get(0).subject().path()).hasValue(path);
        assertThat(scan.findings().get(0).subject().line()).hasValue(3);
        for (Result result : List.of(scan, diff)) {
            StringWriter text = new StringWriter();
            result.write(format, new BufferedWriter(text));
            assertThat(text.toString()).contains(path);
        }
    }

    @Test
    void aBaselineAcceptsFindings() throws IOException {
        Path accepted = save(against(second).build().scan(app));

        Result same = against(second).baseline(accepted).build().scan(app);
        assertThat(same.failsAt(Severity.NOTE)).isFalse();
        assertThat(same.findings()).extracting(Finding::state).containsExactly(State.UNCHANGED);
        assertThat(against(first).baseline(accepted).build().scan(app).findings())
                .extracting(Finding::state)
                .containsExactly(State.FIXED);
    }

    @Test
    void aDiffGivesChangesWhichABaselineAccepts() throws IOException {
        Result result = PLAIN.diff(Release.of(first), Release.of(second));

        assertThat(result.failsAt(Severity.ERROR)).isTrue();
        assertThat(result.changes()).singleElement().satisfies(change -> {
            assertThat(change.kind()).isEqualTo("abstract-method-added");
            assertThat(change.severity()).isEqualTo(Severity.ERROR);
            assertThat(change.subject().member()).hasValue("flush");
            assertThat(change.breaksBinary() && change.breaksSource()).isTrue();
            assertThat(change.uses()).isEmpty();
        });

        Result accepted = Audit.builder().baseline(save(result)).build().diff(Release.of(first), Release.of(second));
        assertThat(accepted.failsAt(Severity.ERROR)).isFalse();
        assertThat(accepted.changes()).extracting(Change::state).containsExactly(State.UNCHANGED);
        assertThat(accepted.semver()).hasValue(Semver.MAJOR);
    }

    @Test
    void withConsumersOnlyWhatTheyMeetFails() {
        Result met = PLAIN.diff(Release.of(first), Release.of(second), app);
        assertThat(met.failsAt(Severity.ERROR)).isTrue();
        assertThat(met.changes().get(0).uses())
                .extracting(use -> use.subject().className().orElseThrow())
                .containsExactly("app.Disk");

        Path bystander = BYSTANDER.jar(folder.resolve("other.jar"));
        Result spared = PLAIN.diff(Release.of(first), Release.of(second), List.of(bystander));
        assertThat(spared.failsAt(Severity.NOTE)).isFalse();
    }

    @Test
    void eachReleaseHasItsOwnLibraries() {
        Result result = PLAIN.diff(Release.of(app.get(0), List.of(second)), Release.of(app.get(0), List.of(first)));

        assertThat(result.findings()).extracting(Finding::state).containsExactly(State.FIXED);
    }

    @Test
    void ownCodeCanBeNarrowed() {
        List<Path> uberJar = List.of(APP.plus(SECOND).plus(BYSTANDER).jar(folder.resolve("all.jar")));

        assertThat(PLAIN.scan(uberJar).failsAt(Severity.ERROR)).isTrue();
        Result narrowed = Audit.builder().own(List.of("other.**")).build().scan(uberJar);
        assertThat(narrowed.failsAt(Severity.WARNING)).isFalse();
    }

    @Test
    void anOpenedPackageMayBeUsed() {
        List<Path> user = List.of(Classes.compile(
                        List.of("--add-exports", "java.base/jdk.internal.misc=ALL-UNNAMED"),
                        List.of(),
                        "package app; public class Peek { boolean up() { return jdk.internal.misc.VM.isBooted(); } }")
                .jar(folder.resolve("peek.jar")));
        Audit opened = Audit.builder()
                .openedPackages(List.of("java.base/jdk.internal.misc"))
                .build();

        assertThat(PLAIN.scan(user).failsAt(Severity.ERROR)).isTrue();
        assertThat(opened.scan(user).failsAt(Severity.ERROR)).isFalse();
    }

    @Test
    void noticesReachTheListenerOnTheCallersThread() {
        List<String> notices = new ArrayList<>();
        Thread caller = Thread.currentThread();
        Audit audit = against(folder.resolve("gone.jar"))
                .notices(notice -> notices.add(Thread.currentThread() == caller ? notice : "on another thread"))
                .build();

        assertThat(audit.scan(List.of(first)).skipped()).containsExactly(folder.resolve("gone.jar") + ": no such file");
        audit.diff(Release.of(first), Release.of(second));

        assertThat(notices).hasSize(2).allMatch(notice -> notice.contains("gone.jar"));
    }

    @Test
    void whatCannotBeReadGivesNoVerdict() throws IOException {
        Path gone = folder.resolve("gone");
        Path junk = Files.writeString(folder.resolve("junk.jar"), "no zip");

        assertNoVerdict(() -> PLAIN.scan(List.of(gone)), gone);
        assertNoVerdict(() -> against(junk).build().scan(app), junk);
        assertNoVerdict(() -> PLAIN.diff(Release.of(first), Release.of(junk)), junk);
        assertNoVerdict(() -> Audit.builder().baseline(gone).build().scan(app), gone);
        assertNoVerdict(() -> Audit.builder().baseline(junk).build().scan(app), junk);
    }

    @Test
    void aWrongRequestIsAnIllegalArgument() {
        assertThatIllegalArgumentException().isThrownBy(() -> PLAIN.scan(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Audit.builder().repository(first));
        assertThatIllegalArgumentException().isThrownBy(() -> Audit.builder().threads(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Audit.builder().sourceRoots(List.of(first)).build().scan(app))
                .withMessageContaining("not a folder");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.diff(Release.of(first), Release.of(second), List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Audit.builder().openedPackages(List.of("sun.nio.ch")));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Audit.builder().own(List.of("none.**")).build().scan(app))
                .withMessageContaining("none.**");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Audit.builder().jdk(folder).build().scan(app))
                .withMessageContaining(folder.toString());
    }

    @Test
    void aMistakeInTheConfigurationIsAnIllegalArgumentWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("iface-audit.yml"), "rules:\n  unimplemented-method: note\n");
        Audit audit = against(second).configuration(file).build();
        assertThat(audit.scan(app).findings()).extracting(Finding::severity).containsExactly(Severity.NOTE);

        Files.writeString(file, "rules:\n  unimplemented: note\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> audit.scan(app))
                .withMessageStartingWith(file + ":2: unknown rule");
    }

    private static void assertNoVerdict(Runnable audit, Path file) {
        assertThatExceptionOfType(NoVerdictException.class)
                .isThrownBy(audit::run)
                .withMessageStartingWith(file + ": ");
    }

    private static Audit.Builder against(Path library) {
        return Audit.builder().classPath(List.of(library));
    }

    private Path save(Result result) throws IOException {
        Path file = folder.resolve("accepted.json");
        try (Writer out = Files.newBufferedWriter(file)) {
            result.write(Format.JSON, out);
        }
        return file;
    }
}
