package dev.ifaceaudit.resolver;

import dev.ifaceaudit.scan.Project;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.RepositorySystem;

/** The current module of a Maven that runs a plugin: resolved in its session, from the models that it has. */
public final class RunningBuild {
    private final MavenSession session;
    private final RepositorySystem system;
    private final org.apache.maven.project.MavenProject module;
    private final Consumer<String> notices;

    public RunningBuild(
            MavenSession session,
            org.apache.maven.project.MavenProject module,
            RepositorySystem system,
            Consumer<String> notices) {
        this.session = session;
        this.module = module;
        this.system = system;
        this.notices = notices;
    }

    /** The module's POM as the user wrote it. */
    public Path pom() {
        return SessionModels.pomOf(module);
    }

    /** The module on its class path, where the other modules are own code too. Empty if none of them has classes. */
    public Optional<Project> project() {
        Repositories repositories = repositories();
        ExcludedDependencies excluded = MavenProject.keepReasonsIn(repositories.session());
        Reactor reactor = new SessionModels(session, repositories).reactor();
        repositories.lookFirstIn(reactor);
        List<ReactorModule> wanted = List.of(reactor.moduleAt(pom()).orElseThrow());
        return new MavenProject(repositories, excluded, reactor, wanted, pom()).projectWithClasses();
    }

    /** What the repositories hold of the module. */
    public PublishedReleases releases() {
        return new PublishedReleases(repositories(), module.getModel());
    }

    private Repositories repositories() {
        Set<String> leftOut = new HashSet<>();
        session.getAllProjects().forEach(project -> leftOut.add(idOf(project)));
        session.getProjects().forEach(project -> leftOut.remove(idOf(project)));
        return new SessionRepositories(
                system,
                session.getRepositorySession(),
                module.getRemoteProjectRepositories(),
                artifact -> leftOut.contains(ArtifactNames.idOf(artifact)),
                notices);
    }

    private static String idOf(org.apache.maven.project.MavenProject project) {
        return project.getGroupId() + ":" + project.getArtifactId() + ":" + project.getVersion();
    }
}
