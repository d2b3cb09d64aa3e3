package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.identity;
import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.OF_POMS;
import static dev.ifaceaudit.cli.ProjectFolder.scope;
import static dev.ifaceaudit.cli.Shelf.API_1;
import static dev.ifaceaudit.cli.Shelf.API_2;
import static dev.ifaceaudit.cli.Shelf.APP;
import static dev.ifaceaudit.cli.Shelf.CLIENT_6;
import static dev.ifaceaudit.cli.Shelf.IMPORT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Repairs of projects with several modules, and of versions that are not plainly written. */
class FixProjectsTest extends FixFixture {
    private static final String API = "<dependency><groupId>acme</groupId><artifactId>api</artifactId></dependency>";
    private static final String EXCLUDING_API =
            "<exclusions><exclusion><groupId>acme</groupId><artifactId>api</artifactId></exclusion></exclusions>";
    private static final Classes LEGACY =
            Classes.compile(List.of(API_1), "package legacy; class Legacy { void go() { api.Api.old(); } }");

    @Test
    void oneFaultInTwoModulesThatHaveTwoVersions() {
        repository.publish("api:1.5", API_1);
        project.root("", "app", "tool");
        app(needing(on("client:6.0"), on("api:1.0")));
        project.module("tool", APP, needing(on("client:6.0"), on("api:1.5")));

        assertMendedBy("set-version acme:api 2.0, set-version acme:api 2.0");
    }

    @Test
    void aWarningThatAnotherModulesErrorHidIsNotNew() {
        Classes tool = Classes.compile(
                List.of(CLIENT_6), "package tool; public class Tool { public void go() { client.Client.go(); } }");
        repository.publish("client:7.0", CLIENT_6, on("api:2.0", "<optional>true</optional>"));
        project.root("", "app", "tool");
        app(needing(on("client:7.0")));
        project.module("tool", tool, needing(on("client:7.0")));

        assertMendedBy("add acme:api 2.0");
        assertThat(run("scan", "--fail-on", "warning").status()).isOne();
    }

    @Test
    void manyModulesEachWithItsOwnLine() {
        String[] names = IntStream.range(0, 15).mapToObj(number -> "m" + number).toArray(String[]::new);
        project.root("", names);
        Stream.of(names).forEach(name -> project.module(name, APP, needing(on("client:6.0"), on("api:1.0"))));

        assertMendedBy(Stream.of(names).map(name -> "set-version acme:api 2.0").collect(Collectors.joining(", ")));
    }

    @Test
    void anExclusionInEachOfTwoModules() {
        project.root("", "app", "tool");
        app(needing(on("client:6.0", EXCLUDING_API)));
        project.module("tool", APP, needing(on("client:6.0", EXCLUDING_API)));

        assertMendedBy("unexclude acme:api, unexclude acme:api");
    }

    @Test
    void anExclusionThatIsManagedOrAWildcard() {
        project.root(managing(on("client:6.0", EXCLUDING_API)), "app");
        app(needing(on("client:6.0")));
        assertMendedBy("unexclude acme:api");

        app(needing(on("client:6.0", EXCLUDING_API.replace("acme", "*").replace("api", "*"))));
        assertThat(fix().out()).contains("the wildcard exclusion");
        assertMendedBy("unexclude acme:api");
    }

