package dev.ifaceaudit.resolver;

import java.util.HashMap;
import java.util.Map;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;

/** Keeps a POM's packaging in its descriptor, which the resolver by itself leaves out. */
final class Packagings extends ArtifactDescriptorReaderDelegate {
    /** The key under which a session's configuration holds the delegate. */
    static final String SETTING = ArtifactDescriptorReaderDelegate.class.getName();

    private static final String PACKAGING = "packaging";

    /** Without a POM, it is a jar. */
    static String of(ArtifactDescriptorResult descriptor) {
        return descriptor.getProperties().getOrDefault(PACKAGING, "jar").toString();
    }

    @Override
    public void populateResult(RepositorySystemSession session, ArtifactDescriptorResult result, Model model) {
        super.populateResult(session, result, model);
        Map<String, Object> properties = new HashMap<>(result.getProperties());
        properties.put(PACKAGING, model.getPackaging());
        result.setProperties(properties);
    }
}
