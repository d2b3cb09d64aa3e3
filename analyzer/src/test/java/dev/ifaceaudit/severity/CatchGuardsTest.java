package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A catch lowers a fault only if it stands on every way there and would really catch the error. */
class CatchGuardsTest {
    private static final Classes OLD_API = Classes.compile("public class Api { public static void go() {} }");
    private static final Classes NEW_API = Classes.compile("public class Api {}");

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            try { Api.go(); } catch (NoSuchMethodError e) {}                      ~ note
            try { Api.go(); } catch (IncompatibleClassChangeError e) {}           ~ note
            try { Api.go(); } catch (RuntimeException | LinkageError e) {}        ~ note
            try { Api.go(); } catch (NoClassDefFoundError e) {}                   ~ error
            try { Api.go(); } catch (Exception e) {}                              ~ error
            try { Api.go(); } finally { args = null; }                            ~ error
            try { Api.go(); } catch (LinkageError e) {} Api.go();                 ~ error
            try { Api.go(); } catch (LinkageError e) { Api.go(); }                ~ error
            """)
    void atTheUse(String code, String severity) {
        assertInOwnCodeAndInALibrary(code, "", severity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            try { use(); } catch (LinkageError e) {}                              ~ note
            try { use(); } catch (LinkageError e) {} use();                       ~ error
            try { use(); } catch (NoSuchFieldError e) {}                          ~ error
            Runnable r = null; try { r = () -> use(); } catch (LinkageError e) {} r.run(); ~ error
            Runnable r = null; try { r = Work::use; } catch (LinkageError e) {} r.run();   ~ error
            """)
    void atEveryDirectCall(String code, String severity) {
        assertInOwnCodeAndInALibrary(code, "static void use() { Api.go(); }", severity);
    }

    @Test
    void catchAroundTheMakingOfALambdaDoesNotGuardItsBody() {
        assertInOwnCodeAndInALibrary(
                "Runnable r = null; try { r = () -> Api.go(); } catch (LinkageError e) {} r.run();", "", "error");
    }

    private static void assertInOwnCodeAndInALibrary(String code, String members, String severity) {
        Classes both = Classes.compile(
                List.of(OLD_API),
                "public class Work { public static void main(String[] args) { " + code + " } " + members + " }",
                "public class Main { public static void main(String[] args) { Work.main(args); } }");
        for (Audit audit : List.of(Audit.of(both, NEW_API), Audit.of(both.only("Main"), both.only("Work"), NEW_API))) {
            assertThat(audit.run("Main")).isEqualTo(severity.equals("note") ? Jvm.OK : "NoSuchMethodError");
            assertThat(audit.verdicts("caught")).containsExactly(severity + " missing-method Work");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            try { use(2); } catch (LinkageError e) {} ~ if (n > 0) use(n - 1); Api.go();                                ~ note
            use(2);                                   ~ if (n > 0) try { use(n - 1); } catch (LinkageError e) {} Api.go(); ~ error
            """)
    void recursionNeitherGuardsNorExposes(String code, String body, String severity) {
        assertInOwnCodeAndInALibrary(code, "static void use(int n) { " + body + " }", severity);
    }

    @Test
    void theLauncherCallsMainUnguarded() {
        Classes app = Classes.compile(List.of(OLD_API), """
                public class Main {
                    public static void main(String[] args) { Api.go(); }
                    static void again() { try { main(null); } catch (LinkageError e) {} }
                }""");
        Audit audit = Audit.of(app, NEW_API);
        assertThat(audit.run("Main")).isEqualTo("NoSuchMethodError");
        assertThat(audit.verdicts()).containsExactly("error missing-method Main");
    }

    @Test
    void findingLandsOnTheUnguardedUse() {
        Classes app = Classes.compile(List.of(OLD_API), """
                class Main { void run() {
                    try { Api.go(); } catch (LinkageError e) {}
                    Api.go();
                    Api.go();
                } }""");
        assertThat(Audit.of(app, NEW_API).only().subject().line()).isEqualTo(3);
    }
}
