package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One verdict for each {@code --used-by}. */
class SeveralConsumersTest {
    private static final Classes HELPER =
            Classes.compile("package util; public class Helper { public static void help() {} }");
    private static final Classes OLD = Classes.compile(
            "package api; public class Store { public void flush() {} public void keep() {} public void read() {} }");
    private static final Classes NEW = Classes.compile(
            "package api; public class Store { public void keep() {} public void read() throws Exception {} }");
    private static final Classes MODULE =
            Classes.compile(List.of(OLD), "package module; public class Disk extends api.Store {}");

    @TempDir
    Path folder;

    private static Classes main(String statements) {
        return Classes.compile(
                List.of(OLD, MODULE, HELPER),
                "package app; public class Main { public static void main(String[] a) { " + statements + " } }");
    }

    private String usedBy(String name, Classes classes) {
        return "--used-by=" + classes.jar(folder.resolve(name));
    }

    private Run diff(Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("diff", OLD.jar(folder.resolve("lib-1.jar")), NEW.jar(folder.resolve("lib-2.jar"))),
                        Stream.of(options))
                .toArray());
    }

    private static List<String> verdicts(Run run) {
        return run.json()
                .get("verdicts")
                .valueStream()
                .map(it -> it.get("consumer").asText() + " " + it.get("verdict").asText())
                .toList();
    }

    @Test
    void oneDoesNotMaskAnothersClassOfTheSameName() {
        Classes good = main("new api.Store().keep();");
        Classes bad = main("new api.Store().flush();");
        assertThat(Jvm.run("app.Main", good, NEW)).isEqualTo(Jvm.OK);
        assertThat(Jvm.run("app.Main", bad, NEW)).isEqualTo("NoSuchMethodError");
        String first = usedBy("good.jar", good);
        String second = usedBy("bad.jar", bad);
        String third = usedBy("reader.jar", main("new api.Store().read();"));

        Run run = diff(first, second, third, "-f", "json");

        assertThat(run.status()).isOne();
        assertThat(verdicts(run)).containsExactly("good.jar passes", "bad.jar fails", "reader.jar warns");
        assertThat(diff(first, second).out())
                .contains("  good.jar passes: it meets no new break\n  bad.jar fails: it meets 1 binary break\n");
        assertThat(diff(first, second, "-f", "markdown").out())
                .contains("| `bad.jar` | **fails**: it meets 1 binary break. |");
        assertThat(diff(first, second, "-f", "html").out()).contains("<code>bad.jar</code> <strong>fails</strong>");
    }

    @Test
    void oneDoesNotSupplyWhatTheUpgradeTakesFromAnother() {
        Classes needy = main("util.Helper.help();");
        assertThat(Jvm.run("app.Main", needy, NEW)).isEqualTo("NoClassDefFoundError");

        Run run = diff(
                usedBy("uber.jar", MODULE.plus(HELPER)),
                usedBy("needy.jar", needy),
                "--old-classpath",
                HELPER.jar(folder.resolve("util.jar")),
                "-f",
                "json");

        assertThat(run.status()).isOne();
        assertThat(verdicts(run)).containsExactly("uber.jar passes", "needy.jar fails");
    }

    @Test
    void anApplicationStillFindsItsModule() {
        Classes app = main("new module.Disk().flush();");
        assertThat(Jvm.run("app.Main", app, MODULE, NEW)).isEqualTo("NoSuchMethodError");
        String module = usedBy("module.jar", MODULE);

        Run run = diff(usedBy("app.jar", app), module, "-f", "json");

        assertThat(verdicts(run)).containsExactly("app.jar fails", "module.jar passes");
        assertThat(run.json().findValues("usedBy").stream()
                        .mapToInt(uses -> uses.size())
                        .sum())
                .isOne();
        assertThat(diff(usedBy("app.jar", main("new module.Disk().keep();")), module)
                        .status())
                .isZero();
    }

    @Test
    void patternsForOwnCodeMayLeaveOneOut() {
        Run run = diff(
                usedBy("app.jar", main("new module.Disk().flush();")),
                usedBy("module.jar", MODULE),
                "--own",
                "app.**",
                "-f",
                "json");

        assertThat(verdicts(run)).containsExactly("app.jar fails", "module.jar unjudged");
    }

    @Test
    void whatTheBaselineAcceptsDoesNotCount() {
        String app = usedBy("app.jar", main("new api.Store().flush();"));
        String module = usedBy("module.jar", MODULE);
        Path baseline = folder.resolve("accepted.json");
        diff(app, module, "--report", "baseline=" + baseline);

        Run run = diff(app, module, "--baseline", baseline, "-f", "json");

        assertThat(run.status()).isZero();
        assertThat(verdicts(run)).containsExactly("app.jar passes", "module.jar passes");
    }
}
