package dev.ifaceaudit.resolver;

import dev.ifaceaudit.resolver.ReactorModule.Import;
import dev.ifaceaudit.resolver.ReactorModule.Written;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactProperties;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;

/** Makes a {@link Reactor} of the models that a running Maven has built, with all that its extensions did to them. */
final class SessionModels {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
    private static final String EXTERNAL = "external";
    private static final int MAX_INDIRECTIONS = 20;

    private final MavenSession session;
    private final Repositories repositories;
    private final Reactor reactor;
    private final Map<Artifact, Map<String, String>> boms = new HashMap<>();

    SessionModels(MavenSession session, Repositories repositories) {
        this.session = session;
        this.repositories = repositories;
        reactor = new Reactor(session.getUserProperties().stringPropertyNames());
        session.getAllProjects().forEach(project -> reactor.add(moduleOf(project)));
    }

    Reactor reactor() {
        return reactor;
    }

    /** The file that was read. Plugins that publish another POM point the project to that one. */
    static Path pomOf(MavenProject project) {
        return Objects.requireNonNullElse(
                Lineage.fileOf(project.getOriginalModel().getLocation("")),
                project.getFile().toPath().normalize());
    }

    private ReactorModule moduleOf(MavenProject project) {
        // By POM, the nearest first. The keys may hold properties that are not filled in.
        Map<String, List<String>> injected = new LinkedHashMap<>(project.getInjectedProfileIds());
        List<String> external = Objects.requireNonNullElse(injected.remove(EXTERNAL), List.of());
        List<List<String>> active = List.copyOf(injected.values());
        List<Written> written = new ArrayList<>();
        for (MavenProject pom = project; pom != null; pom = pom.getParent()) {
            List<String> ids = written.size() < active.size() ? active.get(written.size()) : List.of();
            written.add(new Written(
                    pom.getOriginalModel(), among(pom.getOriginalModel().getProfiles(), ids)));
        }
        return new ReactorModule(
                pomOf(project),
                project.getModel(),
                written,
                among(session.getRequest().getProfiles(), external),
                importsOf(project, written));
    }

    private static List<Profile> among(List<Profile> profiles, List<String> ids) {
        return profiles.stream()
                .filter(profile -> ids.contains(profile.getId()))
                .toList();
    }

    /** As Maven merges them: a profile replaces an import of its POM in place, and a parent only adds. */
    private List<Import> importsOf(MavenProject project, List<Written> lineage) {
        Map<String, Dependency> all = new LinkedHashMap<>();
        for (Written pom : lineage) {
            Map<String, Dependency> own = new LinkedHashMap<>();
            Stream.concat(Stream.of(pom.model()), pom.activeProfiles().stream())
                    .flatMap(ReactorModule::importsOf)
                    .forEach(bom -> own.put(bom.getManagementKey(), bom));
            own.forEach(all::putIfAbsent);
        }
        List<Import> imports = new ArrayList<>();
        for (Dependency written : all.values()) {
            Dependency bom = written.clone();
            bom.setGroupId(filledIn(bom.getGroupId(), project));
            bom.setArtifactId(filledIn(bom.getArtifactId(), project));
            bom.setVersion(filledIn(bom.getVersion(), project));
            imports.add(new Import(bom, key -> versionIn(bom, key, project)));
        }
        return imports;
    }

    /** The effective model has dropped the imports, so their properties are filled in once more. */
    private String filledIn(String text, MavenProject project) {
        String filled = text;
        for (int i = 0; i < MAX_INDIRECTIONS && filled.contains("${"); i++) {
            filled = PROPERTY.matcher(filled)
                    .replaceAll(use -> Matcher.quoteReplacement(
                            valueOf(use.group(1), project).orElse(use.group())));
        }
        return filled;
    }

    private Optional<String> valueOf(String name, MavenProject project) {
        return switch (name.replaceFirst("^pom\\.", "project.")) {
            case "project.groupId" -> Optional.of(project.getGroupId());
            case "project.artifactId" -> Optional.of(project.getArtifactId());
            case "project.version" -> Optional.of(project.getVersion());
            case "project.parent.groupId" ->
                Optional.ofNullable(project.getParent()).map(MavenProject::getGroupId);
            case "project.parent.version" ->
                Optional.ofNullable(project.getParent()).map(MavenProject::getVersion);
            default ->
                Stream.of(session.getUserProperties(), project.getProperties(), session.getSystemProperties())
                        .flatMap(properties -> Stream.ofNullable(properties.getProperty(name)))
                        .findFirst();
        };
    }

    private Optional<String> versionIn(Dependency bom, String key, MavenProject importer) {
        Artifact artifact = new DefaultArtifact(bom.getGroupId(), bom.getArtifactId(), "pom", bom.getVersion());
        Optional<ReactorModule> own = reactor.moduleOf(artifact);
        return own.isPresent()
                ? ReactorModule.versionIn(Lineage.managedBy(own.get().model()), key)
                : Optional.ofNullable(boms.computeIfAbsent(artifact, unused -> read(artifact, importer))
                        .get(key));
    }

    private Map<String, String> read(Artifact bom, MavenProject importer) {
        Map<String, String> versions = new HashMap<>();
        ArtifactDescriptorRequest request =
                new ArtifactDescriptorRequest(bom, importer.getRemoteProjectRepositories(), "project");
        try {
            repositories
                    .system()
                    .readArtifactDescriptor(repositories.session(), request)
                    .getManagedDependencies()
                    .forEach(managed -> versions.putIfAbsent(
                            keyOf(managed.getArtifact()), managed.getArtifact().getVersion()));
        } catch (ArtifactDescriptorException e) {
            throw repositories.failures().of(PomPlaces.of(pomOf(importer)), e);
        }
        return versions;
    }

    private static String keyOf(Artifact artifact) {
        String type = artifact.getProperty(ArtifactProperties.TYPE, artifact.getExtension());
        boolean implied = artifact.getClassifier().equals(type.equals("test-jar") ? "tests" : "");
        return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + type
                + (implied ? "" : ":" + artifact.getClassifier());
    }
}
