package dev.ifaceaudit.rules.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.judge.Judge;
import dev.ifaceaudit.testdata.judge.Probe;
import dev.ifaceaudit.testdata.judge.Trial;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application with one library, below a container. A JVM with such loaders says what happens. */
class LoadersTest {
    private static final Classes LOG = Classes.compile("package log; public class Log {}");
    private static final Classes HOST = Classes.compile(
            List.of(LOG),
            "package host; public class Host { public static void use(log.Log given) { new log.Log(); } }",
            "package host; public interface Hook { void on(log.Log log); }");
    private static final Loader WAR = new Loader(Loader.Tier.APPLICATION, "the war", true, List.of(), List.of());

    @TempDir
    Path dir;

    private final List<String> notices = new ArrayList<>();

    /** The error is empty if the JVM threw none. */
    private record Result(String error, List<Finding> findings) {
        Finding theError() {
            List<Finding> errors = findings.stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .toList();
            assertThat(errors).hasSize(1);
            assertThat(errors.get(0).jvmError()).isEqualTo(error);
            return errors.get(0);
        }

        void isQuiet() {
            assertThat(error).isEmpty();
            assertThat(findings).isEmpty();
        }

        void isGreen() {
            assertThat(error).isEmpty();
            assertThat(findings).allMatch(finding -> finding.severity() == Severity.NOTE);
        }
    }

    @Test
    void aTypeOfTwoLoadersInACallNamesBothJars() throws Exception {
        Classes app = app("host.Host.use(new log.Log());", HOST, LOG);

        Finding finding = run(WAR, app, LOG, HOST.plus(LOG)).theError();

        assertThat(finding.is(Rule.LOADER_CONSTRAINT)).isTrue();
        assertThat(finding.message())
                .isEqualTo("app.Main.go() calls Host.use(Log), where two copies of log.Log meet:"
                        + " that of lib.jar in the war and that of host.jar in the container");
        assertThat(adviceOf(finding)).contains("Leave lib.jar out of the war", "provided");
    }

    @Test
    void theSameJarsLinkWhereTheParentIsAskedFirst() throws Exception {
        Classes app = app("host.Host.use(new log.Log());", HOST, LOG);
        Loader delegating = new Loader(Loader.Tier.APPLICATION, "the war", true, List.of("log/"), List.of());

        run(Loader.APPLICATION, app, LOG, HOST.plus(LOG)).isQuiet();
        run(delegating, app, LOG, HOST.plus(LOG)).isQuiet();
    }

    @Test
    void differentCopiesThatNeverMeetAreNoDuplicates() throws Exception {
        Classes newer = Classes.compile("package log; public class Log { public void flush() {} }");

        run(WAR, app("new log.Log().flush();", newer), newer, HOST.plus(LOG)).isQuiet();
    }

    @Test
    void anOverrideAndALambdaMeetTheirInterface() throws Exception {
        Classes named = app("new host.Hook() { public void on(log.Log given) {} }.on(new log.Log());", HOST, LOG);
        Classes container = HOST.plus(LOG).plus(starter("new log.Log();"));

        assertThat(run(WAR, named, LOG, container).theError().message())
                .startsWith("app.Main$1 overrides Hook.on(Log)");
        assertThat(run(WAR, app("host.Hook hook = given -> {};", HOST, LOG), LOG, container)
                        .theError()
                        .message())
                .startsWith("a lambda in app.Main.go() implements Hook.on(Log)");
    }

