package dev.ifaceaudit.input;

import static dev.ifaceaudit.Jdks.homeOf;
import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.HOLE;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.OLD_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetJdkTest {
    private static final Classes NEEDS_11 = Classes.compile(
            List.of("-source", "8", "-target", "8"),
            List.of(),
            "public class Main { boolean blank(String text) { return text.isBlank(); } }");

    @TempDir
    Path dir;

    @Test
    void runningJdkGivesTheSameResultWhenNamed() {
        Path home = Path.of(System.getProperty("java.home"));
        List<ScanReport> reports = Audit.of(APP, NEW_API)
                .onDisk(implied -> List.of(
                        Scan.run(implied, line -> {}),
                        Scan.run(
                                new ScanRequest(implied.inputs(), implied.classPath(), List.of(), home, List.of(), 2),
                                line -> {})));
        assertThat(reports.get(0).jdk()).isEqualTo(Runtime.version().feature());
        assertThat(reports.get(1)).isEqualTo(reports.get(0));
    }

    @Test
    void folderThatIsNoJdkIsRefused() {
        assertThatThrownBy(Audit.of(PLAIN).jdk(dir)::report)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("not the home of a JDK");
        assertThatThrownBy(Audit.of(PLAIN).jdk(dir.resolve("gone"))::report)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("no such folder");
    }

    @Test
    void damagedJdkIsNamed() {
        for (String file : List.of("lib/modules", "jre/lib/rt.jar")) {
            Path home = Classes.empty().with(file, "text").folder(dir.resolve(file.replace('/', '-')));
            assertThatThrownBy(Audit.of(PLAIN).jdk(home)::report)
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(home.toString());
        }
    }

    @Test
    void java8LacksLaterMethodsAndVersionsAndIgnoresMultiRelease() {
        Path home = homeOf(8);
        Finding missing = Audit.of(NEEDS_11).jdk(home).only();
        assertThat(missing.rule()).isEqualTo("missing-method");
        assertThat(missing.target().origin()).isEqualTo("JDK 8");
        assertThat(Audit.of(Classes.compile("class Modern {}")).jdk(home).verdicts())
                .containsExactly("error unsupported-class-version Modern");
        assertThat(Audit.of(APP, newApiFrom(9)).jdk(home).findings()).isEmpty();
    }

    @Test
    void java25LacksRemovedMethodsAndReadsItsOwnVersions() {
        Path home = homeOf(25);
        Classes app = Classes.compile(
                List.of("--release", "8"), List.of(), "class Main { void pause(Thread thread) { thread.suspend(); } }");
        assertThat(Audit.of(app).jdk(home).verdicts()).containsExactly("error missing-method Main");
        assertThat(Audit.of(NEEDS_11).jdk(home).findings()).isEmpty();
        assertThat(Audit.of(APP, newApiFrom(25)).jdk(home).verdicts()).containsExactly(HOLE);
        assertThat(Audit.of(APP, newApiFrom(26)).jdk(home).findings()).isEmpty();
    }

    private static Classes newApiFrom(int release) {
        return OLD_API.plus(NEW_API.under("META-INF/versions/" + release)).withManifest("Multi-Release: true");
    }
}
