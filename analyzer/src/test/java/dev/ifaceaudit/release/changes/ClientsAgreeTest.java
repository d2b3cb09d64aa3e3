package dev.ifaceaudit.release.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.testdata.releases.Language;
import dev.ifaceaudit.testdata.releases.ReleaseCase;
import dev.ifaceaudit.testdata.releases.ReleaseJudge;
import dev.ifaceaudit.testdata.releases.SignatureGrid;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the comparison against what javac and the JVM do to the clients in {@code testdata/cases/releases}, and to generated ones. */
class ClientsAgreeTest {
    private static List<ReleaseCase> cases;
    private static List<ReleaseCase> written;
    private static ReleaseJudge judge;
    private static ApiChanges changes;

    @BeforeAll
    static void compileAndCompare() {
        written = ReleaseCase.in(Language.JAVA, "");
        cases = new ArrayList<>(written);
        cases.addAll(SignatureGrid.sample(Integer.getInteger("judge.signatures", 40)));
        judge = new ReleaseJudge(Language.JAVA, cases);
        changes = Compared.of(judge.oldRelease(), judge.newRelease());
    }

    static List<ReleaseCase> cases() {
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void verdictsAreWhatClientsMeet(ReleaseCase releaseCase) {
        ReleaseJudge.Ruling ruling = judge.ruleOn(releaseCase);
        List<Change> breaks = changes.changes().stream()
                .filter(change ->
                        change.isBreak() && change.subject().className().startsWith(releaseCase.packageName() + "."))
                .toList();
        String story = releaseCase + ": " + ruling + ", but reported "
                + breaks.stream()
                        .map(change -> change.message() + change.binary() + change.source())
                        .toList();

        assertThat(breaks.stream().anyMatch(Change::breaksBinary))
                .as("binary; " + story)
                .isEqualTo(!ruling.linkageErrors().isEmpty());
        assertThat(breaks.stream().anyMatch(Change::breaksSource))
                .as("source; " + story)
                .isEqualTo(!ruling.compileErrors().isEmpty());
        assertThat(breaks.stream()
                        .flatMap(change -> change.affects().stream())
                        .map(Client::id)
                        .distinct())
                .as("affects; " + story)
                .containsExactlyInAnyOrderElementsOf(ruling.affects());
        assertThat(breaks.stream().filter(Change::breaksBinary).map(Change::jvmError))
                .as("error; " + story)
                .allMatch(ruling.linkageErrors()::contains);
        assertThat(breaks).as("causes; " + story).hasSizeLessThanOrEqualTo(releaseCase.causes());
    }

    @Test
    void casesAreManyAndFourInTenAreHarmless() {
        List<ReleaseJudge.Ruling> rulings = written.stream().map(judge::ruleOn).toList();
        long harmless =
                rulings.stream().filter(ruling -> ruling.affects().isEmpty()).count();
        System.out.printf(
                "%d release cases: %d harmless, %d break binaries, %d break source%n",
                written.size(),
                harmless,
                rulings.stream()
                        .filter(ruling -> !ruling.linkageErrors().isEmpty())
                        .count(),
                rulings.stream()
                        .filter(ruling -> !ruling.compileErrors().isEmpty())
                        .count());

        assertThat(written).hasSizeGreaterThanOrEqualTo(200);
        assertThat(harmless * 10).isGreaterThanOrEqualTo(written.size() * 4L);
    }

    @Test
    void aReleaseEqualsItself() {
        ApiChanges none = Compared.of(judge.newRelease(), judge.newRelease());

        assertThat(none.changes()).isEmpty();
        assertThat(none.semver()).isEqualTo(Semver.PATCH);
    }

    @Test
    void theResultIsTheSameOnOneThread() {
        assertThat(Compared.of(
                        Audit.of(judge.oldRelease()).threads(1),
                        Audit.of(judge.newRelease()).threads(1),
                        ApiBounds.NONE))
                .usingRecursiveComparison()
                .withEqualsForType((Artifact one, Artifact other) -> one.name().equals(other.name()), Artifact.class)
                .isEqualTo(changes);
    }
}
