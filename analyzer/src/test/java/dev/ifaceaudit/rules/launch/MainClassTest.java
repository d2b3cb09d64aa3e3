package dev.ifaceaudit.rules.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.wording.Terms;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainClassTest {
    private static final String RULE = "broken-main-class";
    private static final Classes APP =
            Classes.compile("package app; public class Main { public static void main(String[] args) {} }");

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | true  | class Main { public static void main(String... a) {} }
            true  | true  | class Main extends Base {} class Base { public static void main(String[] a) {} }
            true  | true  | interface Main { static void main(String[] a) {} }
            false | false | class Main implements Base {} interface Base { static void main(String[] a) {} }
            false | false | class Main { public static int main(String[] a) { return 0; } }
            false | false | class Main { private static void main(String[] a) {} }
            false | true  | class Main { static void main(String[] a) {} }
            false | true  | class Main { void main() {} private void main(String[] a) {} }
            false | true  | class Main implements Base {} interface Base { default void main() {} }
            false | false | class Main { Main(int size) {} void main() {} }
            false | false | abstract class Main { public void main(String[] a) {} }
            """)
    void eachJdkAcceptsItsOwnKindsOfMain(boolean on17, boolean on25, String types) {
        Launched launch = launch(Classes.compile("package app; " + types), "Main-Class: app.Main");
        expect(launch.on(17), on17);
        expect(launch.on(25), on25);
    }

    @Test
    void absentClassIsAnErrorThatPointsToItsNamesake() {
        assertThat(launch(APP, "Main-Class: old.Main")
                        .fails("Could not find or load main class", RULE)
                        .explanation()
                        .adviceIn(Terms.COMMAND_LINE))
                .singleElement()
                .asString()
                .contains("there is a class app.Main");
        assertThat(launch(APP, "Main-Class: app/Main ").works()).isEmpty();
    }

    @Test
    void staleMainClassOfALibraryIsNobodysFault() {
        Path library = Classes.compile("package lib; public class Tool {}")
                .withManifest("Main-Class: lib.Gone")
                .jar(dir.resolve("lib.jar"));
        assertThat(Launched.of(APP.jar(dir.resolve("app.jar")), library).works())
                .isEmpty();
    }

    @Test
    void classMayComeFromTheClassPathOfTheManifest() {
        Launched launch = launch(Classes.compile("class Plugin {}"), "Main-Class: app.Main", "Class-Path: host.jar");
        assertThat(launch.findings()).isEmpty();
        APP.jar(dir.resolve("host.jar"));
        assertThat(launch.works()).isEmpty();
        APP.under("moved").jar(dir.resolve("host.jar"));
        assertThat(launch.findings()).anyMatch(finding -> finding.rule().equals(RULE));
    }

    @Test
    void javaFxNeedsNoMainButMustNotBeMergedIn() {
        Classes javaFx = Classes.compile("package javafx.application; public abstract class Application {}");
        Classes app = Classes.compile(
                        List.of(javaFx), "package app; public class Main extends javafx.application.Application {}")
                .withManifest("Main-Class: app.Main");
        assertThat(Audit.of(app, javaFx).report().findings()).isEmpty();
        assertThat(Audit.of(app).report().findings())
                .noneMatch(finding -> finding.rule().equals(RULE));
        launch(app.plus(javaFx), "Main-Class: app.Main").fails("JavaFX runtime components are missing", RULE);
    }

    private static void expect(Launched launch, boolean works) {
        if (works) {
            assertThat(launch.works()).isEmpty();
        } else {
            launch.fails("Error: ", RULE);
        }
    }

    private Launched launch(Classes classes, String... manifest) {
        return Launched.of(classes.withManifest(manifest).jar(dir.resolve("app.jar")));
    }
}
