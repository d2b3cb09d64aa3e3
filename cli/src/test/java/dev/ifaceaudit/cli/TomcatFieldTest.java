package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Tomcat;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Tomcat 9 and 10 each serve every war, and the scan is red exactly where one does not answer 200. */
@Tag("field")
class TomcatFieldTest {
    private static final String WORKS = "";
    private static final String MISMATCH = "javax-jakarta-mismatch";
    private static final String JAVAX_API = "javax.servlet:javax.servlet-api:4.0.1";
    private static final String JAKARTA_API = "jakarta.servlet:jakarta.servlet-api:6.0.0";
    private static final String OLD_API = "javax.servlet:servlet-api:2.5";
    private static final String ANNOTATED = "@NS.servlet.annotation.WebServlet(\"/hello\")";

    private static final String INITIALIZER = """
            package shop;
            public class Start implements NS.servlet.ServletContainerInitializer {
                public void onStartup(java.util.Set<Class<?>> types, NS.servlet.ServletContext context) {
                    context.addServlet("hello", new Hello()).addMapping("/hello");
                }
            }
            """;

    private static final String SPRING = """
            package shop;
            import org.springframework.web.bind.annotation.*;
            public class Start extends org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer {
                protected Class<?>[] getRootConfigClasses() { return null; }
                protected Class<?>[] getServletConfigClasses() { return new Class<?>[] {Hello.class}; }
                protected String[] getServletMappings() { return new String[] {"/"}; }
                @RestController
                @org.springframework.web.servlet.config.annotation.EnableWebMvc
                public static class Hello { @GetMapping("/hello") public String hello() { return "hello"; } }
            }
            """;

    @TempDir
    static Path folder;

    private static final List<War> WARS = new ArrayList<>();
    private static Path shared;

    /** With the rule that is to explain its failure on each Tomcat. */
    private record War(Path file, String onNine, String onTen) {}

    @BeforeAll
    static void build() throws IOException {
        Maven.jars(Stream.of(List.of(JAVAX_API, JAKARTA_API, OLD_API), spring("5.3.31"), spring("6.0.23"))
                .flatMap(List::stream)
                .toList());
        namespaces();
        loaders();
        frameworks();
    }

    private static void namespaces() throws IOException {
        Classes javax = code("javax", List.of(), servlet(ANNOTATED, ""));
        Classes jakarta = code("jakarta", List.of(), servlet(ANNOTATED, ""));
        add("javax", javax, WORKS, MISMATCH);
        add("jakarta", jakarta, MISMATCH, WORKS);
        add("javax-with-api", javax.plus(lib(JAVAX_API)), WORKS, MISMATCH);
        add("jakarta-with-api", jakarta.plus(lib(JAKARTA_API)), MISMATCH, WORKS);
        add(
                "old-api",
                code("javax", List.of(), servlet(ANNOTATED, "request.getServletContext().getVirtualServerName();"))
                        .plus(lib(OLD_API)),
                WORKS,
                MISMATCH);
        Classes second = code("jakarta", List.of(), servlet(ANNOTATED, "").replace("Hello", "Second"));
        add("for-both", javax.plus(second).plus(lib(JAVAX_API, JAKARTA_API)), WORKS, WORKS);

        Classes plain = code("javax", List.of(), servlet("", ""));
        add("listed", plain.plus(webXml("shop.Hello")), WORKS, MISMATCH);
        add("listed-with-api", plain.plus(webXml("shop.Hello")).plus(lib(JAVAX_API)), WORKS, MISMATCH);
        add("listed-absent", plain.plus(webXml("shop.Gone")).plus(lib(JAVAX_API)), "missing-class", "missing-class");
        add(
                "initializer",
                code("javax", List.of(), servlet("", ""), INITIALIZER)
                        .with(
                                "WEB-INF/classes/META-INF/services/javax.servlet.ServletContainerInitializer",
                                "shop.Start")
                        .plus(lib(JAVAX_API)),
                WORKS,
                MISMATCH);
    }

    private static void loaders() throws IOException {
        String both = "package host; public class Store { public static Item item() { return new Item(); } ";
        String item = "package host; public class Item {}";
        Classes earlier = Classes.compile(both + "public static void old() {} static void inner() {} }", item);
        Classes later = Classes.compile(both + "public static void fresh() {} }", item);
        shared = earlier.jar(folder.resolve("store-1.jar"));

        Classes fresh = code("jakarta", List.of(later), servlet(ANNOTATED, "host.Store.fresh();"));
        Classes old = code("jakarta", List.of(earlier), servlet(ANNOTATED, "host.Store.old();"));
        add("own-library-wins", fresh.with("WEB-INF/lib/store-2.jar", later.toJarBytes()), MISMATCH, WORKS);
        add("own-library-hides", old.with("WEB-INF/lib/store-2.jar", later.toJarBytes()), MISMATCH, "missing-method");
        add("containers-library", old, MISMATCH, WORKS);
        add("containers-library-too-old", fresh, MISMATCH, "missing-method");

        Classes lost = Classes.compile("package lost; public class Tool { public static void go() {} }");
        add(
                "lost-jar",
                code("jakarta", List.of(lost), servlet(ANNOTATED, "lost.Tool.go();")),
                MISMATCH,
                "missing-dependency");
        String insider = "package host; public class Insider { public static void go() { Store.inner(); } }";
        add(
                "split-package",
                code("jakarta", List.of(earlier), servlet(ANNOTATED, "host.Insider.go();"), insider),
                MISMATCH,
                "illegal-access");
        add(
                "type-in-two-loaders",
                code("jakarta", List.of(earlier), servlet(ANNOTATED, "new host.Item(); host.Store.item();"))
                        .with("WEB-INF/lib/item.jar", earlier.only("host.Item").toJarBytes()),
                MISMATCH,
                "loader-constraint");

        // Only the container calls the method that fails.
        Classes library = compile(
                "jakarta", List.of(later), servlet("", "host.Store.fresh();").replace("shop", "base"));
        add(
                "called-back",
                code(
                                "jakarta",
                                List.of(library),
                                "package shop; " + ANNOTATED + " public class Page extends base.Hello {}")
                        .with("WEB-INF/lib/base.jar", library.toJarBytes()),
                MISMATCH,
                "missing-method");
    }

