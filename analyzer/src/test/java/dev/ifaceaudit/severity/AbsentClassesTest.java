package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.wording.Terms;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AbsentClassesTest {
    private static final Classes API =
            Classes.compile("package api; public class Gone {}", "package api; public class Rest {}");
    private static final Classes REST = API.only("api.Rest");
    private static final Classes IDLE = Classes.compile("class Idle {}");
    private static final String USE = "public static void go() { new api.Gone(); }";

    @Test
    void reachedClassMissingFromAnotherJarsPackageIsAnError() {
        assertThat(calling(library(USE), REST).verdicts()).containsExactly("error missing-class lib.User");
        assertThat(Audit.of(IDLE, library(USE), REST).verdicts()).containsExactly("note missing-class lib.User");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            static void probe() { try { new api.Gone(); } catch (NoClassDefFoundError e) {} } ~ note
            static void probe() { try { new api.Rest(); } catch (NoClassDefFoundError e) {} } ~ error
            static void probe() throws Exception { Class.forName("api.Newer"); }              ~ note
            static void probe() throws Exception { Class.forName("api.Rest"); }               ~ error
            static void probe() throws Exception { Class.forName("other.Newer"); }            ~ error
            """)
    void codeThatExpectsTheAbsenceIsExcused(String probe, String severity) {
        assertThat(calling(library(USE + probe), REST).verdicts()).containsOnly(severity + " missing-class lib.User");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            static void probe() { try { new api.Gone(); } catch (NoClassDefFoundError e) {} } ~ caught-elsewhere
            static void probe() throws Exception { Class.forName("api.Newer"); }              ~ class-probe
            """)
    void eachWayOfExpectingItHasItsId(String probe, String excuse) {
        assertThat(calling(library(USE + probe), REST).verdicts(excuse)).containsOnly("note missing-class lib.User");
    }

    @Test
    void libraryMayKeepCodeForAnotherJdkButOwnCodeMayNot() {
        Classes now = library("public static void go() { new java.util.Stack<String>(); }");
        String bytes = new String(now.bytes("lib.User"), StandardCharsets.ISO_8859_1);
        Classes later = now.with(
                "lib/User.class", bytes.replace("util/Stack", "util/Later").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(calling(later, Classes.empty()).verdicts("other-jdk-version"))
                .containsExactly("note missing-class lib.User");
        assertThat(Audit.of(later).verdicts()).containsExactly("error missing-class lib.User");
    }

    @Test
    void libraryWithAPartOfThePackageIsExcusedButOwnCodeThatLostAClassIsNot() {
        assertThat(calling(library(USE).plus(REST), Classes.empty()).verdicts("split-package"))
                .containsExactly("note missing-class lib.User");
        Classes own = Classes.compile(List.of(API), "package api; class Own { Object gone = new Gone(); }");
        assertThat(Audit.of(own).verdicts()).containsExactly("error missing-class api.Own");
    }

    @ParameterizedTest
    @CsvSource({
        "shop.web, shop.core, error",
        "com.shop.web, com.shop.core, error",
        "de.shop.web, de.shop.core, error",
        "com.shop.web, org.logs.impl, note",
        "de.shop.web, de.logs.impl, note"
    })
    void ownCodeIsAGuestOnlyInAnotherPublishersPackage(String home, String other, String severity) {
        Classes own = Classes.compile(
                "package %s; class Main { Object gone = new %s.Gone(); } class Page {}".formatted(home, other),
                "package %s; public class Gone {} class Rest {}".formatted(other));
        assertThat(Audit.of(own.without(other + ".Gone")).verdicts("split-package"))
                .containsExactly(severity + " missing-class " + home + ".Main");
    }

    @ParameterizedTest
    @CsvSource({"api.Starter, note", "java.lang.Runnable, error"})
    void providerOfAnAbsentServiceIsNeverLoaded(String service, String severity) {
        Classes starter = Classes.compile("package api; public interface Starter {}");
        Classes provider = Classes.compile(
                List.of(starter),
                "package lib; public class User implements api.Starter, Runnable { public void run() {} }");
        assertThat(Audit.of(IDLE, provider.with("META-INF/services/" + service, "lib.User"), REST)
                        .verdicts())
                .contains(severity + " missing-class lib.User");
    }

    @ParameterizedTest
    @CsvSource({
        "ManagedBean, Nullable, warning missing-dependency",
        "ManagedBean, PostConstruct, error missing-class",
        "Nonnull, PostConstruct, warning missing-dependency",
        "Nonnull, Nullable, error missing-class"
    })
    void twoStandardsShareJavaxAnnotation(String used, String present, String verdict) {
        String annotation = "package javax.annotation; public @interface %s {}";
        Classes own = Classes.compile(
                List.of(Classes.compile(annotation.formatted(used))),
                "class Main { Object type = javax.annotation.%s.class; }".formatted(used));
        assertThat(Audit.of(own, Classes.compile(annotation.formatted(present))).verdicts())
                .containsExactly(verdict + " Main");
    }

    @Test
    void absentPackageIsOneNoteForALibraryAndAWarningForOwnCode() {
        Classes user = library(USE + " static class More extends api.Rest {}");
        Finding note = calling(user, Classes.empty()).only();
        assertThat(note.severity()).isEqualTo(Severity.NOTE);
        assertThat(note.jvmError()).isNull();
        assertThat(note.message())
                .isEqualTo("lib.jar refers to package api, which is not on the class path, in 2 classes");
        assertThat(Audit.of(library(USE)).verdicts()).containsExactly("warning missing-dependency lib.User");
    }

    @Test
    void absentSupertypeExcusesALibrarysCodeButNotOwnCode() {
        Classes base = Classes.compile("package web; public class Servlet {}");
        Classes page = Classes.compile(
                List.of(base, API), "package lib; public class User extends web.Servlet { " + USE + " }");
        Classes app = Classes.compile(List.of(page, base), "class Main { void run() { lib.User.go(); } }");
        assertThat(Audit.of(app, page, REST).verdicts())
                .contains("note missing-class lib.User")
                .noneMatch(verdict -> verdict.startsWith("error"));
        assertThat(Audit.of(app, page, REST).findings())
                .anyMatch(finding -> finding.explanation().lowered() != null
                        && "absent-supertype"
                                .equals(finding.explanation().lowered().id()));
        assertThat(Audit.of(page, REST).verdicts()).contains("error missing-class lib.User");
    }

    @Test
    void librarysUseOfAPackageThatTheJdkDroppedIsAWarningWhereReached() {
        Classes jaxb = Classes.compile("package javax.xml.bind; public class JAXB {}");
        Classes user = Classes.compile(
                List.of(jaxb),
                "package lib; public class User { public static void go() { new javax.xml.bind.JAXB(); } }");
        Finding warning = calling(user, Classes.empty()).findings().get(0);
        assertThat(warning.severity()).isEqualTo(Severity.WARNING);
        assertThat(warning.explanation().adviceIn(Terms.COMMAND_LINE).get(0)).contains("javax.xml.bind:jaxb-api");
        assertThat(Audit.of(IDLE, user).verdicts()).containsExactly("note optional-dependency lib.User");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ public static void go() { Object type = sun.nio.ch.DirectBuffer.class; } }",
                "implements sun.nio.ch.Interruptible { public static void go() {} public void interrupt(Thread t) {} public void postInterrupt() {} }"
            })
    void unexportedClassIsAnErrorWhereReachedUnlessOpened(String body) {
        Classes user = Classes.compile(
                List.of("--add-exports", "java.base/sun.nio.ch=ALL-UNNAMED"),
                List.of(),
                "package lib; public class User " + body);
        Audit reached = calling(user, Classes.empty());
        assertThat(reached.only().jvmError()).isEqualTo(reached.run("Main"));
        assertThat(reached.only().severity()).isEqualTo(Severity.ERROR);
        assertThat(reached.only().explanation().adviceIn(Terms.COMMAND_LINE).get(0))
                .contains("--add-exports java.base/sun.nio.ch=ALL-UNNAMED");
        assertThat(Audit.of(IDLE, user).only().severity()).isEqualTo(Severity.NOTE);
        assertThat(Audit.of(user).opening("java.base/sun.nio.fs").only().severity())
                .isEqualTo(Severity.ERROR);
        assertThat(reached.opening("java.base/sun.nio.ch").findings()).isEmpty();
        assertThat(Audit.of(user.withManifest("Add-Opens: java.base/java.lang java.base/sun.nio.ch"))
                        .findings())
                .isEmpty();
        assertThat(Audit.of(user.under("BOOT-INF/classes").withManifest("Add-Exports: java.base/sun.nio.ch"))
                        .findings())
                .isEmpty();
    }

    private static Classes library(String members) {
        return Classes.compile(List.of(API), "package lib; public class User { " + members + " }");
    }

    /** The call is behind a branch, since one on every path has no excuse. */
    private static Audit calling(Classes user, Classes rest) {
        Classes facade = Classes.compile("package lib; public class User { public static void go() {} }");
        Classes app = Classes.compile(
                List.of(facade),
                "public class Main { public static void main(String[] args) { if (args.length == 0) lib.User.go(); } }");
        return Audit.of(app, user, rest);
    }
}
