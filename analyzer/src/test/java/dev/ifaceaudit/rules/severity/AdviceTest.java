package dev.ifaceaudit.rules.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        assertThat(explanation.conflictsWith()).isEqualTo("api-2.0.jar");
        assertThat(explanation.chain()).containsExactly("Main.run()", "client.Client.start()", "client.Client.step()");
        assertThat(explanation.advice())
                .containsExactly(
                        "Use versions of client-3.jar and api-2.0.jar that belong together: upgrade the older one.",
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
                        "lib2.jar has a copy of api.Api that has this member as expected, but lib.jar comes first on the class"
                                + " path: keep only the copy in lib2.jar, or put that first.");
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
                .startsWith("lib2.jar has a copy of Store that does not ask for this method");
    }

    @Test
    void missingClassNamesTheJarWithTheRestOfItsPackage() {
        Finding finding = Audit.of(APP, CLIENT, Classes.compile("package api; class Rest {}"))
                .only();
        assertThat(finding.message()).endsWith("api.Api, which is missing from its package in lib2.jar");
        assertThat(finding.explanation().conflictsWith()).isEqualTo("lib2.jar");
    }

    @Test
    void classesOfOneJarThatDisagreeCallForACleanBuild() {
        assertThat(advice(Audit.of(CLIENT.plus(NEW_API))).get(0)).contains("app.jar were not compiled together");
    }

    @Test
    void foldersOfOneNameAreToldApart(@TempDir Path dir) {
        Audit audit = Audit.of(
                CLIENT.folder(dir.resolve("web/target/classes")), NEW_API.folder(dir.resolve("core/target/classes")));
        assertThat(advice(audit).get(0)).startsWith("Recompile web/target/classes against core/target/classes,");
    }

    private static List<String> advice(Audit audit) {
        return audit.findings().get(0).explanation().advice();
    }

    private static Classes withPom(String dependency) {
        return CLIENT.with(
                "META-INF/maven/g/client/pom.xml",
                "<project><dependencies><dependency><artifactId>" + dependency
                        + "</artifactId><version>1.0</version></dependency></dependencies></project>");
    }
}
