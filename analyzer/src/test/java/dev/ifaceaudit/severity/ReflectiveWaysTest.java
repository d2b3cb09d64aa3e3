package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library gets to its implementation by reflection, and that calls a method which is gone. */
class ReflectiveWaysTest {
    private static final Classes OLD =
            Classes.compile("package base; public class Base { public static void gone() {} }");
    private static final Classes NEW = Classes.compile("package base; public class Base {}");
    private static final String FACTORY =
            "package lib.impl; public class Impl { public static void create() { base.Base.gone(); } public static void other() {} }";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            home + ".impl.Impl"                 | true
            home.concat(".impl.Impl")           | true
            String.format("%s.impl.Impl", home) | true
            home + ".impl.Other"                | false
            home + ".Impl"                      | false
            """)
    void endOfANameFollowsAPackageNearby(String name, boolean dies) {
        Classes library = library(
                "String home = \"lib\"; try { Class.forName(" + name
                        + ").newInstance(); } catch (ClassNotFoundException e) {}",
                "package lib.impl; public class Impl { public Impl() { base.Base.gone(); } }");

        assertAgreesWithJvm(library, "lib.api.Api.start();", dies);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Class.forName("lib.impl.Impl").getMethod("create").invoke(null); | true
            Class.forName("lib.impl.Impl").getMethod("other").invoke(null);  | false
            Class.forName("lib.impl.Impl").getName().equals("create");       | false
            """)
    void staticMethodIsLookedUpByItsName(String code, boolean dies) {
        assertAgreesWithJvm(library(code, FACTORY), "lib.api.Api.start();", dies);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                  | create | lib.api.Api.start(); | true
            ''                  | create | ''                   | false
            extends lib.api.Api | other  | lib.api.Api.start(); | false
            """)
    void providerOfAnotherTypeIsAFactory(String supertype, String method, String main, boolean dies) {
        String lookup = """
                byte[] file = Api.class.getResourceAsStream("/META-INF/services/lib.api.Api").readAllBytes();
                Class.forName(new String(file)).getMethod("%s").invoke(null);""".formatted(method);
        Classes library = library(lookup, FACTORY.replace("class Impl", "class Impl " + supertype));

        assertAgreesWithJvm(library.with("META-INF/services/lib.api.Api", "lib.impl.Impl"), main, dies);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @ConditionalOnClass(String.class)       | ''                                      | error
            @ConditionalOnClass(gone.Part.class)    | ''                                      | note
            @ConditionalOnClass(name = "gone.Part") | ''                                      | note
            ''                                      | @ConditionalOnClass(String.class)       | error
            ''                                      | @ConditionalOnClass(gone.Part.class)    | note
            """)
    void containerPassesOverWhatAsksForAnAbsentClass(String onClass, String onMethod, String severity) {
        String conditions = "org.springframework.boot.autoconfigure.condition";
        Classes library = Classes.compile(
                List.of(OLD, Classes.compile("package gone; public class Part {}")),
                "package " + conditions + "; import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME)"
                        + " public @interface ConditionalOnClass { Class<?>[] value() default {}; String[] name() default {}; }",
                "package lib; import %s.*; %s public class Auto { %s void start() { base.Base.gone(); } }"
                        .formatted(conditions, onClass, onMethod));
        Audit audit = Audit.of(
                Classes.compile("class Main {}"), library.with("META-INF/spring.factories", "key=lib.Auto"), NEW);

        assertThat(audit.verdicts()).contains(severity + " missing-method lib.Auto");
    }

    private static Classes library(String start, String implementation) {
        return Classes.compile(
                List.of(OLD),
                "package lib.api; public class Api { public static void start() throws Throwable { try { " + start
                        + " } catch (Exception e) { throw e.getCause(); } } }",
                implementation);
    }

    private static void assertAgreesWithJvm(Classes library, String main, boolean dies) {
        Classes app = Classes.compile(
                List.of(library),
                "public class Main { public static void main(String[] a) throws Throwable { " + main + " } }");
        Audit audit = Audit.of(app, library, NEW);

        assertThat(audit.run("Main")).isEqualTo(dies ? "NoSuchMethodError" : Jvm.OK);
        assertThat(audit.verdicts()).contains((dies ? "error" : "note") + " missing-method lib.impl.Impl");
    }
}
