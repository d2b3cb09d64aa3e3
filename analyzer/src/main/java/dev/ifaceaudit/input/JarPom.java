package dev.ifaceaudit.input;

import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.artifacts.RepositoryLayout;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the POM of a jar's own project. */
public final class JarPom {
    private JarPom() {}

    /** The published one goes before the embedded one, which still names what the build went on to shade. */
    public static @Nullable Pom of(Origin jar) {
        Path file = jar.artifact().file();
        Pom published = file == null || jar.isFolder() ? null : RepositoryLayout.pomOf(file);
        if (published != null) {
            return published;
        }
        EmbeddedPom embedded = EmbeddedPom.ofProject(jar);
        return embedded == null ? null : embedded.read();
    }
}
