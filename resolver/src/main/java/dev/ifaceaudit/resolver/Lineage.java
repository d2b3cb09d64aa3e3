package dev.ifaceaudit.resolver;

import dev.ifaceaudit.build.Line;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Model;
import org.apache.maven.model.ModelBase;
import org.apache.maven.model.Parent;
import org.jspecify.annotations.Nullable;

/** A module's POM and its parents as they are written. The effective model tells a line, but not what stands there. */
final class Lineage {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    private final Model effective;
    private final List<Model> raw;
    private final Predicate<Path> isOfReactor;
    private final Set<String> givenProperties = new HashSet<>();
    private final List<ModelBase> active = new ArrayList<>();
    private final Map<List<?>, Dependency> written = new HashMap<>();

    /** {@code givenProperties} are those of the command line, which no POM can set. */
    Lineage(ReactorModule module, Predicate<Path> isOfReactor, Set<String> givenProperties) {
        this.isOfReactor = isOfReactor;
        effective = module.model();
        raw = module.written().stream().map(ReactorModule.Written::model).toList();
        for (ReactorModule.Written pom : module.written()) {
            // Of two profiles the later counts.
            int first = active.size();
            active.add(pom.model());
            pom.activeProfiles().forEach(profile -> active.add(first, profile));
        }
        this.givenProperties.addAll(givenProperties);
        module.externalProfiles()
                .forEach(profile ->
                        this.givenProperties.addAll(profile.getProperties().stringPropertyNames()));
        // One such as "revision" is the version of the project itself, and not to be moved for a library's sake.
        raw.stream()
                .flatMap(model -> Stream.ofNullable(propertyIn(model.getVersion())))
                .forEach(this.givenProperties::add);
        raw.stream()
                .flatMap(model -> Stream.<ModelBase>concat(Stream.of(model), model.getProfiles().stream()))
                .flatMap(part -> Stream.concat(part.getDependencies().stream(), managedBy(part).stream()))
                .filter(dependency -> dependency.getVersion() != null)
                .forEach(dependency -> written.put(keyOf(dependency.getLocation("version")), dependency));
    }

    static List<Dependency> managedBy(ModelBase model) {
        return model.getDependencyManagement() == null
                ? List.of()
                : model.getDependencyManagement().getDependencies();
    }

    /** Null if it is in no file of the user's. */
    @Nullable
    Line lineAt(@Nullable InputLocation location) {
        Path file = fileOf(location);
        boolean own = file != null
                && (isOfReactor.test(file)
                        || raw.stream().anyMatch(model -> model.getPomFile() != null && file.equals(fileOf(model))));
        return own && file != null && location != null
                ? new Line(file, location.getLineNumber(), location.getColumnNumber())
                : null;
    }

    /** The version of an effective dependency with its properties not filled in; null if a BOM has it. */
    @Nullable
    String writtenVersionOf(Dependency dependency) {
        Dependency found = written.get(keyOf(dependency.getLocation("version")));
        return found == null ? null : found.getVersion();
    }

    /** The properties through which a version gets its value, in the order in which each names the next. */
    List<String> propertiesBehind(@Nullable String version) {
        List<String> names = new ArrayList<>();
        for (String name = propertyIn(version); name != null && !names.contains(name); ) {
            if (givenProperties.contains(name) || !effective.getProperties().containsKey(name)) {
                break;
            }
            names.add(name);
            name = propertyIn(valueOf(name, active.stream()));
        }
        return names;
    }

    @Nullable
    Line lineOfProperty(String name) {
        InputLocation all = effective.getLocation("properties");
        return all == null ? null : lineAt(all.getLocation(name));
    }

    /** The module's POM and its parents that are the user's, the nearest first, with whether each manages dependencies. */
    Map<Path, Boolean> ownPoms() {
        Map<Path, Boolean> poms = new LinkedHashMap<>();
        raw.stream()
                .takeWhile(this::isOwn)
                .forEach(model ->
                        poms.put(Objects.requireNonNull(fileOf(model)), model.getDependencyManagement() != null));
        return poms;
    }

    /** The parent element that leads out of the project; null if none does. */
    @Nullable
    Parent foreignParent() {
        return raw.stream()
                .takeWhile(this::isOwn)
                .reduce((child, parent) -> parent)
                .map(Model::getParent)
                .orElse(null);
    }

    /** What the foreign parents manage for an artifact, as written. */
    Optional<String> foreignVersionOf(String managementKey) {
        return foreign()
                .flatMap(model -> managedBy(model).stream())
                .filter(managed -> managed.getManagementKey().equals(managementKey))
                .flatMap(managed -> Stream.ofNullable(managed.getVersion()))
                .findFirst();
    }

    /** What a version would be if the project left the properties of its foreign parents alone. */
    String byDefault(String version) {
        String value = version;
        Set<String> seen = new HashSet<>();
        for (String name = propertyIn(value); name != null && seen.add(name); name = propertyIn(value)) {
            value = Objects.requireNonNullElse(valueOf(name, foreign()), value);
        }
        return value;
    }

    static @Nullable Path fileOf(@Nullable InputLocation location) {
        String file = location == null || location.getSource() == null
                ? null
                : location.getSource().getLocation();
        // The POM that every other inherits from lies in a jar, and has a URL.
        return file == null || !new File(file).isAbsolute()
                ? null
                : Path.of(file).normalize();
    }

    private static @Nullable Path fileOf(Model model) {
        return fileOf(model.getLocation(""));
    }

    private boolean isOwn(Model model) {
        return lineAt(model.getLocation("")) != null;
    }

    private Stream<Model> foreign() {
        return raw.stream().dropWhile(this::isOwn);
    }

    private static @Nullable String valueOf(String property, Stream<? extends ModelBase> models) {
        return models.flatMap(model -> Stream.ofNullable(model.getProperties().getProperty(property)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable String propertyIn(@Nullable String version) {
        Matcher whole = PROPERTY.matcher(Objects.requireNonNullElse(version, ""));
        return whole.matches() ? whole.group(1) : null;
    }

    static List<?> keyOf(@Nullable InputLocation location) {
        return location == null
                ? List.of()
                : Arrays.asList(fileOf(location), location.getLineNumber(), location.getColumnNumber());
    }
}
