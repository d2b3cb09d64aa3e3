package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.identity;
import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.OF_POMS;
import static dev.ifaceaudit.cli.Shelf.API_1;
import static dev.ifaceaudit.cli.Shelf.APP;
import static dev.ifaceaudit.cli.Shelf.CLIENT_6;
import static dev.ifaceaudit.cli.Shelf.IMPORT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependency to blame, and the line that decides it, on the libraries of {@link Shelf}. */
class CausesTest {
    @TempDir
    Path folder;

    private FolderRepository repository;
    private ProjectFolder project;

    @BeforeEach
    void publish() {
        repository = Shelf.in(folder);
        repository.pom("old-bom:7.0", OF_POMS + managing(on("api:1.0")));
        repository.pom("new-bom:8.0", OF_POMS + managing(on("api:2.0")));
        repository.pom(
                "base:9.0",
                OF_POMS + "<properties><api.version>2.0</api.version></properties>"
                        + managing(on("api:${api.version}")));
        project = new ProjectFolder(folder.resolve("project"));
        project.write(".git/HEAD", "");
        project.root("", "app");
    }

    @Test
    void aDeclaredVersionIsOneCauseAcrossRules() {
        app("\n" + needing(on("client:6.0"), "\n" + on("api:1.0")));

        assertCause("acme:api:1.0", "app/pom.xml", 5, "Upgrade api to 2.0.", "acme:client:6.0 asks for 2.0");
        assertThat(scan("-f", "json").json().get("findings").findValuesAsText("rule"))
                .containsExactlyInAnyOrder("missing-method", "missing-field");
    }

    @Test
    void aProjectThatWorksHasNone() {
        app(needing(on("client:6.0")));

        assertThat(scan("-f", "json").json().required("causes")).isEmpty();
    }

    @Test
    void aPinInTheParentIsDecidedByItsProperty() {
        project.root(
                "<properties>\n<api>${base}</api>\n<base>1.0</base></properties>\n" + managing(on("api:${api}")),
                "app");
        app(needing(on("client:6.0")));

        assertCause("acme:api:1.0", "pom.xml", 5, "Upgrade api to 2.0.", "The property base sets api to 1.0.");
    }

    @Test
    void aPropertyThatTheCommandLineSetsDecidesNothing() {
        project.root("<properties><api>2.0</api></properties>\n" + managing(on("api:${api}")), "app");
        app(needing(on("client:6.0")));
        project.write(".mvn/maven.config", "-Dapi=1.0");

        assertCause("acme:api:1.0", "pom.xml", 4, "Upgrade api to 2.0.", "The POM pins api to 1.0.");
    }

    @Test
    void aBomThatIsTooOldIsNamedAtItsImport() {
        project.root("\n\n" + managing(on("old-bom:7.0", IMPORT)), "app");
        app(needing(on("client:6.0")));

        assertCause("acme:api:1.0", "pom.xml", 5, "Upgrade api to 2.0: pin it", "old-bom 7.0 manages api at 1.0.");
    }

    @Test
    void whatHasFallenBehindTheBomIsToBlameAndNotTheBom() {
        project.root(managing(on("new-bom:8.0", IMPORT)), "app");
        app(needing(on("client:5.0")));

        assertCause("acme:client:5.0", "app/pom.xml", 3, "made for new-bom 8.0", "The POM declares client 5.0.");
    }

    @Test
    void aVersionThatGoesAgainstTheBomIsToBlameWhicheverSideItIsOn() {
        repository.pom("both-bom:7.0", OF_POMS + managing(on("api:1.0"), on("client:5.0")));
        project.root(managing(on("both-bom:7.0", IMPORT)), "app");
        app(needing(on("client:6.0")));

        assertCause(
                "acme:client:6.0",
                "app/pom.xml",
                3,
                "Remove this version",
                "in place of the 5.0 that both-bom manages");
    }

    @Test
    void aPropertyOfTheProjectsOwnIsSetAndNotRemoved() {
        project.root(managing(on("new-bom:8.0", IMPORT)), "app");
        app("<properties><api>1.0</api></properties>" + needing(on("client:6.0"), on("api:${api}")));

        assertCause("acme:api:1.0", "app/pom.xml", 3, "Set the property api to the 2.0", "in place of the 2.0");
    }

    @Test
    void aPropertyThatSteersAParentFromARepository() {
        project.root(
                "<parent>" + identity("base:9.0")
                        + "</parent>\n<properties><api.version>1.0</api.version></properties>",
                "app");
        app(needing(on("client:6.0")));

        assertCause("acme:api:1.0", "pom.xml", 4, "Remove the property api.version", "in place of the 2.0");
    }