    @Test
    void aCopyThatNoCodeLoadsIsOnlyAWarning() throws Exception {
        Classes idle = Classes.compile(
                List.of(LOG), "package host; public class Host { public static void use(log.Log given) {} }");

        Result result = run(WAR, app("host.Host.use(new log.Log());", idle, LOG), LOG, idle.plus(LOG));

        assertThat(result.error()).isEmpty();
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            assertThat(finding.explanation().lowered().id()).isEqualTo("copy-not-loaded");
        });
    }

    @Test
    void aSubtypeOfTheOtherLoadersCopyIsSaidToBeThat() throws Exception {
        for (String kind : List.of("class", "interface")) {
            boolean isClass = kind.equals("class");
            Classes api = Classes.compile("package log; public " + kind + " Log { public " + (isClass ? "" : "default")
                    + " void flush() {} }");
            String verb = isClass ? "extends" : "implements";
            Classes disk = Classes.compile(List.of(api), "package host; public class Disk " + verb + " log.Log {}");
            Classes app = app("log.Log it = new host.Disk(); it.flush();", api, disk);

            Finding finding = run(WAR, app, api, disk.plus(api)).theError();

            assertThat(finding.message())
                    .endsWith("but it " + verb + " another loader's copy of that type: the one of host.jar in the"
                            + " container, not the one of lib.jar in the war");
            assertThat(adviceOf(finding)).contains("Leave lib.jar out of the war");
        }
    }

    @Test
    void aPackageEndsAtItsLoader() throws Exception {
        Classes helper = Classes.compile("package app; public class Helper { static void help() {} }");
        Classes app = app("Helper.help();", helper);

        assertThat(run(WAR, app, LOG, helper).theError().message()).endsWith("split between two class loaders");
        run(WAR, app, helper, LOG).isQuiet();
    }

    @Test
    void aCopyThatTheParentHidesIsAdvisedOnAsSuch() throws Exception {
        Classes newer = Classes.compile("package log; public class Log { public void flush() {} }");

        Finding finding = run(Loader.APPLICATION, app("new log.Log().flush();", newer), newer, LOG)
                .theError();

        assertThat(adviceOf(finding))
                .contains(
                        "host.jar in the container hides the copy of log.Log in lib.jar",
                        "parent loader is asked first")
                .doesNotContain("put its jar first");
    }

    @Test
    void aCopyThatTheWarPrefersIsAdvisedOnAsSuch() throws Exception {
        Classes newer = Classes.compile("package log; public class Log { public void flush() {} }");

        Finding finding =
                run(WAR, app("new log.Log().flush();", newer), LOG, newer).theError();

        assertThat(adviceOf(finding)).contains("looks in itself first", "Leave lib.jar out of the war");
    }

    @Test
    void aParentDoesNotSeeItsChild() throws Exception {
        Finding finding = run(WAR, app("host.Host.use(new log.Log());", HOST, LOG), LOG, HOST)
                .theError();

        assertThat(finding.message()).endsWith("log.Log, which is only in the war, where the container cannot see it");
        assertThat(adviceOf(finding)).contains("Move lib.jar to the container");
    }

    @Test
    void oneReferenceIsFollowedInEachLoader() throws Exception {
        Classes gone = Classes.compile("package log; public class Gone { public static void go() {} }");
        Classes sound = Classes.compile("package log; public class Log { public static void flush() {} }");
        Classes broken = Classes.compile(
                        List.of(gone), "package log; public class Log { public static void flush() { Gone.go(); } }")
                .plus(Classes.compile("package log; public class Gone {}"));
        Classes host = Classes.compile(
                List.of(sound), "package host; public class Host { public static void go() { log.Log.flush(); } }");

        Result both = run(WAR, app("log.Log.flush(); host.Host.go();", sound, host), sound, host.plus(broken));

        assertThat(both.theError().subject().origin()).isEqualTo("host.jar");
        run(WAR, app("log.Log.flush();", sound), sound, host.plus(broken)).isGreen();
    }

    @Test
    void aClassIsLoadedInOneLoaderAndNotInTheOther() throws Exception {
        Classes base = Classes.compile("package log; public class Base {}");
        Classes broken = Classes.compile(List.of(base), "package log; public class Log extends Base {}");
        Classes host = Classes.compile(
                List.of(LOG), "package host; public class Host { public static void go() { new log.Log(); } }");

        Result both = run(WAR, app("new log.Log(); host.Host.go();", LOG, host), LOG, host.plus(broken));

        assertThat(both.theError().subject().origin()).isEqualTo("host.jar");
        run(WAR, app("new log.Log();", LOG), LOG, host.plus(broken)).isGreen();
    }

    @Test
    void aProviderOfTheWarsCopyFailsOnlyIfTheContainerLooksUpItsOwn() throws Exception {
        Classes service = Classes.compile("package log; public interface Log {}");
        String lookUp = "java.util.ServiceLoader.load(log.Log.class).iterator().next();";
        Classes host = Classes.compile(
                List.of(service), "package host; public class Host { public static void go() { " + lookUp + " } }");
        Classes provider = Classes.compile(List.of(service), "package app; public class Disk implements log.Log {}")
                .with("META-INF/services/log.Log", "app.Disk");

        Finding finding = run(WAR, app("host.Host.go();", host).plus(provider), service, host.plus(service))
                .theError();

        assertThat(finding.message()).contains("implements another loader's copy of that type");
        run(WAR, app(lookUp, service).plus(provider), service, host.plus(service))
                .isGreen();
    }

    @Test
    void ownClassesThatTheParentHidesAreNamedAsNotAudited() throws Exception {
        run(Loader.APPLICATION, app("new log.Log();", LOG).plus(LOG), HOST.only("host.Hook"), LOG)
                .isQuiet();

        assertThat(notices)
                .containsExactly(
                        "app.jar: 1 class is also in host.jar of the container, which is asked first; not audited");
    }

    private static Classes app(String code, Classes... against) {
        return Classes.compile(
                List.of(against),
                "package app; public class Main { public static void main(String[] arguments) { go(); }"
                        + " public static void go() { " + code + " } }");
    }

    /** What the container does before it starts the application. */
    private static Classes starter(String code) {
        return Classes.compile(
                List.of(LOG), "package host; public class Start { public static void go() { " + code + " } }");
    }

    private static String adviceOf(Finding finding) {
        return finding.explanation().advice().toString();
    }

    private Result run(Loader loader, Classes app, Classes library, Classes container) throws Exception {
        List<Probe> probes = new ArrayList<>();
        if (container.paths().contains("host/Start.class")) {
            probes.add(new Probe(0, "host/Start", "go", Probe.NOTHING));
        }
        probes.add(new Probe(1, "app/Main", "go", Probe.NOTHING));
        List<Trial.Loader> loaders = List.of(
                new Trial.Loader(filesOf(container), List.of("")),
                new Trial.Loader(filesOf(app.plus(library)), loader.childFirst() ? loader.delegated() : List.of("")));
        String error = Judge.run(List.of(new Trial(loaders, false, probes)), dir)
                .get(0)
                .orElseThrow()
                .get(probes.size() - 1)
                .error();
        ScanRequest request = new ScanRequest(
                        List.of(app.jar(dir.resolve("app.jar"))),
                        List.of(library.jar(dir.resolve("lib.jar"))),
                        List.of(),
                        null,
                        List.of(),
                        2)
                .with(new Deployment(List.of(container.jar(dir.resolve("host.jar"))), List.of(), List.of(), false));
        try (JarStore store = new JarStore(null, 2);
                Workspace workspace = Workspace.open(
                        store,
                        request,
                        notices::add,
                        roots -> roots.stream()
                                .map(root -> root.loader().tier() == loader.tier() ? root.in(loader) : root)
                                .toList())) {
            return new Result(error, Scan.run(workspace).findings());
        }
    }

    private static Map<String, byte[]> filesOf(Classes classes) {
        Map<String, byte[]> files = new HashMap<>();
        classes.paths().forEach(path -> files.put(path.replaceFirst("\\.class$", ""), classes.entry(path)));
        return files;
    }
}
