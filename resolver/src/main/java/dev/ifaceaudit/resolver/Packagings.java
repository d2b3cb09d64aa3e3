package dev.ifaceaudit.resolver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;

/** Keeps a POM's packaging in its descriptor, which the resolver by itself leaves out. A dependency on an Android library becomes one on its aar, as in Gradle, whose POMs give it no type. */
final class Packagings extends ArtifactDescriptorReaderDelegate {
    /** The key under which a session's configuration holds the delegate. */
    static final String SETTING = ArtifactDescriptorReaderDelegate.class.getName();

    private static final String PACKAGING = "packaging";

    private static final String MODULES = "modules";

    private final Predicate<ArtifactRequest> isAbsent;

    Packagings(Predicate<ArtifactRequest> isAbsent) {
        this.isAbsent = isAbsent;
    }

    /** Without a POM, it is a jar. */
    static String of(ArtifactDescriptorResult descriptor) {
        return descriptor.getProperties().getOrDefault(PACKAGING, "jar").toString();
    }

    /** The folders that it lists as modules. */
    static List<String> modulesOf(ArtifactDescriptorResult descriptor) {
        return descriptor.getProperties().get(MODULES) instanceof List<?> modules
                ? modules.stream().map(String::valueOf).toList()
                : List.of();
    }

    @Override
    public void populateResult(RepositorySystemSession session, ArtifactDescriptorResult result, Model model) {
        super.populateResult(session, result, model);
        Map<String, Object> properties = new HashMap<>(result.getProperties());
        properties.put(PACKAGING, model.getPackaging());
        properties.put(MODULES, List.copyOf(model.getModules()));
        result.setProperties(properties);

        // Here, and not when the download fails, so that mediation sees one artifact however it was asked for.
        Artifact asked = result.getArtifact();
        if (model.getPackaging().equals("aar")
                && asked.getExtension().equals("jar")
                && asked.getClassifier().isEmpty()
                && isAbsent.test(new ArtifactRequest(asked, result.getRequest().getRepositories(), null))) {
            result.setArtifact(
                    new DefaultArtifact(asked.getGroupId(), asked.getArtifactId(), "aar", asked.getVersion()));
            // Another version of it may have a jar, and only one of the two may win.
            result.addAlias(asked);
        }
    }
}