    private static void frameworks() throws IOException {
        Classes five = springWar("javax", "5.3.31");
        add("spring-5", five, WORKS, MISMATCH);
        add("spring-5-with-api", five.plus(lib(JAVAX_API)), WORKS, MISMATCH);
        add("spring-6", springWar("jakarta", "6.0.23"), MISMATCH, WORKS);
    }

    @TestFactory
    Stream<DynamicTest> theScanAgreesWithTomcat() {
        return Stream.of(Tomcat.values()).flatMap(tomcat -> {
            Tomcat.Answers answers =
                    tomcat.serve(WARS.stream().map(War::file).toList(), List.of(shared), folder.resolve(tomcat.name()));
            return WARS.stream()
                    .map(war ->
                            dynamicTest(war.file().getFileName() + " on " + tomcat, () -> judge(war, tomcat, answers)));
        });
    }

    private static void judge(War war, Tomcat tomcat, Tomcat.Answers answers) {
        String rule = tomcat == Tomcat.NINE ? war.onNine() : war.onTen();
        String name = war.file().getFileName() + " on " + tomcat;
        FieldScan scan = FieldScan.of(
                List.of(war.file()),
                List.of(),
                List.of("--provided", Programs.classPath(tomcat.jars()), "--provided", shared.toString()));

        int status = answers.statuses().get(war.file());
        scan.printedAs(name + " answers " + status);
        assertThat(status == 200)
                .as("%s answers %d%n%s", name, status, answers.log())
                .isEqualTo(rule.equals(WORKS));
        if (status == 200) {
            assertThat(scan.findings("error")).as(name).isEmpty();
            assertThat(scan.findings())
                    .as(name)
                    .noneMatch(finding -> finding.required("subject").toString().contains("org.apache.catalina"));
        } else {
            assertThat(scan.findings("error"))
                    .as(name)
                    .extracting(error -> error.required("rule").asText())
                    .contains(rule);
        }
    }

    @Test
    void theContainerMayBeCoordinates() {
        Path war = folder.resolve("javax.war");
        assertThat(Run.of("scan", war, "--provided", Tomcat.NINE.coordinates()).status())
                .isZero();
        assertThat(Run.of("scan", war, "--provided", Tomcat.TEN.coordinates()).out())
                .contains("the container knows only jakarta.servlet", "Tomcat 9");
    }

    private static void add(String name, Classes content, String onNine, String onTen) {
        WARS.add(new War(content.jar(folder.resolve(name + ".war")), onNine, onTen));
    }

    private static String servlet(String annotation, String statements) {
        return "package shop; import NS.servlet.http.*; " + annotation + " public class Hello extends HttpServlet {"
                + " protected void doGet(HttpServletRequest request, HttpServletResponse response) {" + statements
                + "} }";
    }

    private static Classes webXml(String servlet) {
        return Classes.empty().with("WEB-INF/web.xml", """
                <web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0">
                  <servlet><servlet-name>hello</servlet-name><servlet-class>%s</servlet-class></servlet>
                  <servlet-mapping><servlet-name>hello</servlet-name><url-pattern>/hello</url-pattern></servlet-mapping>
                </web-app>
                """.formatted(servlet));
    }

    private static List<String> spring(String version) {
        List<String> jars = new ArrayList<>();
        for (String part : List.of("webmvc", "web", "context", "aop", "beans", "expression", "core", "jcl")) {
            jars.add("org.springframework:spring-" + part + ":" + version);
        }
        if (version.startsWith("6")) {
            jars.addAll(List.of(
                    "io.micrometer:micrometer-observation:1.10.13", "io.micrometer:micrometer-commons:1.10.13"));
        }
        return jars;
    }

    private static Classes springWar(String namespace, String version) throws IOException {
        List<Classes> jars =
                Maven.jars(spring(version)).stream().map(Classes::read).toList();
        return code(namespace, jars, SPRING).plus(lib(spring(version).toArray(String[]::new)));
    }

    private static Classes code(String namespace, List<Classes> against, String... sources) {
        return compile(namespace, against, sources).under("WEB-INF/classes");
    }

    private static Classes compile(String namespace, List<Classes> against, String... sources) {
        List<Classes> classPath = new ArrayList<>(against);
        classPath.add(Classes.read(Maven.jar(namespace.equals("javax") ? JAVAX_API : JAKARTA_API)));
        return Classes.compile(
                classPath,
                Stream.of(sources)
                        .map(source -> source.replace("NS.", namespace + "."))
                        .toArray(String[]::new));
    }

    private static Classes lib(String... coordinates) throws IOException {
        Classes jars = Classes.empty();
        for (Path jar : Maven.jars(List.of(coordinates))) {
            jars = jars.with("WEB-INF/lib/" + jar.getFileName(), Files.readAllBytes(jar));
        }
        return jars;
    }
}
