package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.repair.Releases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.model.DistributionManagement;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.RepositoryOfflineException;
import org.eclipse.aether.util.artifact.JavaScopes;

/** A module's releases, in the repositories that its build reads and in the one that it deploys to. */
public final class PublishedReleases {
    /** A release's jar, and the libraries that it was built with. */
    public record Files(Path jar, List<Path> classPath) {}

    private final Repositories repositories;
    private final DefaultRepositorySystemSession session;
    private final Model module;
    private final List<RemoteRepository> remote;

    PublishedReleases(Repositories repositories, Model module) {
        this.repositories = repositories;
        this.module = module;
        session = repositories.session();
        // What is published may have the very coordinates of what is being built.
        session.setWorkspaceReader(null);
        session.setCache(new DefaultRepositoryCache());
        remote = new ArrayList<>(repositories.remote(List.of()));
        DistributionManagement distribution = module.getDistributionManagement();
        if (distribution != null && distribution.getRepository() != null) {
            RemoteRepository target = ArtifactDescriptorUtils.toRemoteRepository(distribution.getRepository());
            repositories.system().newResolutionRepositories(session, List.of(target)).stream()
                    .filter(added ->
                            remote.stream().noneMatch(known -> known.getUrl().equals(added.getUrl())))
                    .forEach(remote::add);
        }
    }

    /**
     * The highest release below the module's version; a preview only if there is no other.
     *
     * @throws InputException if a repository that may hold a later one cannot be asked
     */
    public Optional<Coordinates> last() {
        String key = module.getGroupId() + ":" + module.getArtifactId();
        VersionRangeResult listed = list(key);
        Optional<String> last = listed.getVersions().stream()
                .map(Object::toString)
                .filter(version -> !ArtifactUtils.isSnapshot(version))
                .filter(version -> JarName.VERSIONS.compare(version, module.getVersion()) < 0)
                .max(Comparator.comparing(Releases::isStable).thenComparing(JarName.VERSIONS));
        for (Exception failure : listed.getExceptions()) {
            if (!(failure instanceof MetadataNotFoundException)) {
                throw repositories.failures().of("the releases of " + key, failure);
            }
        }
        if (session.isOffline()
                || listed.getExceptions().stream()
                        .anyMatch(it -> it.getCause() instanceof RepositoryOfflineException)) {
            String version = last.orElseThrow(() -> new InputException(
                    "the releases of " + key, "the local repository lists none, and Maven is offline"));
            repositories.events().notice("Maven is offline, so there may be a later release than " + version);
        }
        return last.map(version -> new Coordinates(module.getGroupId(), module.getArtifactId(), version, "", ""));
    }

    private VersionRangeResult list(String key) {
        // By default Maven trusts for a day what it once heard, and would miss this morning's release.
        DefaultRepositorySystemSession fresh =
                new DefaultRepositorySystemSession(session).setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS);
        Artifact any = new DefaultArtifact(module.getGroupId(), module.getArtifactId(), "pom", "[0,)");
        List<RemoteRepository> ofReleases = remote.stream()
                .filter(repository -> repository.getPolicy(false).isEnabled())
                .toList();
        try {
            return repositories.system().resolveVersionRange(fresh, new VersionRangeRequest(any, ofReleases, null));
        } catch (VersionRangeResolutionException e) {
            throw repositories.failures().of("the releases of " + key, e);
        }
    }

    /** Its dependencies are those of its own build, as the module's are. */
    public Files fetch(Coordinates release) {
        Artifact jar = new DefaultArtifact(
                release.group(), release.artifact(), release.classifier(), "jar", release.version());
        try {
            Path file = repositories
                    .system()
                    .resolveArtifact(session, new ArtifactRequest(jar, remote, null))
                    .getArtifact()
                    .getFile()
                    .toPath();
            ArtifactDescriptorResult described = repositories
                    .system()
                    .readArtifactDescriptor(session, new ArtifactDescriptorRequest(jar, remote, null));
            CollectRequest request = new CollectRequest(
                            described.getDependencies().stream()
                                    .filter(dependency -> !dependency.getScope().equals(JavaScopes.TEST))
                                    .toList(),
                            described.getManagedDependencies(),
                            remote)
                    .setRootArtifact(jar);
            DependencyTree tree = DependencyTree.ofModule(
                    repositories.system().collectDependencies(session, request).getRoot());
            return new Files(
                    file,
                    List.copyOf(repositories
                            .download(tree, path -> String.join(" -> ", path))
                            .values()));
        } catch (RepositoryException e) {
            throw repositories.failures().of(release.toString(), e);
        }
    }
}
