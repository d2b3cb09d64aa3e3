package dev.ifaceaudit.severity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Habits of popular libraries that link badly and work, each beside the real fault that looks like it. */
class LibraryHabitsTest {
    private static final String MAIN =
            "public class Main { public static void main(String[] a) throws Exception { %s } }";

    @ParameterizedTest
    @CsvSource({
        "javaVersion() >= 99, note, ok",
        "Runtime.version().feature() >= 99, note, ok",
        "size() > 0, error, NoSuchMethodError"
    })
    void memberOfALaterJdkBehindAVersionCheck(String condition, String severity, String outcome) {
        Classes later =
                Classes.compile("""
                public class Lib {
                    static int javaVersion() { return 17; }
                    static int size() { return 1; }
                    public static void start() { if (%s) Later.use(); }
                }""".formatted(condition), "class Later { static void use() { Thread.yield(); } }");
        String bytes = new String(later.bytes("Later"), StandardCharsets.ISO_8859_1);
        Classes lib = later.with("Later.class", bytes.replace("yield", "later").getBytes(StandardCharsets.ISO_8859_1));
        Audit audit = Audit.of(Classes.compile(List.of(lib), MAIN.formatted("Lib.start();")), lib);

        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("java-version-check")).containsExactly(severity + " missing-method Later");
    }

    @ParameterizedTest
    @CsvSource({
        "Base, use, present(), note, ok",
        "Base, use, true, error, NoSuchMethodError",
        "Base, toString, present(), error, NoSuchMethodError",
        "Other, use, present(), error, NoSuchMethodError"
    })
    void memberThatALibraryAsksForByReflection(
            String type, String member, String test, String severity, String outcome) {
        Classes old = Classes.compile("public class Base { public static void use() {} }");
        Classes lib = Classes.compile(
                List.of(old), """
                public class Lib {
                    static boolean present() {
                        try { return %s.class.getMethod("%s") != null; } catch (NoSuchMethodException e) { return false; }
                    }
                    public static void start() { if (%s) Base.use(); }
                }""".formatted(type, member, test), "class Other { public void use() {} }");
        Classes app = Classes.compile(List.of(lib), MAIN.formatted("Lib.start();"));
        Audit audit = Audit.of(app, lib, Classes.compile("public class Base {}"));

        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("member-probe")).containsExactly(severity + " missing-method Lib");
    }

    @Test
    void versionCheckDoesNotExcuseAnotherLibrarysMember() {
        Classes old = Classes.compile("public class Base { public static void use() {} }");
        Classes lib = Classes.compile(
                List.of(old),
                "public class Lib { public static void start() { if (Runtime.version().feature() > 8) Base.use(); } }");
        Classes app = Classes.compile(List.of(lib), MAIN.formatted("Lib.start();"));

        assertThat(Audit.of(app, lib, Classes.compile("public class Base {}")).verdicts())
                .containsExactly("error missing-method Lib");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kind | Main.class.getClassLoader().getResources("META-INF/services/" + Found.class.getName()); | note  | ok
            Kind | for (Object each : java.util.ServiceLoader.load(Found.class)) {}                        | error | ServiceConfigurationError
            Kind | Found.class.getName();                                                                  | error | ok
            Gone | Main.class.getClassLoader().getResources("META-INF/services/" + Found.class.getName()); | error | ok
            """)
    void serviceFileThatOtherCodeReads(String listed, String lookup, String severity, String outcome) {
        Classes app = Classes.compile(
                        MAIN.formatted(lookup), "public interface Found {}", "public interface Kind extends Found {}")
                .with("META-INF/services/Found", listed);
        Audit audit = Audit.of(app);

        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("custom-service-loader"))
                .containsExactly(severity + " broken-service-provider " + listed);
    }

    @Test
    void providerThatItsLibrarysOwnLoaderOpens() {
        Classes app = Classes.compile(
                        MAIN.formatted("Finder.all(Found.class);"),
                        "public interface Found {}",
                        "class Hidden implements Found {}",
                        """
                        class Finder {
                            static void all(Class<?> type) throws Exception { named(type.getName()); }
                            static void named(String name) throws Exception { read("META-INF/services/" + name); }
                            static void read(String path) throws Exception { Finder.class.getClassLoader().getResources(path); }
                        }""")
                .with("META-INF/services/Found", "Hidden");

        assertThat(Audit.of(app).verdicts()).containsExactly("note broken-service-provider Hidden");
    }

    @ParameterizedTest
    @CsvSource({"createContext, note", "other, error"})
    void factoryListedForJaxbContext(String method, String severity) {
        Classes api = Classes.compile("package javax.xml.bind; public abstract class JAXBContext {}");
        Classes app = Classes.compile("public class Factory { public static void " + method + "() {} }")
                .with("META-INF/services/javax.xml.bind.JAXBContext", "Factory");

        assertThat(Audit.of(app, api).verdicts("jaxb-context-factory"))
                .containsExactly(severity + " broken-service-provider Factory");
    }

    @ParameterizedTest
    @CsvSource({"7.0.0, note", "6.5.0, error"})
    void springSecurityWithoutItsAccessModule(String configVersion, String severity) {
        String access = "org.springframework.security.access";
        Classes core = Classes.compile(
                "package " + access + "; public class Moved {}", "package " + access + "; public class Stays {}");
        Classes config = Classes.compile(
                List.of(core),
                "package org.springframework.security.config; class Setup { Object make() { return new " + access
                        + ".Moved(); } }");
        Audit audit = new Audit()
                .input("spring-security-config-" + configVersion + ".jar", config)
                .library("spring-security-core-7.0.0.jar", core.without(access + ".Moved"));

        assertThat(audit.verdicts("spring-security-access"))
                .containsExactly(severity + " missing-class org.springframework.security.config.Setup");
    }

    @Test
    void valueOfAnIntersectionTypeNeedsNoCast() {
        Classes app = Classes.compile(
                MAIN.formatted("new Holder<Both>().put(new Both());"),
                "interface First {}",
                "interface Second { default void use() {} }",
                "class Both implements First, Second {}",
                "class OnlyFirst implements First {}",
                "class Heap<E extends Second> { void add(E element) { element.use(); } }",
                "class Holder<T extends First & Second> { void put(T value) { new Heap<T>().add(value); } }");
        Audit audit = Audit.of(app);

        assertThat(audit.run("Main")).isEqualTo(Jvm.OK);
        assertThat(audit.verdicts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Base.use(); ~ try { job = load(); } catch (LinkageError e) {}               ~ note  ~ ok
            Base.use(); ~ job = load();                                                 ~ error ~ NoSuchMethodError
            Base.use(); ~ try { load(); } catch (LinkageError e) {} job = new Engine(); ~ error ~ NoSuchMethodError
            ''          ~ try { job = load(); } catch (LinkageError e) {}               ~ error ~ NoSuchMethodError
            """)
    void classThatFailsItsTrialByName(String constructor, String choice, String severity, String outcome) {
        Classes old = Classes.compile("package api; public class Base { public static void use() {} }");
        Classes lib = Classes.compile(List.of(old), """
                package lib;
                import api.Base;
                public class Lib {
                    interface Job { void work(); }
                    static Job load() {
                        try { return (Job) Class.forName("lib.Engine").newInstance(); }
                        catch (ReflectiveOperationException e) { return null; }
                    }
                    public static void start() { Job job = null; %s if (job != null) job.work(); }
                }
                class Engine implements Lib.Job { Engine() { %s } public void work() { Base.use(); } }
                """.formatted(choice, constructor));
        Classes app = Classes.compile(List.of(lib), MAIN.formatted("lib.Lib.start();"));
        Audit audit = Audit.of(app, lib, Classes.compile("package api; public class Base {}"));

        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("reflective-load-caught")).containsOnly(severity + " missing-method lib.Engine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            static { Base.use(); }                     ~ Class.forName(name)                    ~ note  ~ ok
            static Object hook = new Hook() {};        ~ Class.forName(name)                    ~ note  ~ ok
            static { Base.use(); }                     ~ Lib.class.getClassLoader().loadClass(name) ~ error ~ NoSuchMethodError
            Engine() { Base.use(); }                   ~ Class.forName(name)                    ~ error ~ NoSuchMethodError
            static { try { Base.use(); } catch (LinkageError e) {} } ~ Class.forName(name)      ~ error ~ NoSuchMethodError
            """)
    void classThatFailsToInitializeWhenItIsChosen(String member, String trial, String severity, String outcome) {
        Classes old = Classes.compile(
                "package api; public class Base { public static void use() {} }",
                "package api; public interface Hook {}");
        Classes lib = Classes.compile(List.of(old), """
                package lib;
                import api.*;
                public class Lib {
                    interface Job { void work(); }
                    static Class<?> chosen;
                    static void choose() throws Exception { String name = "lib.Engine"; chosen = %s; }
                    static void run() throws Exception { if (chosen != null) ((Job) chosen.newInstance()).work(); }
                    public static void start() {
                        try {
                            try { choose(); } catch (LinkageError e) {}
                            run();
                        } catch (Exception e) { throw new IllegalStateException(e); }
                    }
                }
                class Engine implements Lib.Job { %s public void work() { Base.use(); } }
                """.formatted(trial, member));
        Classes app = Classes.compile(List.of(lib), MAIN.formatted("lib.Lib.start();"));
        Audit audit = Audit.of(
                app, lib, Classes.compile("package api; public class Base {}", "package api; interface Hook {}"));

        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts()).contains(severity + " missing-method lib.Engine");
    }

    @ParameterizedTest
    @CsvSource({"InterfaceAudience, note", "Hooks, error"})
    void audienceMarksMakeNoFrameworkCallAMethod(String holder, String severity) {
        Classes old = Classes.compile("package api; public class Base { public static void use() {} }");
        Classes lib = Classes.compile(List.of(old), """
                package lib;
                import java.lang.annotation.*;
                public class Lib { @%1$s.Public public void start() { api.Base.use(); } }
                class %1$s { @Retention(RetentionPolicy.RUNTIME) @interface Public {} }
                """.formatted(holder));
        Classes app = Classes.compile(List.of(lib), MAIN.formatted("Object type = lib.Lib.class;"));

        assertThat(Audit.of(app, lib, Classes.compile("package api; public class Base {}"))
                        .verdicts())
                .containsExactly(severity + " missing-method lib.Lib");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            read("META-INF/services/" + Found.class.getName());                         ~ note  ~ ok
            read("META-INF/services/Found");                                            ~ note  ~ ok
            Found made = (Found) read("META-INF/services/Found");                       ~ error ~ ClassCastException
            Found.class.cast(read("META-INF/services/" + Found.class.getName()));       ~ error ~ ClassCastException
            read("META-INF/services/Found"); java.util.ServiceLoader.load(Found.class).findFirst(); ~ error ~ ServiceConfigurationError
            """)
    void serviceFileWhoseEntriesNeedNotBeSubtypes(String lookup, String severity, String outcome) {
        Classes app = Classes.compile("public interface Found {}", "public class Mapper {}", """
                public class Main {
                    public static void main(String[] a) throws Exception { %s }
                    static Object read(String path) throws Exception {
                        try (var in = Main.class.getClassLoader().getResourceAsStream(path)) {
                            return Class.forName(new String(in.readAllBytes())).getConstructor().newInstance();
                        }
                    }
                }""".formatted(lookup))
                .with("META-INF/services/Found", "Mapper");
        Audit audit = Audit.of(app);
        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("service-file-of-classes"))
                .containsExactly(severity + " broken-service-provider Mapper");
    }

    @ParameterizedTest
    @CsvSource({"@ext.Mark, note", "@Deprecated, error"})
    void serviceFileThatAContainerReads(String annotation, String severity) {
        Classes api = Classes.compile(
                "package ext; public interface Found {}",
                "package ext; import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) public @interface Mark {}");
        Classes app = Classes.compile(List.of(api), annotation + " public class Mapper {}")
                .with("META-INF/services/ext.Found", "Mapper");
        assertThat(Audit.of(app, api).verdicts("service-file-of-classes"))
                .containsExactly(severity + " broken-service-provider Mapper");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Factory.createCompressorOutputStream("gz");      ~ note  ~ ok
            Factory.createCompressorOutputStream("pack200"); ~ error ~ IncompatibleClassChangeError
            new Archive();                                   ~ error ~ IncompatibleClassChangeError
            """)
    void pack200IsExcusedUnlessItIsWritten(String use, String severity, String outcome) {
        Classes lib = Classes.compile(
                List.of(Classes.compile("package asm; public interface ClassVisitor {}")),
                "package a.compress.harmony.pack200; class Segment implements asm.ClassVisitor {}",
                "package a.compress.harmony.pack200; public class Archive { Object segment = new Segment(); }",
                """
                package a.compress;
                public class Factory {
                    public static void createCompressorOutputStream(String name) {
                        if (name.equals("pack200")) new a.compress.harmony.pack200.Archive();
                    }
                }""");
        Classes app = Classes.compile(
                List.of(lib), "import a.compress.*; import a.compress.harmony.pack200.*; " + MAIN.formatted(use));
        Audit audit = Audit.of(app, lib, Classes.compile("package asm; public abstract class ClassVisitor {}"));
        assertThat(audit.run("Main")).isEqualTo(outcome);
        assertThat(audit.verdicts("commons-compress-pack200"))
                .containsExactly(severity + " incompatible-supertype a.compress.harmony.pack200.Segment");
    }
}
