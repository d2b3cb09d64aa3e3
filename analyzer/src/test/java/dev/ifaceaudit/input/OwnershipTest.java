package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.HOLE;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnershipTest {
    private static final Classes UBER = APP.plus(NEW_API).plus(PLAIN);
    private static final String UNREACHED = "note unimplemented-method com.acme.Disk";

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"com.acme.**", "com.acme.*", "com.acme", "com.acme.Disk", "**.Disk", "com/acme/**"})
    void patternNarrowsOwnClasses(String pattern) {
        Audit audit = Audit.of(UBER).own(pattern);
        assertThat(audit.verdicts()).containsExactly(HOLE);
        assertThat(audit.report().coverage().ownClasses()).isEqualTo(1);
        assertThat(audit.report().ownCode())
                .extracting(OwnCode::origins, OwnCode::patterns, OwnCode::guessed)
                .containsExactly(List.of("app.jar"), List.of(pattern), false);
    }

    @Test
    void otherClassesOfTheInputsBecomeLibraries() {
        assertThat(Audit.of(UBER).own("org.other.**").verdicts()).containsExactly(UNREACHED);
        assertThat(Audit.of(UBER).own("org.other.**", "com.**").verdicts()).containsExactly(HOLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"acme-*.jar", "acme-1.0.jar", "acme*", "app/*.jar", "./app/*", "**/app/*.jar", "app/**"})
    void patternNamesJars(String pattern) {
        APP.jar(dir.resolve("app/acme-1.0.jar"));
        NEW_API.jar(dir.resolve("lib/api.jar"));
        assertThat(Audit.of(dir).own(pattern).report().ownCode().origins()).containsExactly("acme-1.0.jar");
    }

    @Test
    void patternNamesOneOfTwoClassFolders() {
        Audit audit = Audit.of(
                APP.folder(dir.resolve("a/classes")), NEW_API.plus(PLAIN).folder(dir.resolve("b/classes")));
        assertThat(audit.own("b/classes/").verdicts()).containsExactly(UNREACHED);
    }

    @Test
    void patternCanClaimAJarInsideAWar() {
        Classes war = Classes.empty()
                .with("WEB-INF/lib/acme.jar", APP.toJarBytes())
                .with("WEB-INF/lib/api.jar", NEW_API.toJarBytes());
        assertThat(Audit.of(war).own("acme.jar").verdicts()).containsExactly(HOLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"com.*", "com.acm", "net/typo/**", "lib.jar", "lib.Store"})
    void patternThatMatchesNothingOfTheInputsIsRefused(String pattern) {
        assertThatThrownBy(Audit.of(APP, NEW_API).own(pattern)::report)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(pattern);
    }

    @Test
    void uberJarNarrowsItselfToTheGroupOfItsMainClass() {
        Classes jar = withPoms("org/plain", "com.acme/app").withManifest("Main-Class: org.other.Plain");
        assertThat(Audit.of(jar).report().ownCode().patterns()).containsExactly("org.**");
        assertThat(Audit.of(jar).verdicts()).containsExactly(UNREACHED);
    }

    @Test
    void withoutSuchAGroupItTakesThePackageOfItsMainClass() {
        Classes jar = withPoms("org.oth/plain", "com.acme/app").withManifest("Main-Class: org.other.Plain");
        assertThat(Audit.of(jar).report().ownCode())
                .extracting(OwnCode::origins, OwnCode::patterns, OwnCode::guessed)
                .containsExactly(List.of("app.jar"), List.of("org.other.**"), true);
    }

    @Test
    void jarWithOnePomOrNoMainClassIsOwnThroughout() {
        ScanReport onePom = Audit.of(withPoms("org/plain").withManifest("Main-Class: org.other.Plain"))
                .report();
        assertThat(onePom.coverage().ownClasses()).isEqualTo(3);
        assertThat(onePom.ownCode().guessed()).isFalse();
        ScanReport noMain = Audit.of(withPoms("org/plain", "com.acme/app")).report();
        assertThat(noMain.coverage().ownClasses()).isEqualTo(3);
        assertThat(noMain.ownCode().guessed()).isTrue();
    }

    private static Classes withPoms(String... projects) {
        Classes jar = UBER;
        for (String project : projects) {
            jar = jar.with("META-INF/maven/" + project + "/pom.xml", "<project/>");
        }
        return jar;
    }
}
