package dev.ifaceaudit.resolver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;

/** A repository system with its session: one that was started for the purpose, or that of a running Maven. */
interface Repositories {
    /** A dependency of another type, such as a native library or a zip of resources, is on no class path. */
    Set<String> ON_CLASS_PATH = Set.of("jar", "aar");

    RepositorySystem system();

    DefaultRepositorySystemSession session();

    ResolverEvents events();

    ResolutionFailures failures();

    /** Those that a POM declares and then those of the settings, with mirrors, proxies and credentials applied. */
    List<RemoteRepository> remote(List<RemoteRepository> declared);

    /** From now on the modules of this build stand for the artifacts of their names. */
    void lookFirstIn(Reactor reactor);

    /** Whether a module of the build is taken from a repository all the same. */
    default boolean isInstalled(Artifact module) {
        return false;
    }

    /** Maven passes over some faults of a download, or fails on a mere consequence of one. */
    void requireSoundDownloads();

    /** The files of the inputs and of the class path, in its order. {@code subject} words the way to one that fails. */
    default Map<DependencyNode, Path> download(DependencyTree tree, Function<List<String>, String> subject) {
        List<DependencyNode> nodes = tree.nodes().stream()
                .filter(node -> DependencyTree.isPom(node)
                        || ON_CLASS_PATH.contains(node.getArtifact().getExtension())
                        || tree.pathTo(node).size() == 1)
                .toList();
        List<ArtifactResult> results;
        try {
            results = system().resolveArtifacts(
                            session(), nodes.stream().map(ArtifactRequest::new).toList());
        } catch (ArtifactResolutionException e) {
            results = e.getResults();
        }
        Map<DependencyNode, Path> files = new LinkedHashMap<>();
        for (ArtifactResult result : results) {
            DependencyNode node = result.getRequest().getDependencyNode();
            if (!result.isResolved()) {
                throw failures().of(subject.apply(tree.pathTo(node)), new ArtifactResolutionException(List.of(result)));
            }
            if (!DependencyTree.isPom(node)) {
                files.put(node, result.getArtifact().getFile().toPath());
            }
        }
        requireSoundDownloads();
        nodes.forEach(node -> events().noticeUnreadPom(node.getArtifact()));
        return files;
    }
}
