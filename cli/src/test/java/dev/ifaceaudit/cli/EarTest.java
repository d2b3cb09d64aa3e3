package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarTest {
    private static final Classes OLD = Classes.compile("package api; public class Api { public static void old() {} }");
    private static final Classes NEW =
            Classes.compile("package api; public class Api { public static void fresh() {} }");
    private static final Classes USES_OLD =
            Classes.compile(List.of(OLD), "package shop; public class Page { void go() { api.Api.old(); } }");
    private static final Classes USES_NEW =
            Classes.compile(List.of(NEW), "package shop; public class Page { void go() { api.Api.fresh(); } }");
    private static final Classes EAR = Classes.empty();
    private static final String DESCRIPTOR = "META-INF/application.xml";

    @TempDir
    Path folder;

    private static Classes war(Classes code) {
        return code.under("WEB-INF/classes");
    }

    private static String web(String uri) {
        return "<module><web><web-uri>" + uri + "</web-uri></web></module>";
    }

    private static String application(String elements) {
        return "<application xmlns='https://jakarta.ee/xml/ns/jakartaee'>" + elements + "</application>";
    }

    private Run scan(Classes ear) {
        return Run.of("scan", ear.jar(folder.resolve("shop.ear")), "--complete", "-f", "json");
    }

    private static List<String> errorsOf(Run run) {
        return run.json()
                .required("findings")
                .valueStream()
                .filter(finding -> finding.required("severity").asText().equals("error"))
                .map(error -> error.required("rule").asText() + " " + error.required("modules"))
                .toList();
    }

    @Test
    void eachWarHasItsOwnClassesAndLooksInItselfFirst() {
        Classes ear = EAR.with("lib/api-1.jar", OLD.toJarBytes())
                .with("a.war", war(USES_OLD).toJarBytes())
                .with(
                        "b.war",
                        war(USES_NEW)
                                .with("WEB-INF/lib/api-2.jar", NEW.toJarBytes())
                                .toJarBytes());
        assertThat(errorsOf(scan(ear))).isEmpty();

        Run broken = scan(ear.with("c.war", war(USES_NEW).toJarBytes()));
        assertThat(errorsOf(broken)).containsExactly("missing-method [\"c.war\"]");
        assertThat(broken.status()).isOne();
    }

    @Test
    void oneWarDoesNotSeeAnothersLibraries() {
        Classes ear = EAR.with("a.war", war(USES_NEW).toJarBytes())
                .with(
                        "b.war",
                        war(USES_NEW)
                                .with("WEB-INF/lib/api-2.jar", NEW.toJarBytes())
                                .toJarBytes());
        assertThat(errorsOf(scan(ear))).containsExactly("missing-dependency [\"a.war\"]");
    }

    @Test
    void theDescriptorNamesTheModulesAndTheFolderOfLibraries() {
        Classes ear = EAR.with("jars/api-1.jar", OLD.toJarBytes())
                .with("lib/api-2.jar", NEW.toJarBytes())
                .with("a.war", war(USES_OLD).toJarBytes())
                .with("beans.jar", USES_NEW.toJarBytes());
        Run run = scan(ear.with(
                DESCRIPTOR,
                application(web("a.war")
                        + "<module><ejb>beans.jar</ejb></module><library-directory>jars</library-directory>")));

        assertThat(errorsOf(run)).containsExactly("missing-method [\"beans.jar\"]");
        assertThat(run.err()).contains("skipped lib/api-2.jar in shop.ear");
    }

    @Test
    void aManifestBringsAJarToItsOwnWarAlone() {
        Classes ear = EAR.with("util/api 1.jar", OLD.toJarBytes())
                .with(
                        "web/a.war",
                        war(USES_OLD)
                                .withManifest("Class-Path: ../util/api%201.jar")
                                .toJarBytes())
                .with("web/b.war", war(USES_OLD).toJarBytes());
        assertThat(errorsOf(scan(ear))).containsExactly("missing-dependency [\"web/b.war\"]");
    }

    @Test
    void withoutADescriptorAJarOfBeansIsOwnCodeAndAnotherIsNot() {
        Classes ejb = Classes.compile("package jakarta.ejb; public @interface Stateless {}");
        Classes bean = Classes.compile(List.of(ejb), "package shop; @jakarta.ejb.Stateless public class Till {}");
        Classes ear = EAR.with("lib/api-1.jar", OLD.toJarBytes()).with("lib/unused.jar", USES_NEW.toJarBytes());

        assertThat(errorsOf(scan(ear.with("beans.jar", bean.toJarBytes())))).isEmpty();
        Classes broken = EAR.with("lib/api-1.jar", OLD.toJarBytes())
                .with("beans.jar", bean.plus(USES_NEW).toJarBytes());
        assertThat(errorsOf(scan(broken))).containsExactly("missing-method [\"beans.jar\"]");
    }

    @Test
    void anUnpackedEarMayHoldPackedAndUnpackedModules() {
        Path unpacked = EAR.with("lib/api-1.jar", OLD.toJarBytes())
                .with("a.war", war(USES_OLD).toJarBytes())
                .plus(war(USES_NEW).under("b.war"))
                .plus(war(USES_NEW)
                        .with("WEB-INF/lib/api-2.jar", NEW.toJarBytes())
                        .under("c"))
                .with(DESCRIPTOR, application(web("a.war") + web("b.war") + web("c")))
                .folder(folder.resolve("shop"));
        Run run = Run.of("scan", unpacked, "-f", "json");

        assertThat(errorsOf(run)).containsExactly("missing-method [\"b.war\"]");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void withItsContainerAnEarIsComplete() {
        Path ear = EAR.with("a.war", war(USES_OLD).toJarBytes()).jar(folder.resolve("shop.ear"));
        Path other = Classes.compile("package server; public class Server {}").jar(folder.resolve("server.jar"));

        assertThat(Run.of("scan", ear).status()).isZero();
        assertThat(Run.of("scan", ear, "--provided", other).status()).isOne();
        assertThat(Run.of("scan", ear, "--provided", OLD.jar(folder.resolve("api.jar")))
                        .status())
                .isZero();
    }

    @Test
    void aWrongDescriptorGivesNoVerdict() {
        Classes ear = EAR.with("a.war", war(USES_OLD).toJarBytes());
        scan(ear.with(DESCRIPTOR, application(web("gone.war"))))
                .assertFailed(3, "shop.ear", "gone.war, which is not in it");
        scan(ear.with(DESCRIPTOR, "<application>")).assertFailed(3, "shop.ear", "not well-formed");
    }

    @Test
    void aJarWithAFileOfThatNameIsNoEar() {
        Path jar = OLD.with(DESCRIPTOR, "<module").jar(folder.resolve("api.jar"));
        assertThat(Run.of("scan", jar).status()).isZero();
    }
}
