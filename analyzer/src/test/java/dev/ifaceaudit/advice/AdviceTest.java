package dev.ifaceaudit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.wording.Terms;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    private static final Classes OLD_API =
            Classes.compile("package api; public class Api { public static void go() {} }");
    private static final Classes NEW_API = Classes.compile("package api; public class Api {}");
    private static final Classes CLIENT = Classes.compile(
            List.of(OLD_API),
            "package client; public class Client { public static void start() { step(); } static void step() { api.Api.go(); } }");
    private static final Classes APP =
            Classes.compile(List.of(CLIENT), "class Main { void run() { client.Client.start(); } }");

    @Test
    void libraryFaultShowsTheChainBothJarsAndTheVersionBuiltAgainst() {
        Explanation explanation = Audit.of(APP)
                .library("client-3.jar", withPom("api"))
                .library("api-2.0.jar", NEW_API)
                .only()
                .explanation();
        assertThat(explanation.conflictsWith().name()).isEqualTo("api-2.0.jar");
        assertThat(explanation.chain()).containsExactly("Main.run()", "client.Client.start()", "client.Client.step()");
        assertThat(explanation.adviceIn(Terms.COMMAND_LINE))
                .containsExactly(
                        "Upgrade client-3.jar to a version made for api 2.0, or go back to api 1.0.",
                        "client-3.jar was built against api 1.0.");
    }

    @Test
    void artifactIsKnownByItsPomOrByANameWithANumberInIt() {
        Classes renamed = NEW_API.with("META-INF/maven/g/api/pom.properties", "version=2.0");
        assertThat(advice(Audit.of(withPom("api"), renamed))).contains("app.jar was built against api 1.0.");
        assertThat(advice(Audit.of(withPom("log-1.2-api")).library("log-1.2-api-2.0.jar", NEW_API)))
                .contains("app.jar was built against log-1.2-api 1.0.");
    }

    @Test
    void noVersionIsNamedIfItIsInUseOrIsAnotherArtifacts() {
        Classes merged = NEW_API.with("META-INF/maven/g/api/pom.xml", "").with("META-INF/maven/g/all/pom.xml", "");
        assertThat(advice(Audit.of(withPom("api")).library("api-1.0.jar", NEW_API)))
                .hasSize(1);
        assertThat(advice(Audit.of(withPom("api")).library("api-extras-2.0.jar", NEW_API)))
                .hasSize(1);
        assertThat(advice(Audit.of(withPom("api")).library("all-2.0.jar", merged)))
                .hasSize(1);
    }

    @Test
    void hiddenCopyThatHasTheMemberIsNamedWithTheJarThatComesFirst() {
        assertThat(advice(Audit.of(CLIENT, NEW_API, OLD_API)))
                .containsExactly(
                        "lib.jar comes first on the class path and hides the copy of api.Api in lib2.jar, which has the"
                                + " right method. Keep only that copy, or put its jar first.");
    }

    @Test
    void otherVersionOfALibraryThatHidesTheRightOneIsToBeRemoved() {
        assertThat(advice(Audit.of(CLIENT).library("api-2.0.jar", NEW_API).library("api-1.0.jar", OLD_API)))
                .singleElement()
                .asString()
                .endsWith("Remove api-2.0.jar: they are two versions of one library.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            api-0.10.jar        | Upgrade api-0.10.jar to 1.0.
            api-0.9-android.jar | Upgrade api-0.9-android.jar to 1.0.
            api-1.1-android.jar | Upgrade client-3.jar to a version made for api 1.1-android, or go back to api 1.0.
            api-1.0-android.jar | Use api 1.0 in place of api-1.0-android.jar, or a version of client that
            api.jar             | Use api 1.0 in place of api.jar,
            """)
    void pomTellsWhichJarToMove(String used, String expected) {
        assertThat(advice(Audit.of(APP).library("client-3.jar", withPom("api")).library(used, NEW_API))
                        .get(0))
                .startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            net-bind-2.10.jar | net-core-2.9.jar  | Upgrade net-core to 2.10 if it is released together with net-bind;
            net-bind-2.9.jar  | net-core-2.10.jar | Upgrade net-bind to 2.10 if it is released together with net-core;
            net-bind-2.9.jar  | net-core-2.9.jar  | Use the version of net-core that net-bind-2.9.jar depends on, or
            net-boot-2.1.jar  | net-core-4.3.jar  | Use the version of net-core that net-boot-2.1.jar depends on, or
            bind-2.10.jar     | core-2.9.jar      | Use the version of core that bind-2.10.jar depends on, or
            net-bind-2-.jar   | net-core-2-.jar   | Use the version of net-core that net-bind-2-.jar depends on, or
            core-2.jar        | core-1.jar        | Keep only one of core-2.jar and core-1.jar
            """)
    void withoutAPomOnlyRelatedNamesTellWhichJarToMove(String user, String used, String expected) {
        assertThat(advice(Audit.of(APP).library(user, CLIENT).library(used, NEW_API))
                        .get(0))
                .startsWith(expected);
    }

    @Test
    void placeOfAFaultReadsAsWordsWithoutLongParameters() {
        Classes app = Classes.compile(
                List.of(OLD_API),
                "class Main { static { api.Api.go(); } void run(int a, int b, int c, int d) { api.Api.go(); } }");
        assertThat(Audit.of(app, NEW_API).findings())
                .extracting(Finding::message)
                .containsExactlyInAnyOrder(
                        "the static initializer of Main calls Api.go(), which does not exist",
                        "Main.run(...) calls Api.go(), which does not exist");
    }

    @Test
    void lostInterfaceIsCalledOneAndItsJarIsNamed() {
        Classes before = Classes.compile("public interface Task extends Runnable {}");
        Classes app = Classes.compile(List.of(before), "class Main { Runnable of(Task task) { return task; } }");
        assertThat(Audit.of(app, Classes.compile("public interface Task {}"))
                        .only()
                        .message())
                .endsWith("a Task as a java.lang.Runnable, but in lib.jar it does not implement that interface");
    }

    @Test
    void absentProviderMayBeInAJarThatWasLeftOut() {
        assertThat(advice(Audit.of(NEW_API.with("META-INF/services/java.lang.Runnable", "gone.Task"))))
                .containsExactly(
                        "Correct META-INF/services/java.lang.Runnable in app.jar, or add the jar that has the provider.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"int other;", "private static void go() {}", "static void go() {}", "public void go() {}"})
    void hiddenCopyThatWouldFailTooIsNotRecommended(String member) {
        Classes copy = Classes.compile("package api; public class Api { " + member + " }");
        assertThat(advice(Audit.of(CLIENT, NEW_API, copy)))
                .singleElement()
                .asString()
                .startsWith("Recompile app.jar against lib.jar");
    }

    @Test
    void hiddenCopyOfAnInterfaceThatAsksForLessIsNamed() {
        Classes before = Classes.compile("public interface Store {}");
        Classes after = Classes.compile("public interface Store { void flush(); }");
        Classes app = Classes.compile(List.of(before), "class Disk implements Store {}");
        assertThat(advice(Audit.of(app, after, before)).get(0))
                .contains("the copy of Store in lib2.jar, which does not ask for this method");
    }

    @Test
    void missingClassNamesTheJarWithTheRestOfItsPackage() {
        Finding finding = Audit.of(APP, CLIENT, Classes.compile("package api; class Rest {}"))
                .only();
        assertThat(finding.message()).endsWith("api.Api, which is missing from its package in lib2.jar");
        assertThat(finding.explanation().conflictsWith().name()).isEqualTo("lib2.jar");
    }

    @Test
    void classesOfOneJarThatDisagreeCallForACleanBuild() {
        assertThat(advice(Audit.of(CLIENT.plus(NEW_API))).get(0)).contains("app.jar were not compiled together");
    }

    @Test
    void foldersOfOneNameAreToldApart(@TempDir Path dir) {
        Audit audit = Audit.of(
                CLIENT.folder(dir.resolve("web/target/classes")), NEW_API.folder(dir.resolve("core/target/classes")));
        assertThat(advice(audit).get(0))
                .startsWith("Recompile the code in web/target/classes/ against the code in core/target/classes/,");
    }

    private static List<String> advice(Audit audit) {
        return audit.findings().get(0).explanation().adviceIn(Terms.COMMAND_LINE);
    }

    private static Classes withPom(String dependency) {
        return CLIENT.with(
                "META-INF/maven/g/client/pom.xml",
                "<project><dependencies><dependency><artifactId>" + dependency
                        + "</artifactId><version>1.0</version></dependency></dependencies></project>");
    }
}
