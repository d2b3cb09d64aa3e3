package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.Task;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.ComponentSelection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.tasks.VerificationException;
import org.jspecify.annotations.Nullable;

/** The published releases of a project, from the repositories that it resolves from. */
final class PublishedReleases {
    private static final Pattern SNAPSHOT = Pattern.compile(".*-SNAPSHOT");
    private static final Pattern PREVIEW = Pattern.compile(
            "(?i).*[-._\\d](snapshot|alpha|beta|milestone|preview|pre|dev|ea|rc|cr|[abm](?=\\d))([-._\\d].*)?");

    private final Project project;
    private final String module;
    private final String version;

    PublishedReleases(Project project) {
        this.project = project;
        Optional<MavenPublication> publication = publicationOf(project);
        module = publication
                .map(it -> it.getGroupId() + ":" + it.getArtifactId())
                .orElse(project.getGroup() + ":" + project.getName());
        version = publication
                .map(MavenPublication::getVersion)
                .orElse(project.getVersion().toString());
    }

    String module() {
        return module;
    }

    String version() {
        return version;
    }

    /**
     * The release that is named, or else the last. Gradle 8 takes a project for the highest version of its own
     * coordinates, so the project has another group meanwhile. Hence no task may be running.
     */
    Optional<Task.Release> find(@Nullable String named) {
        Object group = project.getGroup();
        project.setGroup(group + ".unreleased");
        try {
            return named == null ? last() : Optional.of(named(named));
        } finally {
            project.setGroup(group);
        }
    }

    /** A version of this project, or whole coordinates. */
    private Task.Release named(String release) {
        String coordinates = release.contains(":") ? release : module + ":" + release;
        if (!coordinates.matches("[^:]+(:[^:]+){2,3}")) {
            throw AuditTask.failure("oldVersion gives '" + coordinates + "'; give a version of a project that has a"
                    + " group, or GROUP:ARTIFACT:VERSION");
        }
        Configuration path = pathOf(coordinates);
        DependencyResult result = resultOf(path);
        if (result instanceof UnresolvedDependencyResult unresolved) {
            throw cannotGet(coordinates, unresolved.getFailure());
        }
        ResolvedComponentResult selected = ((ResolvedDependencyResult) result).getSelected();
        if (!(selected.getId() instanceof ModuleComponentIdentifier id)) {
            throw AuditTask.failure("the build replaces " + coordinates + " by " + selected.getId()
                    + ", so there is no release to compare with");
        }
        List<File> code = new ArrayList<>();
        List<File> classPath = new ArrayList<>();
        ArtifactCollection artifacts =
                path.getIncoming().artifactView(view -> view.setLenient(true)).getArtifacts();
        for (ResolvedArtifactResult artifact : artifacts) {
            (artifact.getId().getComponentIdentifier().equals(id) ? code : classPath).add(artifact.getFile());
        }
        if (!artifacts.getFailures().isEmpty()) {
            throw cannotGet(coordinates, artifacts.getFailures().iterator().next());
        }
        return new Task.Release(id.getDisplayName(), id.getVersion(), code, classPath);
    }

    /** The highest below the project's version; a preview only if there is no other. Empty only if every repository answered. */
    private Optional<Task.Release> last() {
        if (version.equals(Project.DEFAULT_VERSION) || module.startsWith(":")) {
            if (project.getPluginManager().hasPlugin("maven-publish") || project.getParent() == null) {
                throw AuditTask.failure("the last release cannot be found for a project without a group and a"
                        + " version; set them, or give -Piface-audit.oldVersion=GROUP:ARTIFACT:VERSION");
            }
            return Optional.empty();
        }
        return highestBut(PREVIEW).or(() -> highestBut(SNAPSHOT)).map(this::named);
    }

    private Optional<String> highestBut(Pattern unwanted) {
        Configuration path = pathOf(module + ":(," + version.replaceFirst("-SNAPSHOT$", "") + ")");
        path.getResolutionStrategy().cacheDynamicVersionsFor(0, TimeUnit.SECONDS);
        path.getResolutionStrategy().getComponentSelection().withModule(module, (Action<ComponentSelection>) it -> {
            if (unwanted.matcher(it.getCandidate().getVersion()).matches()) {
                it.reject("it is no release");
            }
        });
        DependencyResult result = resultOf(path);
        if (result instanceof UnresolvedDependencyResult unresolved) {
            if (isAbsence(unresolved.getFailure())) {
                return Optional.empty();
            }
            throw cannotGet("the last release of " + module, unresolved.getFailure());
        }
        var found = ((ResolvedDependencyResult) result).getSelected().getModuleVersion();
        return Optional.of(Objects.requireNonNull(found).getVersion());
    }

    private Configuration pathOf(String coordinates) {
        Configuration path = project.getConfigurations()
                .detachedConfiguration(project.getDependencies().create(coordinates));
        // Else a composite build puts the project in the place of its release.
        path.getResolutionStrategy().getUseGlobalDependencySubstitutionRules().set(false);
        ClassPaths.copyAttributes(ClassPaths.runtimeOf(project), path, project);
        return path;
    }

    private static DependencyResult resultOf(Configuration path) {
        return path.getIncoming().getResolutionResult().getRoot().getDependencies().stream()
                .filter(dependency -> !dependency.isConstraint())
                .findFirst()
                .orElseThrow();
    }

    /** Gradle has no public type for it, and uses the same one when there is no repository to ask. */
    private static boolean isAbsence(Throwable failure) {
        return failure.getClass().getSimpleName().equals("ModuleVersionNotFoundException")
                && !String.valueOf(failure.getMessage()).contains("no repositories are defined");
    }

    private static VerificationException cannotGet(String what, Throwable failure) {
        return AuditTask.failure("no verdict, since " + what + " cannot be had: " + reasonsOf(failure));
    }

    /** The first line of each of Gradle's messages. */
    static String reasonsOf(Throwable failure) {
        Set<String> reasons = new LinkedHashSet<>();
        for (Throwable at = failure; at != null; at = at.getCause()) {
            String.valueOf(at.getMessage()).lines().findFirst().ifPresent(reasons::add);
        }
        return String.join(" ", reasons);
    }

    /** The first that has a jar, which a plugin's marker has not. */
    private static Optional<MavenPublication> publicationOf(Project project) {
        return Stream.ofNullable(project.getExtensions().findByType(PublishingExtension.class))
                .flatMap(publishing -> publishing.getPublications().withType(MavenPublication.class).stream())
                .filter(publication -> !publication.getArtifacts().isEmpty())
                .findFirst();
    }
}