    @Test
    void aParentThatManagesAnOldVersionOffersItsProperty() {
        repository.pom(
                "base:8.0",
                OF_POMS + "<properties><api.version>1.0</api.version></properties>"
                        + managing(on("api:${api.version}")));
        project.root("<parent>" + identity("base:8.0") + "</parent>", "app");
        app(needing(on("client:6.0")));

        assertCause("acme:api:1.0", "pom.xml", 3, "set the property api.version", "manages api at 1.0");
    }

    @Test
    void aPropertyThatPicksAnotherReleaseTrainIsToldByTheTrainsVersions() {
        Shelf.trainsIn(repository, "2024.0");
        project.root(
                "<parent>" + identity("base:8.0") + "</parent>\n<properties><train>2020.0</train></properties>", "app");
        app(needing(on("client:6.0")));

        assertCause(
                "acme:train:2020.0",
                "pom.xml",
                4,
                "so that train is at the 2024.0",
                "sets train to 2020.0, in place of the 2024.0");
    }

    @Test
    void aPropertyThatRepeatsTheParentsReleaseTrainGoesAgainstNothing() {
        Shelf.trainsIn(repository, "2020.0");
        project.root(
                "<parent>" + identity("base:8.0") + "</parent>\n<properties><train>2020.0</train></properties>", "app");
        app(needing(on("client:6.0")));

        assertCause("acme:api:1.0", "pom.xml", 3, "pin it", "manages api at 1.0");
    }

    @ParameterizedTest
    @CsvSource({"'', base", "<properties><train>2024.0</train></properties>, train"})
    void aBomThatTheParentImportsIsNamedOnlyIfTheProjectPicksItsVersion(String properties, String named) {
        Shelf.trainsIn(repository, "2024.0");
        project.root("<parent>" + identity("base:8.0") + "</parent>" + properties, "app");
        app(needing(on("client:6.0"), on("api:1.0")));

        assertCause("acme:api:1.0", "app/pom.xml", 3, "Remove this version", "that acme:" + named + " manages");
    }

    @Test
    void aBomIsGoneAgainstAlsoWhereAModuleHandsItOn() {
        repository.pom("both-bom:7.0", OF_POMS + managing(on("api:1.0"), on("client:5.0")));
        project.root("", "bom", "app");
        project.module("bom", OF_POMS + managing(on("both-bom:7.0", IMPORT)));
        app(managing(on("bom:1", IMPORT)) + needing(on("client:6.0")));
        assertCause("acme:client:6.0", "app/pom.xml", 3, "Remove this version", "the 5.0 that both-bom manages");

        project.module("bom", OF_POMS + managing(on("client:6.0"), on("both-bom:7.0", IMPORT)));
        assertCause("acme:api:1.0", "bom/pom.xml", 3, "Upgrade api to 2.0", "both-bom 7.0 manages api at 1.0");
    }

    @Test
    void aLibraryOfTheCallersBomSpeaksForIt() {
        repository.publish("client:7.0", CLIENT_6);
        repository.publish("starter:3.0", Classes.compile("class Starter {}"), on("client:7.0"), on("api:2.0"));
        repository.pom("platform:9.0", OF_POMS + managing(on("starter:3.0"), on("client:7.0"), on("api:2.0")));
        project.root(managing(on("old-bom:7.0", IMPORT), "\n" + on("platform:9.0", IMPORT)), "app");
        app(needing("<dependency><groupId>acme</groupId><artifactId>starter</artifactId></dependency>"));

        assertCause("acme:api:1.0", "pom.xml", 3, "Upgrade api to 2.0", "acme:starter:3.0 asks for 2.0");
    }

    @Test
    void onlyThoseOfAFamilyAreToMoveThatAreNotThereYet() {
        repository.publish("api:1.0.9", Shelf.API_2);
        repository.publish("api-extra:1.0", Classes.compile("class Extra {}"));
        repository.publish("client:1.0.9", CLIENT_6, on("api:1.0.9"));
        app(needing(on("client:1.0.9"), on("api:1.0"), on("api-extra:1.0")));

        assertCause("acme:api:1.0", "app/pom.xml", 3, "Upgrade api (together with api-extra) to 1.0.9.", "declares");
    }

