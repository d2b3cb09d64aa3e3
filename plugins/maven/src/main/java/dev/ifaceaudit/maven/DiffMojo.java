package dev.ifaceaudit.maven;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.resolver.PublishedReleases;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Compares the module with its last published release, and fails the build if it breaks that release's users. */
@Mojo(name = "diff", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class DiffMojo extends AuditMojo {
    /** A version, or GROUP:ARTIFACT:VERSION. By default it is the last release below the project's version. */
    @Parameter(property = "iface-audit.oldVersion")
    private @Nullable String oldVersion;

    /** Fails only if the project's version is lower than the changes call for, in place of on any break. */
    @Parameter(property = "iface-audit.checkVersion", defaultValue = "false")
    private boolean checkVersion;

    @Override
    void run() throws MojoFailureException {
        if (!project.getArtifact().getArtifactHandler().getExtension().equals("jar")) {
            getLog().info("No jar to compare.");
            return;
        }
        Path classes = Path.of(project.getBuild().getOutputDirectory()).normalize();
        Optional<ProjectModule> module = build().project().map(Project::modules).map(modules -> modules.get(0));
        if (module.isEmpty() || !module.get().classPath().contains(classes)) {
            getLog().info("No classes to compare.");
            return;
        }
        PublishedReleases releases = build().releases();
        Optional<Coordinates> old =
                oldVersion == null || oldVersion.isBlank() ? releases.last() : Optional.of(named(oldVersion.strip()));
        if (old.isEmpty()) {
            getLog().info("No release of " + key() + " below " + project.getVersion()
                    + " is published, so there is nothing to compare with.");
            return;
        }
        getLog().info("Comparing with " + old.get());
        PublishedReleases.Files files = releases.fetch(old.get());
        // The jar is what gets published, and may hold more than the compiler made.
        File packaged = project.getArtifact().getFile();
        Task.Release before = new Task.Release(
                old.get().toString(),
                old.get().version(),
                List.of(files.jar().toFile()),
                files.classPath().stream().map(Path::toFile).toList());
        Task.Release after = new Task.Release(
                key() + ":" + project.getVersion(),
                project.getVersion(),
                List.of(packaged != null && packaged.isFile() ? packaged : classes.toFile()),
                module.get().classPath().stream()
                        .filter(entry -> !entry.equals(classes))
                        .map(Path::toFile)
                        .toList());
        conclude(send(new Task.Diff(before, after, checkVersion), null));
    }

    private Coordinates named(String text) throws MojoFailureException {
        Coordinates named = Coordinates.parse(text.contains(":") ? text : key() + ":" + text);
        if (named == null) {
            throw new MojoFailureException(
                    "<oldVersion>: '" + text + "' is neither a version nor GROUP:ARTIFACT:VERSION");
        }
        return named;
    }

    private String key() {
        return project.getGroupId() + ":" + project.getArtifactId();
    }
}
