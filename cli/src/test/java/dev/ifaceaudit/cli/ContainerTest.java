package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.scope;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wars and projects with a parent loader. {@link TomcatFieldTest} holds such wars against Tomcat itself. */
class ContainerTest {
    private static final String MISMATCH = "javax-jakarta-mismatch";
    private static final String WAR = "<packaging>war</packaging>";
    private static final Classes JAVAX = api("javax", "default void fresh() {}");
    private static final Classes JAKARTA = api("jakarta", "");
    private static final Classes PAGE = Classes.compile(List.of(JAVAX), """
            package shop;
            @javax.servlet.annotation.WebServlet("/") public class Page implements javax.servlet.Servlet {
                void go() { fresh(); }
            }
            """);
    private static final Classes TOOL =
            Classes.compile("package tool; public class Tool { public static void go() {} }");
    private static final Classes SERVER = Classes.compile(
            List.of(TOOL),
            "package server; public class Server extends tool.Tool { public static void start() { go(); } }");
    private static final Classes STARTER = Classes.compile(
            List.of(SERVER, TOOL),
            "package shop; public class Main { public static void main(String[] a) { server.Server.start(); } }");

    @TempDir
    Path folder;

    private static Classes api(String namespace, String methods) {
        return Classes.compile(
                "package " + namespace + ".servlet; public interface Servlet {" + methods + "}",
                "package " + namespace + ".servlet.annotation; import java.lang.annotation.*;"
                        + " @Retention(RetentionPolicy.RUNTIME) public @interface WebServlet { String value(); }");
    }

    private Path war(Classes more) {
        return PAGE.under("WEB-INF/classes").plus(more).jar(folder.resolve("shop.war"));
    }

    private Path container(Classes classes) {
        classes.jar(folder.resolve("server/lib/container.jar"));
        return folder.resolve("server/lib");
    }

    private static Classes carrying(Classes library) {
        return Classes.empty().with("WEB-INF/lib/library.jar", library.toJarBytes());
    }

    @Test
    void theContainersApiWinsOverAnOldCopy() {
        Path war = war(carrying(api("javax", "")));
        assertThat(Run.of("scan", war).out()).contains("missing-method");
        assertThat(Run.of("scan", war, "--provided", container(JAVAX)).status()).isZero();
    }

    @Test
    void theOtherNamespaceIsAnErrorThoughAllLinks() {
        Run run = Run.of("scan", war(carrying(JAVAX)), "--provided", container(JAKARTA));
        assertThat(run.out()).contains(MISMATCH, "shop.Page", "the container knows only jakarta.servlet");
        assertThat(run.status()).isOne();
    }

    @Test
    void theMismatchComesBeforeWhatFollowsFromIt() {
        assertThat(Run.of("scan", war(Classes.empty()), "--provided", container(JAKARTA))
                        .out())
                .containsSubsequence(
                        "error[" + MISMATCH, "error[missing-dependency]", "but the container has jakarta.servlet");
    }

    @Test
    void tomcatsLibBringsTheJarsThatItIsStartedWith() {
        Path war = war(SERVER.under("WEB-INF/classes"));
        Path lib = container(JAVAX);
        TOOL.jar(folder.resolve("server/bin/tomcat-juli.jar"));
        assertThat(Run.of("scan", war, "--provided", lib).status()).isOne();

        Classes.empty().withManifest().jar(lib.resolve("catalina.jar"));
        assertThat(Run.of("scan", war, "--provided", lib).status()).isZero();
    }

    @Test
    void annotationsThatNoContainerReadsDoNotCount() {
        Classes complete = carrying(JAVAX)
                .with("WEB-INF/web.xml", "<!DOCTYPE web-app SYSTEM 'absent.dtd'><web-app metadata-complete='true'/>");
        assertThat(Run.of("scan", war(complete), "--provided", container(JAKARTA))
                        .status())
                .isZero();
    }

    @Test
    void aLibrarysInitializerThatHandlesNoOwnClassDoesNotCount() {
        Classes logging = Classes.compile("package log; public class Start {}")
                .with("META-INF/services/jakarta.servlet.ServletContainerInitializer", "log.Start");
        assertThat(Run.of("scan", war(carrying(logging)), "--provided", container(JAVAX))
                        .status())
                .isZero();
    }