    @Test
    void aBomThatIsAModuleHasTheLine() {
        project.root("", "bom", "app");
        project.module("bom", OF_POMS + "\n<properties><api>1.0</api></properties>\n" + managing(on("api:${api}")));
        app(managing(on("bom:1", IMPORT)) + needing(on("client:6.0")));

        assertCause("acme:api:1.0", "bom/pom.xml", 4, "Upgrade api to 2.0.", "The property api sets");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.0 | the nearest request wins", "[1.0] | whose range [1.0,1.0] overrules"})
    void aTransitiveVersionIsDecidedByWhatBringsIt(String version, String reason) {
        repository.publish("other:3.0", Classes.compile("package other; class Other {}"), on("api:" + version));
        app(needing("\n" + on("other:3.0"), "\n" + on("client:6.0")));

        assertCause("acme:api:1.0", "app/pom.xml", 4, "pin it in dependencyManagement", reason);
    }

    @Test
    void anExclusionIsItsOwnLine() {
        app(
                needing(
                        on(
                                "client:6.0",
                                "<exclusions>\n<exclusion><groupId>acme</groupId><artifactId>api</artifactId></exclusion></exclusions>")));

        assertCause("acme:api:2.0", "app/pom.xml", 4, "Remove the exclusion of acme:api", "client-6.0.jar needs");
    }

    @Test
    void aScopeThatKeepsALibraryForTestsIsItsOwnLine() {
        app(needing(on("client:6.0"), on("api:2.0", "\n<scope>test</scope>")));

        assertCause("acme:api:2.0", "app/pom.xml", 4, "Remove the scope test of acme:api.", "gives only tests api");
    }

    @Test
    void aDeclaredRangeIsNamed() {
        repository.list("api", "1.0", "2.0");
        app(needing(on("client:6.0"), on("api:[1.0,1.9]")));

        assertCause("acme:api:1.0", "app/pom.xml", 3, "Upgrade api to 2.0.", "the range [1.0,1.9]");
    }

    @Test
    void everyFormatLeadsWithTheCauseAndLandsOnItsLine() {
        app("\n" + needing(on("client:6.0"), "\n" + on("api:1.0")));
        String headline = "acme:api:1.0 accounts for 2 errors";

        assertThat(scan().out())
                .startsWith("cause: " + headline + "\n  at app/pom.xml:5\n")
                .containsOnlyOnce("help: Upgrade");
        assertThat(scan("-f", "markdown").out())
                .containsSubsequence("accounts for 2 errors", "app/pom.xml:5", "missing-");
        assertThat(scan("-f", "html").out()).containsSubsequence("2 errors from 1 cause", headline, "app/pom.xml:5");
        assertThat(scan("-f", "github").out()).startsWith("::error file=app/pom.xml,line=5,title=cause::" + headline);
        assertThat(scan("-f", "gitlab").json().findValues("location"))
                .hasSize(2)
                .allSatisfy(
                        place -> assertThat(place).hasToString("{\"path\":\"app/pom.xml\",\"lines\":{\"begin\":5}}"));
        assertThat(scan("-f", "sarif").json().at("/runs/0/results")).hasSize(2).allSatisfy(result -> {
            assertThat(result.at("/message/text").asText()).startsWith("Caused by acme:api:1.0: ");
            assertThat(result.at("/locations/0/physicalLocation/region/startLine")
                            .asInt())
                    .isEqualTo(5);
        });
    }

    @Test
    void aStoredReportKeepsItsCausesAndABaselineSilencesThem() {
        app(needing(on("client:6.0"), on("api:1.0")));
        Path stored = folder.resolve("stored.json");
        JsonNode causes =
                scan("-f", "json", "--report", "json=" + stored).json().get("causes");

        assertThat(Run.of("diff", stored, stored, "-f", "json").json().get("causes"))
                .hasSize(1)
                .isEqualTo(causes);
        assertThat(scan("--baseline", stored).out()).doesNotContain("cause:");
    }

    @Test
    void looseJarsHaveACauseWithoutALine() {
        Run run = Run.of(
                "scan", APP.jar(folder.resolve("app.jar")),
                "-cp", CLIENT_6.jar(folder.resolve("client-6.0.jar")),
                "-cp", API_1.jar(folder.resolve("api-1.0.jar")));

        assertThat(run.out()).startsWith("cause: api-1.0.jar accounts for 2 errors\n  help: ");
    }

    private void app(String xml) {
        project.module("app", APP, xml);
    }

    private Run scan(Object... more) {
        return repository.run(
                Stream.concat(Stream.of("scan", project.pom()), Stream.of(more)).toArray());
    }

    private void assertCause(String artifact, String path, int line, String advice, String reason) {
        JsonNode report = scan("-f", "json").json();
        assertThat(report.get("causes")).singleElement().satisfies(cause -> {
            assertThat(List.of(
                            cause.get("artifact").asText(),
                            cause.get("path").asText(),
                            cause.get("line").asInt()))
                    .isEqualTo(List.of(artifact, path, line));
            assertThat(cause.get("advice").toString()).contains(advice);
            assertThat(cause.get("reasons").toString()).contains(reason);
        });
        assertThat(report.get("findings"))
                .filteredOn(finding -> finding.get("severity").asText().equals("error"))
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error.path("cause").asText()).isEqualTo("c1"));
    }
}
