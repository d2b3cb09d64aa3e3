package dev.ifaceaudit.input;

import static dev.ifaceaudit.input.Story.APP;
import static dev.ifaceaudit.input.Story.NEW_API;
import static dev.ifaceaudit.input.Story.OLD_API;
import static dev.ifaceaudit.input.Story.assertHole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JibLayoutTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"/app", "/opt/classes/shop", ""})
    void theClassPathFileGivesTheOrder(String home) {
        APP.folder(dir.resolve("classes"));
        OLD_API.jar(dir.resolve("libs/a.jar"));
        NEW_API.jar(dir.resolve("libs/z.jar"));
        Audit audit = listing("~/resources:~/classes:~/libs/z.jar:~/libs/a.jar".replace("~", home));
        assertHole(audit, "classes", "z.jar");
        assertThat(audit.report().ownCode().origins()).containsExactly("classes");
        assertThat(audit.notices()).isEmpty();
    }

    @Test
    void packagedWithWildcards() {
        APP.jar(dir.resolve("classpath/shop.jar"));
        NEW_API.jar(dir.resolve("libs/api.jar"));
        Audit audit = listing("/app/classpath/*:/app/libs/*");
        assertHole(audit, "shop.jar", "api.jar");
        assertThat(audit.report().ownCode().origins()).containsExactly("shop.jar");
    }

    @Test
    void theMainClassIsThatOfItsFileAndNotOfAManifest() {
        APP.plus(OLD_API).withManifest("Main-Class: com.acme.Other").jar(dir.resolve("classpath/shop.jar"));
        Audit audit = listing("/app/classpath/*");
        assertThat(audit.report().findings()).isEmpty();
        Classes.empty().with("jib-main-class-file", "com.acme.Gone").folder(dir);
        assertThat(audit.only().message()).isEqualTo("com.acme.Gone, the main class of shop.jar, does not exist");
    }

    @Test
    void resourcesAreOwn() {
        OLD_API.plus(APP).folder(dir.resolve("classes"));
        Classes.empty().with("META-INF/services/lib.Store", "com.acme.Gone").folder(dir.resolve("resources"));
        assertThat(listing("/app/resources:/app/classes").verdicts())
                .singleElement()
                .asString()
                .startsWith("error");
    }

    @Test
    void itIsCompleteWithoutAJarThatIsAbsentOrUnlisted() {
        APP.folder(dir.resolve("classes"));
        OLD_API.jar(dir.resolve("libs/api-2.jar"));
        Audit audit = listing("/app/resources:/app/classes:/app/libs/api-1.jar");
        assertThat(audit.verdicts()).contains("error missing-dependency com.acme.Disk");
        assertThat(audit.notices())
                .containsExactly(
                        "skipped libs/api-1.jar, named in jib-classpath-file: no such file",
                        "skipped libs/api-2.jar: jib-classpath-file does not name it");
    }

    @Test
    void aPathElsewhereInTheImageIsNotReadFromThisMachine(@TempDir Path elsewhere) {
        APP.folder(dir.resolve("classes"));
        Audit audit = listing(NEW_API.jar(elsewhere.resolve("api.jar")) + ":/app/resources:/app/classes");
        assertThat(audit.verdicts()).containsOnly("warning missing-dependency com.acme.Disk");
        assertThat(audit.notices()).singleElement().asString().contains("api.jar", "elsewhere in the image");
    }

    @Test
    void aListWithoutItsApplicationIsRefused() {
        assertThatThrownBy(listing("/app/resources:/app/classes")::report)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("give a copy of the image's /app/");
        assertThatThrownBy(listing("")::report)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("jib-classpath-file: not a class path of Jib's");
    }

    private Audit listing(String classPath) {
        return Audit.of(Classes.empty()
                .with("jib-classpath-file", classPath)
                .with("jib-main-class-file", Story.MAIN)
                .folder(dir));
    }
}