    @Test
    void aContainerTakesThePlaceOfABootWarsOwn() {
        Path war = war(Classes.empty().with("WEB-INF/lib-provided/embedded.jar", JAVAX.toJarBytes()));
        assertThat(Run.of("scan", war, "--complete").status()).isZero();
        assertThat(Run.of("scan", war, "--provided", container(JAKARTA)).out())
                .contains("missing-dependency", MISMATCH);
    }

    @Test
    void theContainerIsJudgedOnlyWhereTheApplicationReachesIt() {
        Path lib = container(JAVAX.plus(SERVER).plus(Classes.compile("package tool; public final class Tool {}")));
        assertThat(Run.of("scan", war(Classes.empty()), "--provided", lib, "-f", "json")
                        .json()
                        .required("findings"))
                .isEmpty();
        assertThat(Run.of("scan", war(STARTER.under("WEB-INF/classes")), "--provided", lib)
                        .out())
                .contains("error[incompatible-supertype]");
    }

    @Test
    void aContainerThatComesToNothingGivesNoVerdict() {
        Path war = war(Classes.empty());
        Path empty = Classes.empty().folder(folder.resolve("empty"));
        Run.of("scan", war, "--provided", folder.resolve("absent")).assertFailed(3, "absent", "no such file");
        Run.of("scan", war, "--provided", empty).assertFailed(3, "empty", "no class of a container");
        Run.of("scan", war, "--provided", empty + "/*").assertFailed(3, "matches no jar");
        Run.of("scan", war, "--provided", "").assertFailed(2, "--provided is empty");
    }

    @Test
    void theRootOfABootJarComesFirst() {
        Classes hollow = Classes.compile("package tool; public class Tool {}");
        Classes boot = SERVER.under("BOOT-INF/classes").with("BOOT-INF/lib/tool.jar", TOOL.toJarBytes());
        assertThat(Run.of("scan", boot.jar(folder.resolve("a.jar"))).status()).isZero();
        assertThat(Run.of("scan", boot.plus(hollow).jar(folder.resolve("b.jar")))
                        .out())
                .contains("missing-method");
    }

    @Test
    void aWarModuleHasItsProvidedScopeAsItsParent() {
        FolderRepository repository = new FolderRepository(folder);
        repository.publish("old-api:1", api("javax", ""));
        repository.publish("api:1", JAVAX);
        ProjectFolder project = new ProjectFolder(folder.resolve("project"));
        project.root("", "web");
        String needs = needing(on("old-api:1"), on("api:1", scope("provided")));

        project.module("web", PAGE, needs);
        assertThat(repository.run("scan", project.pom()).out()).contains("missing-method");
        project.module("web", PAGE, WAR + needs);
        assertThat(repository.run("scan", project.pom()).status()).isZero();
        assertThat(repository
                        .run("scan", project.pom(), "--provided", container(JAKARTA))
                        .out())
                .contains(MISMATCH);
    }

    @Test
    void aModuleThatAWarPacksLooksInItselfFirst() {
        FolderRepository repository = new FolderRepository(folder);
        repository.publish("tool:1", TOOL);
        Path lib = container(Classes.compile("package tool; public class Tool {}"));
        ProjectFolder project = new ProjectFolder(folder.resolve("project"));
        project.root("", "core");
        project.module("core", SERVER, needing(on("tool:1")));
        assertThat(repository.run("scan", project.pom(), "--provided", lib).out())
                .contains("missing-method");

        project.root("", "core", "web");
        project.module("web", STARTER, WAR + needing(on("core:1")));
        assertThat(repository.run("scan", project.pom(), "--provided", lib).status())
                .isZero();
    }

    @Test
    void aProvidedLibraryMayNeedOneThatTheWarPacks() {
        FolderRepository repository = new FolderRepository(folder);
        repository.publish("tool:1", TOOL);
        repository.publish("server:1", SERVER, on("tool:1"));
        ProjectFolder project = new ProjectFolder(folder.resolve("project"));
        project.root("", "web");
        project.module("web", STARTER, WAR + needing(on("tool:1"), on("server:1", scope("provided"))));

        assertThat(repository.run("scan", project.pom(), "-f", "json").json().required("findings"))
                .isEmpty();
    }
}
