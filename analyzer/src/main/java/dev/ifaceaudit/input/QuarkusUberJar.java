package dev.ifaceaudit.input;

import dev.ifaceaudit.frameworks.Quarkus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the own code of an uber-jar whose main class is Quarkus's, and so says nothing about the project. */
final class QuarkusUberJar {
    private QuarkusUberJar() {}

    /** The pattern of the group whose artifact gave the jar its title or its name; null if that fits no class. */
    static @Nullable String projectOf(Origin jar, List<EmbeddedPom> poms) {
        if (!Quarkus.isStarter(jar.launch().mainClass().replace('.', '/'))) {
            return null;
        }
        String title = JarManifest.of(jar).attribute("Implementation-Title");
        EmbeddedPom project = poms.stream()
                .filter(pom -> pom.artifactId().equals(title))
                .findFirst()
                .orElse(EmbeddedPom.ofProject(jar));
        if (project == null) {
            return null;
        }
        String folder = project.groupId().replace('.', '/') + '/';
        return jar.classes().keySet().stream().anyMatch(name -> name.startsWith(folder))
                ? project.groupId() + ".**"
                : null;
    }
}
