package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.mirror;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.FolderRepository.profile;
import static dev.ifaceaudit.cli.FolderRepository.profiles;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A repository that serves something other than what was asked for, or nothing at all. */
class MavenDownloadsTest {
    private static final Classes CODE = Classes.compile("package lib; public class Lib {}");
    private static final String PAGE = "<!DOCTYPE html><html><body><svg><metadata/></svg>Sign in<br></body></html>";
    private static final String METADATA =
            "<metadata><versioning><versions><version>1</version></versions></versioning></metadata>";

    @TempDir
    Path folder;

    private FolderRepository repository;

    @BeforeEach
    void publish() {
        repository = new FolderRepository(folder);
        repository.publish("app:1", CODE);
        repository.pom(
                "app:1",
                "<parent><groupId>acme</groupId><artifactId>up</artifactId><version>1</version></parent>"
                        + managing(on("bom:1", "<type>pom</type><scope>import</scope>")) + needing(on("lib:[1,2)")));
        repository.pom("up:1", "<packaging>pom</packaging>");
        repository.pom("bom:1", "<packaging>pom</packaging>");
        repository.publish("lib:1", CODE);
        FolderRepository.write(folder.resolve("remote/acme/lib/maven-metadata.xml"), METADATA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "app/1/app-1.pom",
                "lib/1/lib-1.pom",
                "up/1/up-1.pom",
                "bom/1/bom-1.pom",
                "app/1/app-1.jar",
                "lib/1/lib-1.jar",
                "lib/maven-metadata.xml"
            })
    void aSignInPageIsNamedUntilItIsDeleted(String path) throws IOException {
        Path served = folder.resolve("remote/acme").resolve(path);
        Path cached = folder.resolve("local/acme").resolve(path.replace("metadata", "metadata-shelf"));
        byte[] real = Files.readAllBytes(served);
        Files.writeString(served, PAGE);
        repository.run("scan", "acme:app:1").assertFailed(3, cached.toString());

        Files.write(served, real);
        repository.run("scan", "acme:app:1").assertFailed(3, cached.toString());
        repository.run("scan", "acme:app:1", "--offline").assertFailed(3, cached.toString());

        Files.delete(cached);
        assertThat(repository.run("scan", "acme:app:1").status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "Unauthorized", "{\"error\": 401}", "<html><body/></html>", "<Error><project-id/></Error>"})
    void whatHasNoProjectIsNoPom(String text) {
        FolderRepository.write(repository.file("lib:1", ".pom"), text);
        repository.run("scan", "acme:lib:1").assertFailed(3, "lib-1.pom: not a POM");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<project/>", "junk<project><name>", "<project><description><html></project>"})
    void anInvalidPomIsStillAPom(String text) {
        FolderRepository.write(repository.file("lib:1", ".pom"), text);
        Run run = repository.run("scan", "acme:lib:1");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("its POM is not valid");
    }

    @Test
    void aPomMayBeInUtf16() throws IOException {
        Path pom = repository.file("lib:1", ".pom");
        Files.writeString(pom, Files.readString(pom), StandardCharsets.UTF_16);
        assertThat(repository.run("scan", "acme:lib:1").status()).isZero();
    }

    @Test
    void aRepositoryThatNeverShakesHandsIsAskedOnce() throws IOException {
        try (ServerSocketChannel silent = ServerSocketChannel.open()) {
            silent.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String url = "https://localhost:" + silent.socket().getLocalPort();
            repository.settings(profiles(profile("central", repository.url(), ""), profile("team", url, ""))
                    + "<servers><server><id>team</id><configuration><connectTimeout>500</connectTimeout>"
                    + "</configuration></server></servers>");
            assertThat(repository.run("scan", "acme:app:1").status()).isZero();
            try (SocketChannel first = silent.accept();
                    SocketChannel second = silent.accept()) {
                assertThat(first).isNotNull();
                assertThat(second).isNull();
            }
        }
    }

    /** The resolver downloads five files at a time, so at most that many wait. */
    @ParameterizedTest
    @CsvSource({".pom, false", ".jar, false", ".jar, true", ".sha1, false", ".xml, false"})
    void theFirstStallEndsAllDownloads(String ending, boolean midway) throws IOException {
        List<String> parts =
                IntStream.range(0, 12).mapToObj(i -> "part" + i + ":1").toList();
        parts.forEach(part -> repository.publish(part, CODE));
        repository.publish("lib:1", CODE, parts.stream().map(part -> on(part)).toArray(String[]::new));
        List<String> stalled = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (!path.endsWith(ending)) {
                repository.answer(exchange);
                return;
            }
            stalled.add(path);
            if (midway) {
                exchange.sendResponseHeaders(200, 100);
                exchange.getResponseBody().write('P');
                exchange.getResponseBody().flush();
            }
        });
        server.start();
        try {
            repository.settings(mirror("http://localhost:" + server.getAddress().getPort() + "/")
                    + "<servers><server><id>shelf</id><configuration><requestTimeout>1000</requestTimeout>"
                    + "</configuration></server></servers>");
            repository.run("scan", "acme:app:1").assertFailed(3, ending + ": ", "repository 'shelf': timed out");
            assertThat(stalled).hasSizeBetween(1, 5);
        } finally {
            server.stop(0);
        }
    }
}
