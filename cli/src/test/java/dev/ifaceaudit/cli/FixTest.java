package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.identity;
import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.OF_POMS;
import static dev.ifaceaudit.cli.Shelf.API_1;
import static dev.ifaceaudit.cli.Shelf.API_2;
import static dev.ifaceaudit.cli.Shelf.APP;
import static dev.ifaceaudit.cli.Shelf.CLIENT_5;
import static dev.ifaceaudit.cli.Shelf.CLIENT_6;
import static dev.ifaceaudit.cli.Shelf.IMPORT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the search finds, on the libraries of {@link Shelf}. Each first repair is applied, and the project scanned again. */
class FixTest extends FixFixture {
    @Test
    void raisingTheLibraryComesBeforeLoweringItsUser() {
        app(needing(on("client:6.0"), "\n" + on("api:1.0")));

        Run run = fix("-f", "json");

        assertThat(run.status()).isOne();
        assertThat(run.json().get("kind").asText()).isEqualTo("fix");
        assertThat(run.json().at("/repairs/0/edits/0").toString())
                .startsWith(
                        "{\"action\":\"set-version\",\"artifact\":\"acme:api\",\"from\":\"1.0\",\"to\":\"2.0\",\"path\":\"app/pom.xml\",\"line\":4");
        assertThat(repairsOf(run)).containsExactly("set-version acme:api 2.0", "set-version acme:client 5.0");
        assertThat(run.json().findValuesAsText("downgrade")).containsExactly("false", "true");
        assertThat(fix().out())
                .contains("(a new major version)", "(a downgrade)", "tests must show", "--- a/app/pom.xml", "--apply");
        assertThat(fix("-f", "markdown").out()).contains("```diff\n--- a/app/pom.xml");
        assertThat(run("scan").out()).contains("'iface-audit fix'");
    }

    @Test
    void raisingTheUserComesBeforeLoweringTheLibrary() {
        app(needing(on("client:5.0"), on("api:2.0")));

        assertMendedBy("set-version acme:client 6.0");
    }

    @Test
    void aProjectThatWorksIsLeftAlone() throws IOException {
        app(needing(on("client:6.0")));
        String before = appPom();

        Run run = fix("--apply");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("nothing to mend");
        assertThat(appPom()).isEqualTo(before);
        assertThat(run("scan").out()).doesNotContain("iface-audit fix");
    }

    @Test
    void theSmallestStepIsFoundAmongManyAndPreviewsAndWhatCannotBeFetchedArePassedOver() {
        List<String> versions = new ArrayList<>(List.of("5.0", "5.7-rc1", "5.7.9"));
        for (int minor = 1; minor < 12; minor++) {
            versions.add("5." + minor);
            repository.publish("client:5." + minor, minor < 7 ? CLIENT_5 : CLIENT_6);
        }
        repository.publish("client:5.7-rc1", CLIENT_6);
        repository.list("client", versions.toArray(String[]::new));
        app(needing(on("client:5.0"), on("api:2.0")));

        assertThat(fix().out()).contains("Passed over 1 candidate", "5.7.9");
        assertMendedBy("set-version acme:client 5.7");
    }

    @Test
    void aReleaseThatWasLeaptOverIsTriedLast() {
        List<String> versions = List.of("1.0.1", "1.0.2", "1.0.3");
        versions.forEach(version -> repository.publish("api:" + version, version.equals("1.0.2") ? API_2 : API_1));
        repository.list("api", versions.toArray(String[]::new));
        repository.publish("client:7.0", CLIENT_6);
        repository.list("client", "7.0");
        app(needing(on("client:7.0"), on("api:1.0")));

        assertMendedBy("set-version acme:api 1.0.2");
    }

    @Test
    void codeThatLacksADependencyIsNotToldToChange() {
        app("");

        assertThat(fix().out()).contains("No edit was found", "client.Client").doesNotContain("must change");
    }