    @Test
    void aModuleGetsALineOfItsOwnWhereAnotherNeedsTheSharedOne() throws IOException {
        project.root(managing(on("api:1.0")), "app", "legacy");
        app(needing(on("client:6.0")));
        project.module("legacy", LEGACY, needing(API));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).contains("<dependencyManagement>");
        assertThat(project.pom()).content().doesNotContain("2.0");
    }

    @Test
    void insideAModuleTheOthersJudgeAnEditOfTheParentToo() {
        project.root(managing(on("api:1.0")), "app", "legacy");
        app(needing(on("client:6.0")));
        project.module("legacy", LEGACY, needing(API));
        Path pom = project.root().resolve("app/pom.xml");

        assertThat(repository.run("fix", pom, "--apply").status()).isZero();
        assertThat(run("scan").status()).isZero();

        app(needing(on("client:6.0")));
        project.root(managing(on("api:1.0")), "app", "plain");
        project.module("plain", OTHER, needing(API));
        assertThat(repository.run("fix", pom, "--apply").out()).contains("Wrote the first repair to pom.xml");
    }

    @Test
    void aPinThatLowersAnotherModuleIsADowngradeAndComesSecond() throws IOException {
        repository.publish("api:3.0", API_2);
        repository.publish("other:3.0", OTHER, on("api:1.0"));
        repository.publish("modern:7.0", OTHER, on("api:3.0"));
        project.root(managing(on("other:3.0")), "app", "tool");
        app(needing(on("other:3.0"), on("client:6.0")));
        project.module("tool", OTHER, needing(on("modern:7.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).contains("<dependencyManagement>");
    }

    @Test
    void whatAnUpgradeBringsAtAnEarlierReleaseIsNamed() {
        repository.publish("other:3.0", OTHER);
        repository.publish("other:4.0", OTHER);
        repository.publish("api:1.1", API_1, on("other:4.0"));
        repository.publish("api:2.0", API_2, on("other:3.0"));
        app(needing(on("client:6.0"), on("api:1.1")));

        assertThat(fix().out()).contains("mind: acme:other goes down from 4.0 to 3.0.");
    }

    @Test
    void aPropertyThatAnotherLibraryCannotFollowIsLeftToThatOne() throws IOException {
        repository.publish("other:1.0", OTHER);
        app("<properties><v>1.0</v></properties>" + needing(on("client:6.0"), on("api:${v}"), on("other:${v}")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).contains("<v>1.0</v>");
    }

    @Test
    void aFamilyMovesWithoutTheMemberThatIsKept() {
        repository.publish("other:1.0", OTHER);
        repository.publish("other:2.0", OTHER);
        repository.list("other", "1.0", "2.0");
        app(needing(on("client:6.0"), on("api:1.0"), on("other:1.0")));

        assertThat(repairsOf(fix("-f", "json", "--keep", "acme:other"))).startsWith("set-version acme:api 2.0");
    }

    @Test
    void aKeptBomDoesNotMoveByAPropertyThatItShares() {
        repository.publish("other:3.0", OTHER);
        repository.pom("bom:1.0", OF_POMS + managing(on("other:3.0")));
        repository.pom("bom:2.0", OF_POMS + managing(on("other:3.0")));
        app("<properties><v>1.0</v></properties>" + managing(on("bom:${v}", IMPORT))
                + needing(on("client:6.0"), on("api:${v}"), API.replace("api", "other")));

        assertThat(fix("--apply", "--keep", "acme:bom").status()).isZero();
        assertThat(project.root().resolve("app/pom.xml")).content().contains("<v>1.0</v>");
    }

    @Test
    void aReleaseWithoutAPomIsPassedOver() throws IOException {
        repository.publish("client:5.1", CLIENT_6);
        Files.delete(repository.file("client:5.1", ".pom"));
        repository.list("client", "5.0", "5.1", "6.0");
        app(needing(on("client:5.0"), on("api:2.0")));

        assertThat(fix().out()).contains("acme:client:5.1: its POM is missing");
        assertMendedBy("set-version acme:client 6.0");
    }

    @Test
    void aPinThatADependencyCountsOnIsNoCandidateThatCannotBeHad() {
        app(managing(on("api:2.0")) + needing(on("client:5.0"), API));

        assertThat(fix("-f", "json").json().at("/search/unavailable")).isEmpty();
    }

    @Test
    void aDependencyOfTestsLosesItsScopeAndIsNotDeclaredTwice() throws IOException {
        app(needing(on("client:6.0"), on("api:2.0", scope("test"))));

        assertMendedBy("add acme:api 2.0");
        assertThat(appPom()).containsOnlyOnce("<artifactId>api").doesNotContain("scope");
    }

    @Test
    void aManagedScopeOfTestsIsOverruledInTheModule() throws IOException {
        project.root(managing(on("api:2.0", scope("test"))), "app");
        for (String declared : List.of("", API)) {
            app(needing(on("client:6.0"), declared));

            assertMendedBy("add acme:api 2.0");
            assertThat(appPom()).containsOnlyOnce("<artifactId>api").contains(scope("compile"));
        }
    }

    @Test
    void aDependencyIsAddedOnceWhereOneModuleUsesTheOther() {
        repository.publish("client:7.0", CLIENT_6, on("api:2.0", "<optional>true</optional>"));
        project.root("", "app", "core");
        app(needing(on("core:1")));
        project.module("core", APP, needing(on("client:7.0")));

        assertMendedBy("add acme:api 2.0");
    }

    @Test
    void aManagedEntryWithoutAVersionGetsOne() throws IOException {
        repository.publish("other:3.0", OTHER, on("api:1.0"));
        app(managing(API.replace("</dependency>", scope("compile") + "</dependency>"))
                + needing(on("other:3.0"), on("client:6.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).containsOnlyOnce("<artifactId>api");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1.0,1.9]", "${major}.${minor}", "${inProfile}", "${inSettings}", "${given}"})
    void aVersionHoweverItIsWritten(String version) throws IOException {
        String byDefault = "<id>on</id><activation><activeByDefault>true</activeByDefault></activation>";
        repository.settings(FolderRepository.mirror(repository.url()) + "<profiles><profile>" + byDefault
                + "<properties><inSettings>1.0</inSettings></properties></profile></profiles>");
        project.write(".mvn/maven.config", "-Dgiven=1.0");
        app("<properties><major>1</major><minor>0</minor><idle>0.1</idle><inProfile>${idle}</inProfile>"
                + "<inSettings>0.1</inSettings><given>0.1</given></properties>"
                + needing(on("client:6.0"), on("api:" + version))
                + "<profiles><profile>" + byDefault
                + "<properties><inProfile>1.0</inProfile></properties></profile></profiles>");

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).contains("<idle>0.1</idle>");
    }

    @Test
    void theVersionOfTheProjectItselfStays() throws IOException {
        project.pom(
                "",
                identity("root:${revision}") + OF_POMS + ProjectFolder.listing("app")
                        + "<properties><revision>1.0</revision></properties>");
        app("");
        project.pom(
                "app",
                "<parent>" + identity("root:${revision}") + "</parent><artifactId>app</artifactId>"
                        + needing(on("client:6.0"), on("api:${revision}")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(project.pom()).content().contains("<revision>1.0<");
    }

    @Test
    void aParentBesideTheBuildIsEdited() {
        project.pom("../base", identity("base:1") + OF_POMS + managing(on("api:1.0")));
        project.root("<parent>" + identity("base:1") + "<relativePath>../base</relativePath></parent>", "app");
        app(needing(on("client:6.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(folder.resolve("base/pom.xml")).content().contains("2.0");
    }

    @Test
    void aLibraryThatHasMovedIsFollowed() throws IOException {
        repository.pom(
                "old-api:1.0",
                "<distributionManagement><relocation><artifactId>api</artifactId></relocation></distributionManagement>");
        app(needing(on("client:6.0"), on("old-api:1.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).doesNotContain("old-api");
    }

    @Test
    void aClassifierIsPinnedWithItsArtifact() throws IOException {
        String classifier = "<classifier>lean</classifier>";
        API_1.jar(repository.file("api:1.0", "-lean.jar"));
        API_2.jar(repository.file("api:2.0", "-lean.jar"));
        repository.publish("other:3.0", OTHER, on("api:1.0", classifier));
        repository.publish("client:7.0", CLIENT_6, on("api:2.0", classifier));
        app(needing(on("other:3.0"), on("client:7.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).contains(classifier);
    }

    @Test
    void noReportReplacesThePomOfAModule() {
        app(needing(on("client:6.0"), on("api:1.0")));
        Path pom = project.root().resolve("app/pom.xml");

        fix("-o", pom).assertFailed(2, "must not replace an input");
        run("scan", "-o", pom).assertFailed(2, "must not replace an input");
    }
}
