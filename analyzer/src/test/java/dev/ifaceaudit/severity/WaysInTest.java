package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library calls a method that is gone. That is an error exactly where the program has a way to that call. */
class WaysInTest {
    private static final Classes OLD_API =
            Classes.compile("package api; public class Api { public static int go() { return 0; } }");
    private static final Classes NEW_API = Classes.compile("package api; public class Api {}");
    private static final Classes LIBRARY = Classes.compile(List.of(OLD_API), """
            package lib;
            import api.Api;
            import java.lang.annotation.*;
            public class L {
                public interface Job { void work(); }
                public static class Direct { public static void call() { Api.go(); } }
                public static class Worker implements Job { public void work() { Api.go(); } }
                public static class Lazy { public static Job job() { return () -> Api.go(); } }
                public static class Holder { public static int size = Api.go(); }
                public static class Heir extends Holder {}
                public static class Printed { public String toString() { return "" + Api.go(); } }
                public static class Plugin implements Job { public Plugin() { Api.go(); } public void work() {} }
                public static class Bean { public void init() { Api.go(); } }
                @Retention(RetentionPolicy.RUNTIME) public @interface Hook { Class<?>[] value() default {}; }
                public @interface Remark {}
                public static class Hooked { @Hook public void start() { Api.go(); } }
                public static class Remarked { @Remark @Deprecated public void start() { Api.go(); } }
                @Hook(Plugin.class) public static class Importer {}
                @Hook public static class Outer { @Hook public static class Inner { public Inner() { Api.go(); } } }
            }""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   |
            L.Direct.call();                     | Direct
            Runnable later = L.Direct::call;     | Direct
            L.Job job = new L.Worker(); job.work(); | Worker
            L.Lazy.job().work();                 | Lazy
            int size = L.Holder.size;            | Holder
            new L.Heir();                        | Holder
            String.valueOf(new L.Printed());     | Printed
            Class.forName("lib.L$Plugin").getConstructor().newInstance(); | Plugin
            L.Plugin.class.getConstructor().newInstance(); | Plugin
            new L.Worker();                      |
            L.Job job = () -> {}; job.work();    |
            boolean is = (Object) args instanceof L.Holder; |
            Object none = new L.Printed[0];      |
            new L.Bean();                        |
            """)
    void codeThatTheJvmConfirms(String code, String reached) {
        Audit audit = Audit.of(app(code), LIBRARY, NEW_API);
        assertThat(audit.run("Main").equals(Jvm.OK)).isEqualTo(reached == null || code.contains("::"));
        assertErrorsIn(audit, reached);
    }

    @ParameterizedTest
    @CsvSource({"Hooked,Hooked", "Importer,Plugin", "Outer,Outer$Inner", "Remarked,", "Bean,"})
    void annotationsOfAClassThatIsNamed(String named, String reached) {
        assertErrorsIn(Audit.of(app("Object type = L." + named + ".class;"), LIBRARY, NEW_API), reached);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beans.xml      | <bean class="lib.L$Bean"/>          | Bean
            app.properties | handler=lib.L$Bean                  | Bean
            conf/app.yml   | handler: lib.L$Bean                 | Bean
            beans.xml      | <!-- <bean class="lib.L$Bean"/> --> |
            app.properties | ' # handler=lib.L$Bean'             |
            notes.txt      | lib.L$Bean                          |
            """)
    void ownResources(String path, String text, String reached) {
        assertErrorsIn(Audit.of(app("").with(path, text), LIBRARY, NEW_API), reached);
    }

    @ParameterizedTest
    @CsvSource({
        "META-INF/spring.factories,key=lib.L$Bean,Bean",
        "META-INF/spring/auto.imports,lib.L$Bean,Bean",
        "META-INF/sisu/javax.inject.Named,lib.L$Bean,Bean",
        "META-INF/services/lib.L$Job,lib.L$Plugin,Plugin",
        "defaults.properties,key=lib.L$Bean,"
    })
    void resourcesOfALibrary(String path, String text, String reached) {
        assertErrorsIn(Audit.of(app(""), LIBRARY.with(path, text), NEW_API), reached);
    }

    @Test
    void nameInATextBlockOfOwnCode() {
        assertErrorsIn(
                Audit.of(app("String xml = \"\"\"\n<bean class='lib.L$Bean'/>\n\"\"\";"), LIBRARY, NEW_API), "Bean");
    }

    @ParameterizedTest
    @CsvSource({"'\\n',Bean", "'',"})
    void nameInAConstantThatNoCodeLoads(String end, String reached) {
        Classes app = Classes.compile("interface Setup { String XML = \"<bean class='lib.L$Bean'/>" + end + "\"; }");
        assertErrorsIn(Audit.of(app, LIBRARY, NEW_API), reached);
    }

    @ParameterizedTest
    @CsvSource({
        "beans.xml,Bean",
        "config/beans.xml,Bean",
        "com/acme/setup/beans.xml,Bean",
        "META-INF/spring/beans.xml,Bean",
        "lib/beans.xml,",
        "lib/defaults/beans.xml,",
        "META-INF/plexus/components.xml,"
    })
    void resourcesOfAnUberJar(String path, String reached) {
        Classes all =
                Classes.compile("package com.acme; class Own {}").plus(LIBRARY).plus(NEW_API);
        assertErrorsIn(Audit.of(all.with(path, "<bean class='lib.L$Bean'/>")).own("com.acme.**"), reached);
    }

    @Test
    void everyMethodOfOwnCodeIsAWayIn() {
        assertThat(Audit.of(LIBRARY, NEW_API).findings())
                .hasSize(10)
                .allMatch(finding -> finding.severity() == Severity.ERROR);
    }

    @ParameterizedTest
    @CsvSource({
        "Job job = new Old(); job.stop();,error",
        "new Old();,note",
        "Job job = null; if (job != null) job.stop();,note"
    })
    void holeInALibraryNeedsAnInstanceAndACall(String code, String severity) {
        Classes old = Classes.compile("public interface Job {}", "public class Old implements Job {}")
                .only("Old");
        Classes api = Classes.compile("public interface Job { void stop(); }");
        Audit audit = Audit.of(
                Classes.compile(
                        List.of(old, api),
                        "public class Main { public static void main(String[] args) { " + code + " } }"),
                old,
                api);
        assertThat(audit.run("Main")).isEqualTo(severity.equals("error") ? "AbstractMethodError" : Jvm.OK);
        assertThat(audit.verdicts("not-reached")).containsExactly(severity + " unimplemented-method Old");
    }

    @Test
    void finalSuperclassIsAnErrorEvenUnreached() {
        Classes sub = Classes.compile(List.of(OLD_API), "class Sub extends api.Api {}");
        assertThat(Audit.of(app(""), sub, Classes.compile("package api; public final class Api {}"))
                        .verdicts())
                .containsExactly("error incompatible-supertype Sub");
    }

    private static Classes app(String code) {
        return Classes.compile(
                List.of(LIBRARY),
                "import lib.L; public class Main { public static void main(String[] args) throws Exception { " + code
                        + " } }");
    }

    private static void assertErrorsIn(Audit audit, String reached) {
        List<String> verdicts = audit.verdicts();
        assertThat(verdicts).as("reach never removes a fault").hasSize(10);
        assertThat(verdicts)
                .filteredOn(verdict -> !verdict.startsWith("note"))
                .isEqualTo(reached == null ? List.of() : List.of("error missing-method lib.L$" + reached));
    }
}
