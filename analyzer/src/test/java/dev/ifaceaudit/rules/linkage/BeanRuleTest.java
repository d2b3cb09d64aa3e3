package dev.ifaceaudit.rules.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** IncidentsFieldTest has Spring itself. Here the annotations alone stand in for it. */
class BeanRuleTest {
    private static final String KEPT =
            " @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) ";
    private static final String CONTEXT = "package org.springframework.context.annotation;" + KEPT;
    private static final String BOOT = "package org.springframework.boot.autoconfigure;" + KEPT;
    private static final String CONDITION = "package org.springframework.boot.autoconfigure.condition;" + KEPT
            + "@org.springframework.context.annotation.Conditional public @interface ConditionalOn";
    private static final String COMPONENT = "@org.springframework.stereotype.Component ";
    private static final Classes SPRING = Classes.compile(
            "package org.springframework.stereotype;" + KEPT + "public @interface Component {}",
            CONTEXT + "public @interface Import { Class<?>[] value(); }",
            CONTEXT + "public @interface Bean {}",
            BOOT
                    + "public @interface EnableAutoConfiguration { Class<?>[] exclude() default {}; String[] excludeName() default {}; }",
            CONDITION + "Class { Class<?>[] value() default {}; String[] name() default {}; }",
            CONDITION + "MissingClass { String[] value(); }",
            CONDITION + "Bean { Class<?>[] value(); }",
            CONDITION + "MissingBean { Class<?>[] value() default {}; String[] name() default {}; }",
            CONDITION + "Property {}",
            CONTEXT + "public @interface Lazy {}",
            CONTEXT + "public @interface Conditional {}",
            CONTEXT + "public @interface ComponentScan {}",
            CONTEXT + "@Conditional public @interface Profile {}",
            CONTEXT + COMPONENT + "public @interface Service {}",
            CONTEXT + COMPONENT + "@ComponentScan public @interface Application {}");
    private static final Classes GONE = Classes.compile("package gone; public class Part extends Exception {}");
    private static final String HEAD = "package app; import org.springframework.context.annotation.*; ";

    private static final String ENABLE = "@Application @org.springframework.boot.autoconfigure.EnableAutoConfiguration";
    private static final String FACTORIES = "META-INF/spring.factories";
    private static final String LISTED =
            "org.springframework.boot.autoconfigure.EnableAutoConfiguration=\\\n auto.Auto";
    private static final String PLAIN_BEAN = "public class Auto { @Bean lib.Lib lib() { return null; } }";

    private static Classes starter(String source) {
        Classes lib = library("void take(gone.Part part) {}");
        return lib.plus(Classes.compile(
                List.of(SPRING, lib, GONE),
                "package auto; import org.springframework.context.annotation.*; import org.springframework.boot.autoconfigure.condition.*; "
                        + source));
    }

    private static Classes library(String members) {
        return Classes.compile(
                List.of(GONE),
                "package lib; public class Lib { %s } class Sub extends gone.Part {}".formatted(members));
    }

    private static Audit audit(Classes lib, String annotations, String main, String others) {
        Classes app = Classes.compile(
                List.of(SPRING, lib, GONE),
                HEAD
                        + "%s public class Main { public static void main(String[] a) { Object root = Main.class; %s } } %s"
                                .formatted(annotations, main, others));
        return Audit.of(app, lib, SPRING);
    }

    private static List<Finding> errors(Audit audit) {
        return audit.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            private void take(gone.Part[] parts) {}  ~ true
            static gone.Part field;                  ~ true
            void fail() throws gone.Part {}          ~ true
            Lib(gone.Part part) {}                   ~ true
            Sub give() { return null; }              ~ true
            java.util.List<gone.Part> erased;        ~ false
            Object body() { return new Sub(); }      ~ false
            """)
    void typesInTheSignaturesOfABeanMustLoad(String members, boolean dies) {
        String reflect = "Class<?> c = lib.Lib.class; c.getDeclaredMethods(); c.getDeclaredFields();"
                + " c.getDeclaredConstructors();";
        Audit audit = audit(library(members), "@Import(lib.Lib.class)", reflect, "");

        assertThat(audit.run("app.Main")).isEqualTo(dies ? "NoClassDefFoundError" : "ok");
        assertThat(errors(audit)).hasSize(dies ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            @Application ~ @Service class S extends lib.Lib {}                                 ~ true
            @Application ~ @Service class S { @Bean lib.Lib lib() { return null; } }           ~ true
            @Application ~ @Service @Import(lib.Lib.class) class S {}                          ~ true
            @Application ~ class S extends lib.Lib {}                                          ~ false
            @Application ~ @Service abstract class S extends lib.Lib {}                        ~ false
            @Application ~ @Service @Profile class S extends lib.Lib {}                        ~ false
            @Application ~ @Service class S { @Bean @Lazy lib.Lib lib() { return null; } }     ~ false
            @Service     ~ @Service class S extends lib.Lib {}                                 ~ false
            @Application @ComponentScan ~ @Service class S extends lib.Lib {}                  ~ false
            """)
    void onlyABeanThatIsAlwaysRegisteredCounts(String annotations, String others, boolean red) {
        Audit audit = audit(library("void take(gone.Part part) {}"), annotations, "", others);

        assertThat(errors(audit)).hasSize(red ? 1 : 0);
    }

