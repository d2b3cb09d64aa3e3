package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code that asks whether a class is present, beside code that only seems to. A JVM says which is which. */
class ClassProbesTest {
    private static final Classes API =
            Classes.compile("package api; public class Gone {}", "package api; public class Rest {}");
    private static final Classes REST = API.only("api.Rest");
    private static final String MAIN = "public class Main { public static void main(String[] a) { %s } %s }";
    private static final String HAS = """
            static boolean has(String name) {
                try { Class.forName(name); return true; } catch (ClassNotFoundException e) { return false; }
            }""";

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            if (Env.has("api.Gone")) Middle.go();              ~ note  ~ ok
            if (Env.has("api.Newer")) Middle.go();             ~ note  ~ ok
            if (Env.PRESENT) Middle.go();                      ~ note  ~ ok
            if (Env.isPresent()) Middle.go();                  ~ note  ~ ok
            if (Env.PRESENT) job = new User(); Middle.run(job); ~ note  ~ ok
            if (Env.PRESENT) Middle.go(); Middle.go();         ~ error ~ NoClassDefFoundError
            if (Env.PRESENT) Middle.go(); new User().run();    ~ error ~ NoClassDefFoundError
            Env.has("api.Gone"); Middle.go();                  ~ error ~ NoClassDefFoundError
            if (Env.has("api.Rest")) Middle.go();              ~ error ~ NoClassDefFoundError
            if (!Env.has("other.Gone")) Middle.go();           ~ error ~ NoClassDefFoundError
            """)
    void probeCountsIfEveryWayLeadsThroughOne(String start, String severity, String outcome) {
        Classes lib = Classes.compile(List.of(API), """
                package lib;
                public class Lib { public static void start() { Job job = null; %s } }
                class Env { static final boolean PRESENT = has("api.Gone"); static boolean isPresent() { return PRESENT; } %s }
                class Middle { static void go() { run(new User()); } static void run(Job job) { if (job != null) job.run(); } }
                interface Job { void run(); }
                class User implements Job { public void run() { new api.Gone(); } }
                """.formatted(start, HAS));
        Audit audit = Audit.of(Classes.compile(List.of(lib), MAIN.formatted("lib.Lib.start();", "")), lib, REST);
        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("probe-on-the-way")).containsExactly(severity + " missing-class lib.User");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            if (has("api.Gone")) Inner.go(); ~ note  ~ ok
            has("api.Gone"); Inner.go();     ~ error ~ NoClassDefFoundError
            if (has("api.Rest")) Inner.go(); ~ error ~ NoClassDefFoundError
            """)
    void outerClassProbesForANestedOne(String start, String severity, String outcome) {
        String members = HAS + " private static class Inner { static void go() { new api.Gone(); } }";
        Audit audit = Audit.of(Classes.compile(List.of(API), MAIN.formatted(start, members)), REST);
        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("outer-class-probe")).containsExactly(severity + " missing-class Main$Inner");
    }

    @ParameterizedTest
    @CsvSource({"javax.annotation.Resource, false, ok", "java.util.List, true, NoClassDefFoundError"})
    void probeForAPackageThatTheJdkDropped(String probed, boolean warns, String outcome) {
        Classes lib = Classes.compile(
                List.of(Classes.compile("package javax.annotation; public class Resource {}")),
                """
                public class Lib {
                    public static void start() { if (has("%s")) new Legacy(); } %s
                    private static class Legacy { Object made = new javax.annotation.Resource(); }
                }""".formatted(probed, HAS));
        Audit audit = Audit.of(Classes.compile(List.of(lib), MAIN.formatted("Lib.start();", "")), lib);
        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts().contains("warning missing-dependency Lib$Legacy"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            if (Check.tried()) use();                        ~ note  ~ ok
            Check.tried(); use();                            ~ error ~ NoClassDefFoundError
            if (Check.has("api.Gone")) use();                ~ note  ~ ok
            Check.has("api.Gone"); use();                    ~ error ~ NoClassDefFoundError
            try { use(); } catch (NoClassDefFoundError e) {} ~ note  ~ ok
            """)
    void expectingAnAbsenceDoesNotExcuseAUseThatIsSureToRun(String start, String severity, String outcome) {
        Classes app = Classes.compile(
                List.of(API),
                MAIN.formatted(start, "static void use() { new api.Gone(); }"),
                "class Check { static boolean tried() { try { new api.Gone(); return true; }"
                        + " catch (NoClassDefFoundError e) { return false; } } " + HAS + " }");
        Audit audit = Audit.of(app, REST);
        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts())
                .containsExactlyInAnyOrder(severity + " missing-class Main", "note missing-class Check");
    }
}