    @Test
    void whatIsKeptStaysEvenWhereItWouldOnlyBeBroughtAlong() {
        app(needing(on("client:6.0"), on("api:1.0")));

        assertThat(repairsOf(fix("-f", "json", "--keep", "acme:api"))).containsExactly("set-version acme:client 5.0");
        assertThat(repairsOf(fix("-f", "json", "--keep", "acme:*"))).isEmpty();
        assertThat(fix("--keep", "acme:apy").err()).contains("acme:apy matches no dependency");
        fix("--keep", "api").assertFailed(2, "--keep takes GROUP:ARTIFACT");

        repository.publish("other:3.0", OTHER);
        repository.publish("other:4.0", OTHER);
        repository.publish("api:1.1", API_1, on("other:3.0"));
        repository.publish("api:2.1", API_2, on("other:4.0"));
        repository.publish("client:7.0", CLIENT_6, on("api:2.1"));
        app(needing(on("client:7.0"), on("api:1.1")));
        assertThat(repairsOf(fix("-f", "json", "--keep", "acme:other"))).doesNotContain("set-version acme:api 2.1");
    }

    @Test
    void aPropertyInTheParentIsSetThere() throws IOException {
        project.root("<properties><api>1.0</api></properties>" + managing(on("api:${api}")), "app");
        app(needing(on("client:6.0")));
        String before = appPom();

        assertMendedBy("set-version acme:api 2.0");
        assertThat(Files.readString(project.pom())).contains("<api>2.0</api>", "${api}");
        assertThat(appPom()).isEqualTo(before);
    }