    @Test
    void findingSaysHowTheBeanIsRegistered() {
        Finding error = errors(audit(library("void take(gone.Part part) {}"), "@Import(lib.Lib.class)", "", ""))
                .get(0);

        assertThat(error.message())
                .startsWith("Spring reflects on lib.Lib.take(Part), whose signature needs gone.Part");
        assertThat(error.explanation().chain())
                .containsExactly("app.Main.main(String[])", "the bean app.Main", "the bean lib.Lib");
    }

    @Test
    void ownBeanIsAnErrorOnlyOnACompleteClassPath() {
        Audit audit = audit(library(""), "@Application", "", "@Service class S { gone.Part part; }");

        assertThat(audit.verdicts()).contains("warning missing-dependency app.S");
        assertThat(audit.complete().verdicts()).contains("error missing-dependency app.S");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            ''                                      ~ ''                                      ~ true
            @ConditionalOnClass(lib.Lib.class)      ~ ''                                      ~ true
            @ConditionalOnClass(gone.Part.class)    ~ ''                                      ~ false
            @ConditionalOnClass(name = "gone.Part") ~ ''                                      ~ false
            @ConditionalOnMissingClass("gone.Part") ~ ''                                      ~ true
            @ConditionalOnMissingClass("lib.Lib")   ~ ''                                      ~ false
            @ConditionalOnBean(Runnable.class)      ~ ''                                      ~ true
            @ConditionalOnBean(Thread.class)        ~ ''                                      ~ false
            @ConditionalOnProperty                  ~ ''                                      ~ false
            @ConditionalOnMissingBean(Thread.class) ~ ''                                      ~ false
            ''                                      ~ @ConditionalOnMissingBean               ~ true
            ''                                      ~ @ConditionalOnMissingBean(Thread.class) ~ false
            ''                                      ~ @ConditionalOnMissingBean(name = "lib") ~ false
            """)
    void autoConfigurationCountsIfTheClassPathDecidesItsConditions(String onClass, String onMethod, boolean red) {
        String bean = "{ @Bean %s lib.Lib lib() { return null; } }".formatted(onMethod);
        for (String body : List.of(bean, "{ @Service static class Nested " + bean + " }")) {
            Classes starter = starter(onClass + " public class Auto " + body).with(FACTORIES, LISTED);
            Audit audit = audit(starter, ENABLE, "", "@Service class S implements Runnable { public void run() {} }");

            assertThat(errors(audit)).as(body).hasSize(red ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"@Application", ENABLE + "(exclude = auto.Auto.class)", ENABLE + "(excludeName = \"auto.Auto\")"
            })
    void autoConfigurationThatIsNotAskedForIsQuiet(String annotations) {
        assertThat(errors(audit(starter(PLAIN_BEAN).with(FACTORIES, LISTED), annotations, "", "")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"spring.autoconfigure.exclude=auto.Auto, 0", "'#spring.autoconfigure.exclude=auto.Auto', 1"})
    void propertyExcludesAnAutoConfiguration(String line, int errors) {
        Classes starter = starter(PLAIN_BEAN).with(FACTORIES, LISTED);
        Classes app = Classes.compile(
                List.of(SPRING),
                HEAD + ENABLE + " class Main { public static void main(String[] a) { Object root = Main.class; } }");

        assertThat(errors(Audit.of(app.with("application.properties", line), starter, SPRING)))
                .hasSize(errors);
    }

    @ParameterizedTest
    @CsvSource({"2.6, 1, 0", "2.7, 1, 1", "3.0, 0, 1"})
    void eachBootReadsItsOwnLists(String version, int byFactories, int byImports) {
        Classes starter = starter(PLAIN_BEAN);
        if (!version.equals("2.6")) {
            starter = starter.plus(
                    Classes.compile("package org.springframework.boot.context.annotation; class ImportCandidates {}"));
        }
        if (version.equals("3.0")) {
            starter = starter.plus(
                    Classes.compile("package org.springframework.boot; class SpringApplicationAotProcessor {}"));
        }
        String imports = "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";

        assertThat(errors(audit(starter.with(FACTORIES, LISTED), ENABLE, "", "")))
                .hasSize(byFactories);
        assertThat(errors(audit(starter.with(imports, "auto.Auto"), ENABLE, "", "")))
                .hasSize(byImports);
        assertThat(errors(audit(starter.with(FACTORIES, "other.Key=auto.Auto"), ENABLE, "", "")))
                .isEmpty();
    }
}
