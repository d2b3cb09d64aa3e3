package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.wording.Terms;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jars that were lost, beside features that a program does without. A JVM says which is which. */
class LostJarsTest {
    private static final Classes GONE = Classes.compile(
            "package gone; public class Log { public static void go() {} }",
            "package gone; public class Failure extends RuntimeException {}");
    private static final String MAIN = "public class Main { public static void main(String[] a) { %s } %s }";
    private static final Classes LIB = library("gone.Log.go();");

    private static Classes library(String start) {
        return Classes.compile(List.of(GONE), """
                package lib;
                public class Lib {
                    static boolean no;
                    public static void start() { %s }
                    static void refuse() { if (!no) throw new IllegalStateException(); }
                }
                class Early { static { gone.Log.go(); } static void touch() {} }
                class Late extends Early { static void other() {} }
                class Sub extends gone.Log {}
                class Catcher { static void touch() {} void never() { try { touch(); } catch (gone.Failure e) {} } }
                class Subfailure extends gone.Failure {}
                class Thrower { static void touch() {} void never() { throw new Subfailure(); } }
                interface Job { void run(); }
                class Loud implements Job { public void run() { gone.Log.go(); } }
                class Quiet implements Job { public void run() {} }
                """.formatted(start));
    }

    private static Classes app(String main, String members, Classes lib) {
        return Classes.compile(List.of(lib, GONE), MAIN.formatted(main, members));
    }

    private static List<Finding> wants(Audit audit) {
        return audit.findings().stream()
                .filter(finding -> finding.is(Rule.MISSING_DEPENDENCY))
                .toList();
    }