    @Test
    void aBomThatIsAModuleIsEditedAndReadAgain() throws IOException {
        project.root("", "bom", "app");
        project.module("bom", OF_POMS + managing(on("api:1.0")));
        app(managing(on("bom:1", IMPORT)) + needing(on("client:6.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(Files.readString(project.root().resolve("bom/pom.xml"))).contains("2.0");
    }

    @Test
    void aVersionThatGoesAgainstTheBomIsRemoved() throws IOException {
        repository.pom("bom:8.0", OF_POMS + managing(on("api:2.0")));
        app(managing(on("bom:8.0", IMPORT)) + needing(on("client:6.0"), on("api:1.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).contains("<artifactId>api</artifactId></dependency>");
    }

    @Test
    void theBomsVersionMayHaveAnOptionalFeature() {
        repository.publish(
                "client:5.1",
                Shelf.client(API_1.plus(OTHER), "api.Api.old(); if (System.nanoTime() == 0) { new other.Other(); }"),
                on("api:1.0"));
        repository.pom("bom:8.0", OF_POMS + managing(on("api:1.0"), on("client:5.1")));
        app(managing(on("bom:8.0", IMPORT)) + needing(on("client:6.0")));

        assertThat(repairsOf(fix("-f", "json"))).contains("set-version acme:client 5.1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEarlierReleaseMayHaveAnOptionalFeatureIfTheCallerAsksForIt(boolean asks) {
        Classes api = Classes.compile(
                List.of(OTHER),
                "package api; public class Api { public static void old() { if (System.nanoTime() == 0) new other.Other(); } }");
        repository.publish("api:1.5", api);
        repository.list("api", "1.5", "2.0");
        repository.publish("client:7.0", CLIENT_5, on(asks ? "api:1.5" : "api:2.0"));
        repository.list("client", "7.0");
        app(needing(on("client:7.0"), on("api:2.0")));

        if (asks) {
            assertThat(fix().out()).contains("mind: api-1.5.jar refers to package other");
            assertMendedBy("set-version acme:api 1.5");
        } else {
            assertThat(repairsOf(fix("-f", "json"))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"8.1, set-version acme:api 1.4", "8.0.1, set-version acme:bom 8.0.1"})
    void oneLibraryMovesBeforeItsBomLeavesItsMinorVersion(String later, String edit) {
        repository.publish("api:1.4", API_2);
        repository.list("api", "1.0", "1.4");
        repository.publish("client:7.0", CLIENT_6, on("api:1.4"));
        repository.pom("bom:8.0", OF_POMS + managing(on("api:1.0")));
        repository.pom("bom:" + later, OF_POMS + managing(on("api:1.4")));
        repository.list("bom", "8.0", later);
        app(managing(on("bom:8.0", IMPORT)) + needing(on("client:7.0")));

        assertMendedBy(edit);
    }

    @Test
    void aPropertyThatPicksAnotherReleaseTrainIsRemoved() throws IOException {
        Shelf.trainsIn(repository, "2024.0");
        project.root(
                "<parent>" + identity("base:8.0") + "</parent><properties><train>2020.0</train></properties>", "app");
        app(needing(on("client:6.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(Files.readString(project.pom())).doesNotContain("<train>");
    }

    @Test
    void aMemberOfAReleaseTrainIsPinned() {
        Shelf.trainsIn(repository, "2020.0");
        project.root("<parent>" + identity("base:8.0") + "</parent>", "app");
        app(needing(on("client:6.0")));

        assertThat(run("scan").out()).contains("Upgrade api to 2.0: pin it");
        assertMendedBy("set-version acme:api 2.0");
    }

    @Test
    void aFamilyMovesByItsBom() {
        repository.pom("api-bom:1.0", OF_POMS + managing(on("api:1.0")));
        repository.pom("api-bom:2.0", OF_POMS + managing(on("api:2.0")));
        app(managing(on("api-bom:1.0", IMPORT)) + needing(on("client:6.0")));

        assertMendedBy("set-version acme:api-bom 2.0");
    }

    @Test
    void aFamilyWithoutABomMovesTogether() {
        repository.publish("api-extra:1.0", OTHER);
        repository.publish("api-extra:2.0", OTHER);
        repository.list("api-extra", "1.0", "2.0");
        app(needing(on("client:6.0"), on("api:1.0"), on("api-extra:1.0")));

        assertMendedBy("set-version acme:api 2.0, set-version acme:api-extra 2.0");
    }

    @Test
    void aParentFromARepositoryIsSteeredByItsProperty() throws IOException {
        repository.pom(
                "base:8.0",
                OF_POMS + "<properties><api.version>1.0</api.version></properties>"
                        + managing(on("api:${api.version}")));
        project.root("<parent>" + identity("base:8.0") + "</parent>", "app");
        app(needing(on("client:6.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(Files.readString(project.pom())).contains("<api.version>2.0</api.version>");
    }

    @Test
    void aRangeElsewhereTakesAPin() throws IOException {
        repository.publish("other:3.0", OTHER, on("api:[1.0,1.9]"));
        app(needing(on("other:3.0"), on("client:6.0")));

        assertMendedBy("set-version acme:api 2.0");
        assertThat(appPom()).contains("<dependencyManagement>");
    }

    @Test
    void anExclusionIsUndone() throws IOException {
        app(
                needing(
                        on(
                                "client:6.0",
                                "<exclusions><exclusion><groupId>acme</groupId><artifactId>api</artifactId></exclusion></exclusions>")));

        assertMendedBy("unexclude acme:api");
        assertThat(appPom()).doesNotContain("exclusion");
    }

    @Test
    void whatALibrarysPomNamesIsAdded() {
        repository.publish("client:7.0", CLIENT_6, on("api:2.0", "<optional>true</optional>"));
        app(needing(on("client:7.0")));

        assertMendedBy("add acme:api 2.0");
    }

    @Test
    void aJarThatHidesAnotherIsRemovedOrExcluded() {
        repository.publish("old-api:0.5", API_1);
        repository.publish("other:3.0", OTHER, on("old-api:0.5"));
        app(needing(on("old-api:0.5"), on("client:6.0")));
        assertMendedBy("remove acme:old-api");

        app(needing(on("other:3.0"), on("client:6.0")));
        assertMendedBy("exclude acme:old-api");
    }

    @Test
    void aSiblingTakesThePlaceOfAnArtifact() {
        repository.publish("client_2.12:4.0", CLIENT_5);
        repository.publish("client_2.13:4.0", CLIENT_6);
        repository.list("client_2.13", "4.0");
        app(needing(on("client_2.12:4.0"), on("api:2.0")));

        assertMendedBy("replace acme:client_2.12 acme:client_2.13:4.0");
    }

    @Test
    void anUpgradeThatBreaksAnotherLibraryTakesThatAlong() {
        Classes oldTool = Classes.compile(
                List.of(API_1), "package tool; public class Tool { public static void go() { api.Api.old(); } }");
        repository.publish("tool:3.0", oldTool, on("api:1.0"));
        repository.publish(
                "tool:4.0", Classes.compile("package tool; public class Tool { public static void go() {} }"));
        repository.list("tool", "3.0", "4.0");
        project.module(
                "app",
                Shelf.app(oldTool.plus(CLIENT_5), "client.Client.go(); tool.Tool.go();"),
                needing(on("client:6.0"), on("api:1.0"), on("tool:3.0")));

        assertMendedBy("set-version acme:api 2.0, set-version acme:tool 4.0");
    }

    @Test
    void aFaultThatGoesWithItsWholePackageIsNotMended() {
        Classes lazy = Shelf.client(API_1, "if (System.nanoTime() == 0) { api.Api.old(); }");
        repository.publish("client:7.0", lazy);
        repository.publish("api:3.0", OTHER);
        repository.list("api", "2.0", "3.0");
        repository.list("client", "7.0");
        app(needing(on("client:7.0"), on("api:2.0")));

        Run run = fix("--apply");

        assertThat(run.status()).isOne();
        assertThat(run.out())
                .contains("No edit was found for 1 error in client-7.0.jar")
                .doesNotContain("repair 1");
    }

    @Test
    void aReleaseThatNoLongerProvidesTheServiceIsNoRepair() {
        Classes spi = Classes.compile("package spi; public interface Spi { void run(); }");
        Classes stale = Classes.compile(
                List.of(spi, API_1),
                "package impl; public class Impl implements spi.Spi { public void run() { api.Api.old(); } }");
        repository.publish("spi:3.0", spi);
        repository.publish("impl:4.0", stale.with("META-INF/services/spi.Spi", "impl.Impl"));
        repository.publish("impl:4.1", OTHER);
        repository.list("impl", "4.0", "4.1");
        project.module(
                "app",
                Shelf.app(spi, "java.util.ServiceLoader.load(spi.Spi.class).iterator().next().run();"),
                needing(on("spi:3.0"), on("impl:4.0"), on("api:2.0")));

        assertThat(fix("-f", "json").json().at("/search/rejected").toString())
                .contains("nothing provides the service spi.Spi");
        assertMendedBy("set-version acme:api 1.0");
    }

    @Test
    void aReleaseThatDropsAStaleServiceFileIsARepair() {
        Classes spi = Classes.compile("package spi; public interface Spi { void run(); }");
        repository.publish("spi:3.0", spi);
        repository.publish("impl:4.0", OTHER.with("META-INF/services/spi.Spi", "impl.Gone"));
        repository.publish("impl:4.1", OTHER);
        repository.list("impl", "4.0", "4.1");
        project.module(
                "app",
                Shelf.app(spi, "java.util.ServiceLoader.load(spi.Spi.class).forEach(spi.Spi::run);"),
                needing(on("spi:3.0"), on("impl:4.0")));

        assertMendedBy("set-version acme:impl 4.1");
    }

    @Test
    void whereNoVersionWillDoTheCodeMustChangeAndTheRestIsMended() {
        Classes lost = Classes.compile("package other; public class Other { public static void gone() {} }");
        repository.publish("other:3.0", OTHER);
        project.module(
                "app",
                Shelf.app(lost.plus(CLIENT_5), "client.Client.go(); other.Other.gone();"),
                needing(on("client:6.0"), on("api:1.0"), on("other:3.0")));
        Path baseline = folder.resolve("baseline.json");

        Run run = fix("--apply");

        assertThat(run.status()).isOne();
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("mends 2 of 3 errors", "The code must change, at app/App.java:1", "Wrote the first repair");
        run("scan", "--report", "baseline=" + baseline);
        assertThat(fix("--baseline", baseline).out()).contains("No new errors");
    }

    @Test
    void theSearchKeepsToItsBoundAndWorksOfflineWithWhatIsThere() {
        app(needing(on("client:5.0"), on("api:2.0")));
        run("scan");
        assertThat(repairsOf(fix("-f", "json", "--offline"))).isEmpty();

        assertThat(fix("--max-candidates", 1).out()).contains("Tried 1 candidate, and stopped at a bound");
        List<String> online = repairsOf(fix("-f", "json"));
        assertThat(repairsOf(fix("-f", "json", "--offline"))).hasSize(2).isEqualTo(online);
    }

    @Test
    void coordinatesGetARepairWithoutAFile() {
        Path app = APP.jar(folder.resolve("app.jar"));

        Run run = repository.run("fix", app, "-cp", "acme:client:6.0", "-cp", "acme:api:1.0", "-f", "json");

        assertThat(run.status()).isOne();
        assertThat(repairsOf(run)).startsWith("set-version acme:api 2.0");
        assertThat(run.json().at("/repairs/0/edits/0").has("path")).isFalse();
        assertThat(repairsOf(repository.run("fix", "acme:client:6.0", "acme:api:1.0", "-f", "json")))
                .startsWith("set-version acme:api 2.0");
        repository.run("fix", "acme:client:6.0", "--apply").assertFailed(2, "--apply edits a POM");
        repository.run("fix", app).assertFailed(2, "one POM or Maven coordinates");
    }
}
