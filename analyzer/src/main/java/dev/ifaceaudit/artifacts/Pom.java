package dev.ifaceaudit.artifacts;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.InputSource;
import org.apache.maven.model.Model;
import org.apache.maven.model.ModelBase;
import org.apache.maven.model.io.xpp3.MavenXpp3ReaderEx;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jspecify.annotations.Nullable;

/** One {@code pom.xml} as it is written, without its parent. It only adds to advice, so a broken one says nothing. */
public final class Pom {
    private static final int MOST_PROPERTIES = 8;

    /** A dependency's artifact id or, if it has a system path, that too, and the line. */
    public record Mention(String name, int line) {}

    /**
     * A declared dependency that the main code is compiled or run with.
     *
     * @param version empty unless this POM alone settles it
     * @param required whether Maven hands it on to the users of this artifact
     */
    public record Need(String groupId, String artifactId, String version, boolean required) {
        @Override
        public String toString() {
            return groupId + ":" + artifactId + (version.isEmpty() ? "" : ":" + version);
        }
    }

    private final Model model;

    private Pom(Model model) {
        this.model = model;
    }

    public static Pom parse(String text) {
        try {
            return new Pom(new MavenXpp3ReaderEx().read(new StringReader(text), false, new InputSource()));
        } catch (IOException | XmlPullParserException e) {
            return new Pom(new Model());
        }
    }

    public String groupId() {
        return Objects.requireNonNullElse(property("project.groupId"), "");
    }

    public String artifactId() {
        return Objects.requireNonNullElse(model.getArtifactId(), "");
    }

    /** Of the declared dependencies, then the managed ones, in profiles too. Exclusions and plugins have none. */
    public List<Mention> mentions() {
        List<ModelBase> parts = new ArrayList<>(List.of(model));
        parts.addAll(model.getProfiles());
        List<Mention> mentions = new ArrayList<>();
        for (Dependency dependency : dependenciesOf(parts)) {
            mention(dependency.getArtifactId(), dependency.getLocation("artifactId"), mentions);
            mention(dependency.getSystemPath(), dependency.getLocation("systemPath"), mentions);
        }
        return mentions;
    }

    /** The version of each dependency, by artifact id, where this POM alone settles it. */
    public Map<String, String> dependencyVersions() {
        Map<String, String> versions = new HashMap<>();
        for (Dependency dependency : dependenciesOf(List.of(model))) {
            if (dependency.getArtifactId() != null && dependency.getVersion() != null) {
                versions.putIfAbsent(expand(dependency.getArtifactId()), expand(dependency.getVersion()));
            }
        }
        // A range does not say which version the build picked.
        versions.values().removeIf(version -> version.isEmpty() || version.contains("${") || version.contains(","));
        return versions;
    }

    public List<Need> needs() {
        Map<String, String> versions = dependencyVersions();
        List<Need> needs = new ArrayList<>();
        for (Dependency dependency : model.getDependencies()) {
            String scope = Objects.requireNonNullElse(dependency.getScope(), "compile");
            if (dependency.getGroupId() != null && dependency.getArtifactId() != null && !scope.equals("test")) {
                String artifact = expand(dependency.getArtifactId());
                boolean required = !dependency.isOptional() && (scope.equals("compile") || scope.equals("runtime"));
                needs.add(new Need(
                        expand(dependency.getGroupId()), artifact, versions.getOrDefault(artifact, ""), required));
            }
        }
        return needs;
    }

    private static List<Dependency> dependenciesOf(List<ModelBase> parts) {
        List<Dependency> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.getDependencies()));
        parts.stream()
                .flatMap(part -> Stream.ofNullable(part.getDependencyManagement()))
                .forEach(managed -> all.addAll(managed.getDependencies()));
        return all;
    }

    private static void mention(@Nullable String name, @Nullable InputLocation place, List<Mention> mentions) {
        if (name != null && place != null) {
            // The build fills in a property such as ${scala.binary.version}.
            String last = name.substring(name.lastIndexOf('/') + 1);
            mentions.add(new Mention(last.replaceFirst("_\\$\\{.*", ""), place.getLineNumber()));
        }
    }

    /** Maven's interpolator has no bound, and properties in a jar may multiply one another. */
    private String expand(String text) {
        String value = text;
        for (int i = 0; i < MOST_PROPERTIES; i++) {
            int start = value.indexOf("${");
            int end = start < 0 ? -1 : value.indexOf('}', start);
            String known = end < 0 ? null : property(value.substring(start + 2, end));
            if (known == null) {
                break;
            }
            value = value.substring(0, start) + known + value.substring(end + 1);
        }
        return value;
    }

    private @Nullable String property(String name) {
        String inherited = model.getParent() == null ? null : model.getParent().getVersion();
        return switch (name) {
            case "project.version" -> model.getVersion() == null ? inherited : model.getVersion();
            case "project.parent.version" -> inherited;
            case "project.groupId" ->
                model.getGroupId() == null && model.getParent() != null
                        ? model.getParent().getGroupId()
                        : model.getGroupId();
            default -> model.getProperties().getProperty(name);
        };
    }
}
