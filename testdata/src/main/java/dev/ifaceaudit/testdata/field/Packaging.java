package dev.ifaceaudit.testdata.field;

import java.nio.file.Path;
import java.util.stream.Collectors;

/** The ways to ship an application as one jar, each built by the Maven plugin that users take for it. */
public enum Packaging {
    SPRING_BOOT(
            "org.springframework.boot:spring-boot-maven-plugin:3.5.16",
            "repackage",
            "<mainClass>" + Application.MAIN_CLASS + "</mainClass>"),

    SHADED("org.apache.maven.plugins:maven-shade-plugin:3.6.2", "shade", """
            <createDependencyReducedPom>false</createDependencyReducedPom>
            <transformers>
              <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                <mainClass>app.Main</mainClass>
              </transformer>
            </transformers>
            """);

    private static final String JAR_GOAL = "org.apache.maven.plugins:maven-jar-plugin:3.5.1:jar";

    /** A case lists every jar, so none may bring in others. */
    private static final String NO_DEPENDENCIES =
            "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";

    private final String plugin;
    private final String goal;
    private final String configuration;

    Packaging(String plugin, String goal, String configuration) {
        this.plugin = plugin;
        this.goal = goal;
        this.configuration = configuration;
    }

    /** Builds the application in a folder, and returns its jar. */
    public Path build(Application application, Path project) {
        application.compileInto(project.resolve("target/classes"));
        String dependencies = application.jars().stream()
                .map(jar -> "<dependency>" + Artifact.parse(jar).toXml() + NO_DEPENDENCIES + "</dependency>")
                .collect(Collectors.joining("\n"));
        Artifact tool = Artifact.parse(plugin);
        String elements = "<dependencies>" + dependencies + "</dependencies><build><plugins><plugin><groupId>"
                + tool.group() + "</groupId><artifactId>" + tool.name() + "</artifactId><version>" + tool.version()
                + "</version><configuration>" + configuration + "</configuration></plugin></plugins></build>";
        Maven.run(project, elements, JAR_GOAL, plugin + ":" + goal);
        return project.resolve("target/app-1.jar");
    }
}
