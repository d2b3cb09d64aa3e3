package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.mirror;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.FolderRepository.profile;
import static dev.ifaceaudit.cli.FolderRepository.profiles;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpServer;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the settings say about where artifacts come from, and what is said when they do not come. */
class MavenSettingsTest {
    private static final Classes CODE = Classes.compile("package lib; public class Lib {}");
    private static final String SECRET = "s3cret";

    @TempDir
    Path folder;

    private FolderRepository repository;

    @BeforeEach
    void publish() {
        repository = new FolderRepository(folder);
        repository.publish("lib:1", CODE);
    }

    @Test
    void offlineUsesTheLocalRepositoryAlone() {
        repository
                .run("scan", "acme:lib:1", "--offline")
                .assertFailed(3, "acme:lib:1: not in the local repository " + folder.resolve("local"), "offline");
        assertClean(repository.run("scan", "acme:lib:1"));
        assertClean(repository.run("scan", "acme:lib:1", "--offline"));
    }

    @Test
    void theSettingsCanSayOffline() {
        repository.settings("<offline>true</offline>" + mirror(repository.url()));
        repository.run("scan", "acme:lib:1").assertFailed(3, "offline");
    }

    @Test
    void profilesRepositoriesComeFirstAndServeSnapshots() {
        repository.publish("lib:2-SNAPSHOT", CODE);
        repository.settings(profiles(emptyCentral(), profile("team", repository.url(), "")));
        assertClean(repository.run("scan", "acme:lib:2-SNAPSHOT"));
        repository.run("scan", "acme:lib:3").assertFailed(3, "acme:lib:3: not found in repository 'team' or 'central'");
    }

    /** As {@code mvn dependency:tree} of Maven 3.8.7 shows. */
    @Test
    void aPropertyOfTheSettingsSwitchesNoProfileOfADependency() {
        repository.publish("app:1", CODE);
        repository.pom("app:1", profiles(when("flavour", "extra:1"), when("!flavour", "plain:1")));
        repository.publish("extra:1", CODE);
        repository.publish("plain:1", CODE);
        repository.settings(mirror(repository.url())
                + profiles("<profile><id>mine</id><properties><flavour>x</flavour></properties></profile>")
                + "<activeProfiles><activeProfile>mine</activeProfile></activeProfiles>");
        assertThat(repository.run("scan", "acme:app:1:pom", "-f", "json").json().at("/ownCode/origins"))
                .hasToString("[\"plain-1.jar\"]");
    }

    private static String when(String property, String dependency) {
        return "<profile><id>" + dependency + "</id><activation><property><name>" + property
                + "</name></property></activation>" + needing(on(dependency)) + "</profile>";
    }

    @Test
    void aWrongChecksumIsNamedOrRefused() {
        FolderRepository.write(repository.file("lib:1", ".jar.sha1"), "0".repeat(40));
        String strict = "<releases><checksumPolicy>fail</checksumPolicy></releases>";
        repository.settings(profiles(profile("central", repository.url(), strict)));
        Run refused = repository.run("scan", "acme:lib:1");
        assertThat(refused.status()).isEqualTo(3);
        assertThat(refused.err()).contains("Checksum validation failed");

        repository.settings(mirror(repository.url()));
        Run warned = repository.run("scan", "acme:lib:1");
        assertThat(warned.status()).isZero();
        assertThat(warned.err()).hasLineCount(1).contains("lib-1.jar: a download did not match its checksum");
    }

    @Test
    void theSettingsOfTheInstalledMavenCount() {
        Path home = folder.resolve("maven");
        FolderRepository.write(home.resolve("bin/mvn"), "");
        FolderRepository.write(
                home.resolve("conf/settings.xml"), "<settings>" + mirror(repository.url()) + "</settings>");
        repository.settings(profiles(emptyCentral()));
        repository.run("scan", "acme:lib:1").assertFailed(3, "not found");
        Map<String, String> environment = Map.of("PATH", home.resolve("bin").toString());
        assertClean(Run.in(environment, false, "scan", "acme:lib:1", "--settings", repository.settings()));
    }

    @Test
    void anAbsentDependencyOrParentIsNamedWithTheWayToIt() {
        repository.publish("app:1", CODE, on("middle:1"));
        repository.publish("middle:1", Classes.empty(), on("gone:1"));
        repository
                .run("scan", "acme:app:1")
                .assertFailed(3, "acme:app:1 -> acme:middle:1 -> acme:gone:1: not found in repository 'shelf'");

        repository.publish("app:2", CODE, on("orphan:1"));
        repository.pom(
                "orphan:1", "<parent><groupId>acme</groupId><artifactId>up</artifactId><version>1</version></parent>");
        repository.run("scan", "acme:app:2").assertFailed(3, "acme:app:2 -> acme:orphan:1 -> acme:up:1: not found");
    }

    @Test
    void invalidSettingsAreNamedButNotQuoted() {
        repository.settings("<servers><server><password>" + SECRET + "</pasword></server></servers>");
        assertFailsDiscreetly("settings.xml:2: not valid as Maven settings");
        Run.of("scan", "acme:lib:1", "--settings", folder.resolve("none.xml"))
                .assertFailed(3, "none.xml: no such file");
    }

    @Test
    void credentialsAreSentAndNeverPrinted() throws IOException {
        HttpServer server = serve();
        try {
            String address = "localhost:" + server.getAddress().getPort() + "/";
            repository.settings(mirror("http://ann:" + SECRET + "-old@" + address));
            assertFailsDiscreetly("acme:lib:1: cannot download from repository 'shelf'", "401");
            repository.settings(mirror("gopher://ann:a " + SECRET + "@" + address));
            assertFailsDiscreetly("acme:lib:1: cannot download from repository 'shelf'");

            String inactiveProxy = "<proxies><proxy><active>false</active><host>localhost</host><port>"
                    + server.getAddress().getPort() + "</port></proxy></proxies>";
            repository.settings(mirror("http://" + address) + inactiveProxy
                    + "<servers><server><id>shelf</id><username>ann</username><password>" + SECRET
                    + "</password></server></servers>");
            assertClean(repository.run("scan", "acme:lib:1"));
        } finally {
            server.stop(0);
        }
    }

    private void assertFailsDiscreetly(String... phrases) {
        repository.run("scan", "acme:lib:1").assertFailed(3, phrases);
        Run debugged = Run.in(
                Map.of("IFACE_AUDIT_DEBUG", "1"), false, "scan", "acme:lib:1", "--settings", repository.settings());
        assertThat(debugged.err()).doesNotContain(SECRET);
    }

    private String emptyCentral() {
        return profile("central", folder.resolve("empty").toUri().toString(), "");
    }

    private static void assertClean(Run run) {
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    /** Asks for a password, and does not serve as a proxy. */
    private HttpServer serve() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", repository::answer).setAuthenticator(new BasicAuthenticator("shelf") {
            @Override
            public boolean checkCredentials(String user, String password) {
                return password.equals(SECRET);
            }
        });
        server.start();
        return server;
    }
}