    private static String verdictOf(Audit audit) {
        return wants(audit).stream()
                .map(finding -> finding.severity().id() + (finding.explanation().certain() ? " certain" : ""))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static List<String> adviceOf(Audit audit) {
        return wants(audit).get(0).explanation().adviceIn(Terms.COMMAND_LINE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            gone.Log.go();                                                            ~ true
            if (no) gone.Log.go();                                                    ~ false
            if (no) System.gc(); gone.Log.go();                                       ~ true
            if (!no) return; gone.Log.go();                                           ~ false
            if (no) throw new IllegalStateException(); gone.Log.go();                 ~ true
            for (int i = 0; i < 2; i++) System.nanoTime(); gone.Log.go();             ~ true
            while (no) gone.Log.go();                                                 ~ false
            while (true) { gone.Log.go(); }                                           ~ true
            try { gone.Log.go(); } finally { no = true; }                             ~ true
            try { gone.Log.go(); } catch (Exception e) { throw new Error(e); }        ~ true
            try { gone.Log.go(); } catch (Throwable e) {}                             ~ false
            try { refuse(); gone.Log.go(); } catch (IllegalStateException e) {}       ~ false
            try { Class.forName("gone.Log"); } catch (Exception e) {} gone.Log.go();  ~ true
            Runnable later = () -> gone.Log.go();                                     ~ false
            Object none = null; no = none instanceof gone.Log;                        ~ false
            Late.other();                                                             ~ true
            Object loadedOnly = Early.class;                                          ~ false
            new Sub();                                                                ~ true
            Catcher.touch();                                                          ~ true
            Thrower.touch(); if (no) new Sub();                                       ~ true
            Job job = new Loud(); job.run();                                          ~ true
            Job job = no ? new Loud() : new Quiet(); job.run();                       ~ false
            Job job = no ? new Loud() : () -> {}; job.run();                          ~ false
            """)
    void useOnEveryPathFromMainIsAnError(String start, boolean dies) {
        Classes lib = library(start);
        Audit audit = Audit.of(app("lib.Lib.start();", "", lib), lib);

        assertThat(audit.run("Main")).isEqualTo(dies ? "NoClassDefFoundError" : "ok");
        assertThat(verdictOf(audit)).matches(dies ? "error certain(, error)?" : "");
    }

    @ParameterizedTest
    @CsvSource({"System.exit(0);", "while (true) System.gc();"})
    void exitOrEndlessLoopIsAWayAround(String wayOut) {
        Classes lib = library("if (!no) { " + wayOut + " } gone.Log.go();");

        assertThat(verdictOf(Audit.of(app("lib.Lib.start();", "", lib), lib))).isEmpty();
    }

    @Test
    void useOnEveryPathFromAnotherMethodIsAWarning() {
        Audit audit = Audit.of(app("", "void handle() { lib.Lib.start(); }", LIB), LIB);

        assertThat(audit.run("Main")).isEqualTo("ok");
        assertThat(verdictOf(audit)).isEqualTo("warning");
    }

    @Test
    void otherUsesOfALostPackageAreErrorsToo() {
        Classes lib = library("if (no) new Loud().run(); gone.Log.go();");

        assertThat(verdictOf(Audit.of(app("lib.Lib.start();", "", lib), lib))).isEqualTo("error certain, error");
    }

    @Test
    void classPathThatOwnCodeFindsPartialGivesErrorsOnlyIfSaidToBeComplete() {
        Audit audit = Audit.of(app("lib.Lib.start();", "void other() { gone.Log.go(); }", LIB), LIB);

        assertThat(verdictOf(audit)).isEqualTo("warning certain, warning");
        assertThat(verdictOf(audit.complete())).isEqualTo("error certain, error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            void other() { gone.Log.go(); }                                               ~ error
            void other() throws Exception { Class.forName("gone.Log"); gone.Log.go(); }   ~ warning
            @interface ConditionalOnClass {} @ConditionalOnClass class C { { gone.Log.go(); } } ~ warning
            void other() { try { gone.Log.go(); } catch (NoClassDefFoundError e) {} }     ~ note
            """)
    void ownCodeMayExpectAPackageToBeAbsentFromACompleteClassPath(String members, String verdict) {
        assertThat(verdictOf(Audit.of(app("", members, LIB)).complete())).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            try { gone.Log.go(); } catch (Throwable e) {} Object next = a; next.toString();      ~ false ~ warning
            try { gone.Log.go(); } catch (Error e) { return; }                                   ~ false ~ warning
            Object o = null; try { o = new gone.Log(); } catch (Throwable e) {} if (o != null) gone.Log.go(); ~ false ~ warning
            try { gone.Log.go(); } catch (Throwable e) { e.getMessage(); }                       ~ false ~ error
            try { gone.Log.go(); } catch (Throwable e) { throw new NoClassDefFoundError(); }     ~ true  ~ error
            try { gone.Log.go(); } catch (Exception e) {}                                        ~ true  ~ error
            try { new gone.Log(); } catch (Throwable e) {} gone.Log.go();                        ~ true  ~ error
            try { System.gc(); } catch (Throwable e) {} if (a != null) gone.Log.go();            ~ true  ~ error
            """)
    void ownCodeMayTryAPackageAndDropTheError(String code, boolean dies, String worst) {
        Audit audit = Audit.of(app("if (a.length == 0) use(a);", "static void use(Object a) {" + code + "}", LIB))
                .complete();

        assertThat(audit.run("Main")).isEqualTo(dies ? "NoClassDefFoundError" : "ok");
        assertThat(verdictOf(audit)).startsWith(worst);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            org.osgi.service.cm       ~             ~ warning
            org.osgi.framework        ~             ~ warning
            org.osgi.framework        ~ new Hook(); ~ error certain
            org.osgi.framework.launch ~             ~ error
            org.osgi.util.promise     ~             ~ error
            """)
    void ownCodeMayBeForAnOsgiHost(String packageName, String main, String verdict) {
        Classes api = Classes.compile("package " + packageName + "; public interface Api {}");
        String hook = "static class Hook implements " + packageName + ".Api {}";
        Audit audit = Audit.of(Classes.compile(List.of(api), MAIN.formatted(main == null ? "" : main, hook)))
                .complete();

        assertThat(audit.run("Main")).isEqualTo(main == null ? "ok" : "NoClassDefFoundError");
        assertThat(verdictOf(audit)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "BOOT-INF/, org.springframework.boot.loader.launch.JarLauncher, gone.Log.go();, error certain",
        "BOOT-INF/, org.springframework.boot.loader.launch.PropertiesLauncher, gone.Log.go();, warning certain",
        "WEB-INF/, org.springframework.boot.loader.launch.WarLauncher, lib.Lib.start();, warning certain"
    })
    void bootJarIsCompleteAndAWarIsNot(String folder, String launcher, String main, String verdict) {
        Classes archive = app(main, "", LIB)
                .under(folder + "classes/")
                .with(folder + "lib/lib.jar", LIB.toJarBytes())
                .withManifest("Main-Class: " + launcher);

        assertThat(verdictOf(Audit.of(archive))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            javax   ~ jakarta ~                                    ~ error
            jakarta ~ javax   ~                                    ~ error
            javax   ~ other   ~                                    ~
            javax   ~ jakarta ~ String probed = "javax.mail.Part"; ~
            """)
    void twinInTheOtherNamespaceIsAnErrorUnlessCodeProbes(String used, String present, String probe, String verdict) {
        String api = "package %s.mail; public class Part {}";
        Classes lib = Classes.compile(
                List.of(Classes.compile(api.formatted(used))),
                "package lib; public class Lib { public static void start(int n) { %s if (n == 0) new %s.mail.Part(); } }"
                        .formatted(probe == null ? "" : probe, used));
        Audit audit = Audit.of(app("lib.Lib.start(0);", "", lib), lib, Classes.compile(api.formatted(present)));

        assertThat(audit.run("Main")).isEqualTo("NoClassDefFoundError");
        assertThat(verdictOf(audit)).isEqualTo(verdict == null ? "" : verdict);
        if (verdict != null) {
            assertThat(adviceOf(audit)).singleElement().asString().contains("lib2.jar has " + present + ".mail");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            1.0 ~ <scope>compile</scope>                                                          ~ true
            2.0 ~ <scope>compile</scope>                                                          ~ false
            1.0 ~ <optional>true</optional>                                                       ~ false
            1.0 ~ </dependency><dependency><groupId>g</groupId><artifactId>core-extra</artifactId> ~ false
            """)
    void requiredArtifactAtAnotherVersionIsAnError(String version, String more, boolean red) {
        Classes core = Classes.compile("package core; public class Old {}", "package core.extra; public class New {}");
        Classes lib = withPom(
                Classes.compile(
                        List.of(core),
                        "package lib; public class Lib { public static void start(int n) { if (n == 0) new core.extra.New(); } }"),
                "<groupId>g</groupId><artifactId>core</artifactId><version>2.0</version>" + more);
        Audit audit = Audit.of(app("lib.Lib.start(0);", "", lib), lib)
                .library("core-" + version + ".jar", core.only("core.Old"));

        assertThat(verdictOf(audit)).isEqualTo(red ? "error" : "");
        if (red) {
            assertThat(adviceOf(audit))
                    .containsExactly("Upgrade core-1.0.jar to 2.0.", "lib.jar was built against core 2.0.");
            assertThat(blamedBy(audit)).containsExactly("core-1.0.jar");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            core.Old.added(); ~ error certain        ~ core-1.0.jar
            new core.Old();   ~ error certain, error ~
            """)
    void jarWithThePackagesAboveIsBlamedOnceIfTheLibraryHasOtherErrorsAgainstIt(
            String use, String verdict, String blamed) {
        Classes core = Classes.compile(
                "package core; public class Old { public static void added() {} }",
                "package core.far.below; public class New {}");
        Classes lib = Classes.compile(List.of(core), """
                package lib;
                public class Lib {
                    public static void start(int n) { new core.far.below.New(); if (n > 0) aside(); }
                    static void aside() { new core.far.below.New(); %s }
                }
                """.formatted(use));
        Audit audit = Audit.of(app("lib.Lib.start(0);", "", lib), lib)
                .library("core-1.0.jar", Classes.compile("package core; public class Old {}"));

        assertThat(audit.run("Main")).isEqualTo("NoClassDefFoundError");
        assertThat(verdictOf(audit)).isEqualTo(verdict);
        assertThat(blamedBy(audit)).containsOnly(blamed);
    }

    private static List<String> blamedBy(Audit audit) {
        return wants(audit).stream()
                .map(finding -> Artifact.nameOf(finding.explanation().conflictsWith()))
                .toList();
    }

    @Test
    void adviceNamesTheArtifactAndTheChainStartsAtMain() {
        Classes lib = withPom(LIB, "<groupId>gone</groupId><artifactId>log-api</artifactId><version>3</version>");
        Audit audit = Audit.of(app("lib.Lib.start();", "", lib), lib);

        assertThat(adviceOf(audit))
                .containsExactly("Add the dependency that has package gone: the POM of lib.jar names gone:log-api:3.");
        assertThat(wants(audit).get(0).explanation().chain()).containsExactly("Main.main(String[])", "lib.Lib.start()");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            gone.Log.go();                                              ~ x:gone  ~         ~ error   ~ true
            if (no) gone.Log.go(); if (no) new Loud().run();            ~ x:gone  ~         ~ warning ~ true
            if (no) gone.Log.go(); String probed = "gone.Log";          ~ x:gone  ~         ~         ~
            try { gone.Log.go(); } catch (NoClassDefFoundError e) {}    ~ x:gone  ~         ~         ~
            gone.Log.go();                                              ~ x:gone  ~ x:other ~ error   ~ true
            gone.Log.go();                                              ~ x:other ~         ~ error   ~ true
            gone.Log.go();                                              ~ x:other ~ x:gone  ~ warning ~ false
            gone.Log.go();                                              ~ x:other ~ x:third ~ warning ~ false
            if (no) gone.Log.go();                                      ~ x:other ~ x:gone  ~         ~
            """)
    void useOfWhatTheProjectExcludedIsAWarningAndOnEveryPathAnError(
            String start, String excluded, String optional, String severity, Boolean blamed) {
        Classes lib = optional == null
                ? library(start)
                : withPom(
                        library(start),
                        "<groupId>%s</groupId><artifactId>%s</artifactId><optional>true</optional>"
                                .formatted((Object[]) optional.split(":", -1)));
        Exclusion exclusion = exclusionOf(excluded);

        List<Finding> wants = wantsWith(exclusion, Audit.of(app("", "void handle() { lib.Lib.start(); }", lib), lib));

        assertThat(wants)
                .extracting(want -> want.severity().id())
                .isEqualTo(Stream.ofNullable(severity).toList());
        for (Finding want : wants) {
            assertThat(want.explanation()
                            .cause()
                            .artifact()
                            .equals(exclusion.artifact().toString()))
                    .isEqualTo(blamed);
        }
    }

    @ParameterizedTest
    @CsvSource({"org.osgi.framework, 0", "org.other.framework, 1"})
    void theOnlyExclusionIsNotTakenForThatOfOsgi(String place, int wants) {
        Classes host = Classes.compile("package " + place + "; public class Bundle {}");
        Classes lib = Classes.compile(
                List.of(host),
                "package lib; public class Lib { public static void start(int n) { if (n > 0) new %s.Bundle(); } }"
                        .formatted(place));

        assertThat(wantsWith(exclusionOf("x:unrelated"), Audit.of(app("lib.Lib.start(0);", "", lib), lib)))
                .hasSize(wants);
    }

    @Test
    void ownCodeIsToldOfTheExclusionThatItsPackageIsNamedFor() {
        Audit audit = Audit.of(app("gone.Log.go();", "", LIB), LIB);

        assertThat(wantsWith(exclusionOf("x:gone"), audit).get(0).explanation().adviceIn(Terms.COMMAND_LINE))
                .containsExactly("Remove the exclusion of x:gone, or add x:gone:1 as a dependency.");
        assertThat(wantsWith(exclusionOf("x:other"), audit).get(0).explanation().adviceIn(Terms.COMMAND_LINE))
                .containsExactly("Add the dependency that has package gone.");
    }

    private static Exclusion exclusionOf(String artifact) {
        return new Exclusion(
                Coordinates.in(artifact + ":1"), new Line(Path.of("/pom.xml"), 7, 0), Exclusion.Means.NAME);
    }

    private static List<Finding> wantsWith(Exclusion exclusion, Audit audit) {
        return audit.complete().onDisk(request -> {
            Artifact lib = Artifact.at(request.classPath().get(0), null);
            DependencyChain chain = new DependencyChain(lib, List.of(), List.of(), List.of(), null, List.of(exclusion));
            return Scan.run(request.withChains(List.of(chain)), notice -> {}).findings().stream()
                    .filter(finding -> finding.is(Rule.MISSING_DEPENDENCY))
                    .toList();
        });
    }

    @Test
    void anyCertainFindingComesFirst() {
        Classes before = Classes.compile("public class Api { public static void a() {} public static void z() {} }");
        Audit audit =
                Audit.of(app("Api.z();", "void aside() { Api.a(); }", before), Classes.compile("public class Api {}"));

        assertThat(audit.run("Main")).isEqualTo("NoSuchMethodError");
        assertThat(audit.findings())
                .extracting(finding ->
                        finding.subject().member() + " " + finding.explanation().certain())
                .containsExactly("main true", "aside false");
    }

    @ParameterizedTest
    @CsvSource({"new Rest();, error, NoClassDefFoundError", "if (n > 0) new Rest();, note, ok"})
    void lostHalfOfASplitPackageHasNoExcuse(String start, String severity, String outcome) {
        Classes lib =
                Classes.compile("package lib; public class Lib { public static void start(int n) { %s } } class Rest {}"
                        .formatted(start));
        Audit audit = Audit.of(app("lib.Lib.start(0);", "", lib), lib.without("lib.Rest"));

        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("split-package")).containsExactly(severity + " missing-class lib.Lib");
    }

    private static Classes withPom(Classes lib, String dependency) {
        return lib.with(
                "META-INF/maven/g/lib/pom.xml",
                "<project><dependencies><dependency>" + dependency + "</dependency></dependencies></project>");
    }
}
