package dev.ifaceaudit.input;

import dev.ifaceaudit.artifacts.Artifact;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One root of the class path: a jar, a class folder, the classes of a war, or the JDK. */
public final class Origin {
    /** How a root came to be on the class path. */
    public enum Role {
        /** Named by the user as something to audit. */
        INPUT,
        /** A library that an input carries inside it. */
        BUNDLED,
        /** What an input's build has written for it to run: nobody's to mend, but all of it is reached. */
        GENERATED,
        LIBRARY,
        JDK
    }

    private final Artifact artifact;
    private final String path;
    private final boolean folder;
    private final Role role;
    private final Map<String, Entry> classes;
    private final Map<String, Entry> resources;
    private final Launch launch;
    private @Nullable Origin whole;
    private @Nullable String cutOffBy;
    private Loader loader = Loader.APPLICATION;

    Origin(
            Artifact artifact,
            String path,
            boolean folder,
            Role role,
            Map<String, Entry> classes,
            Map<String, Entry> resources,
            Launch launch) {
        this.artifact = artifact;
        this.path = path;
        this.folder = folder;
        this.role = role;
        this.classes = Collections.unmodifiableMap(classes);
        this.resources = Collections.unmodifiableMap(resources);
        this.launch = launch;
    }

    public Artifact artifact() {
        return artifact;
    }

    public String name() {
        return artifact.name();
    }

    /** The name, with as many folders before it as tell it from another root of the same name. */
    public String nameBeside(Origin other) {
        if (path.equals(other.path) || !name().equals(other.name())) {
            return name();
        }
        int start = path.length() - name().length();
        while (start > 1 && other.path.endsWith("/" + path.substring(start))) {
            start = path.lastIndexOf('/', start - 2) + 1;
        }
        return path.substring(start);
    }

    /** Where it lies, with slashes; for a nested jar, the path goes on into its container. */
    String path() {
        return path;
    }

    public boolean isFolder() {
        return folder;
    }

    public Role role() {
        return role;
    }

    /** Class files by the internal name under which the target JDK would look them up. */
    public Map<String, Entry> classes() {
        return classes;
    }

    /** All other files, and {@code module-info.class}, by path. */
    public Map<String, Entry> resources() {
        return resources;
    }

    public Launch launch() {
        return launch;
    }

    public Loader loader() {
        return loader;
    }

    /** Whether it is a part of the container that the user gave. */
    public boolean isOfContainer() {
        return loader.equals(Loader.PROVIDED);
    }

    /** Whether it is what a Boot war brings in place of a container, and so is not read in one. */
    public boolean standsInForContainer() {
        return role == Role.BUNDLED && path.contains("/WEB-INF/lib-provided/");
    }

    /** The same root in another class loader. */
    public Origin in(Loader other) {
        Origin view = view(artifact, role, classes);
        view.loader = other;
        return view;
    }

    /** The name of the jar whose index keeps the JVM from this root, which only a {@code Class-Path} names; or null. */
    public @Nullable String cutOffBy() {
        return cutOffBy;
    }

    Origin cutOffBy(String indexedJar) {
        Origin view = view(artifact, role, classes);
        view.cutOffBy = indexedJar;
        return view;
    }

    /** The root as it was opened, before any of the views below; one object for all programs. */
    public Origin whole() {
        return whole == null ? this : whole;
    }

    public Origin as(Artifact identity) {
        return view(identity, role, classes);
    }

    /** A root like this one, with one more file. */
    Origin withResource(Entry entry) {
        Map<String, Entry> more = new LinkedHashMap<>(resources);
        more.put(entry.path(), entry);
        Origin wider = new Origin(artifact, path, folder, role, classes, more, launch);
        wider.loader = loader;
        return wider;
    }

    /** The same root as a part of an application, whose launcher reads no manifest of it. */
    Origin as(Role newRole, Launch newLaunch) {
        return view(artifact, newRole, classes, resources, newLaunch);
    }

    /** The same root for a loader that knows neither seals nor signers. */
    Origin withoutManifest() {
        Map<String, Entry> rest = new LinkedHashMap<>(resources);
        rest.remove(Archive.Listing.MANIFEST);
        return view(artifact, role, classes, rest, launch);
    }

    /** A root like this one, with other files for those of its classes that have one. */
    Origin withReplaced(Map<String, Entry> others) {
        if (others.keySet().stream().noneMatch(classes::containsKey)) {
            return this;
        }
        Map<String, Entry> replaced = new LinkedHashMap<>(classes);
        others.forEach(replaced::replace);
        Origin changed = new Origin(artifact, path, folder, role, replaced, resources, launch);
        changed.loader = loader;
        return changed;
    }

    /** The same root as a library of other code. */
    public Origin asLibrary() {
        return view(artifact, Role.LIBRARY, classes);
    }

    /** The same root without the classes of these internal names. */
    public Origin without(Set<String> classNames) {
        Map<String, Entry> rest = new LinkedHashMap<>(classes);
        return rest.keySet().removeIf(classNames::contains) ? view(artifact, role, rest) : this;
    }

    private Origin view(Artifact identity, Role newRole, Map<String, Entry> newClasses) {
        return view(identity, newRole, newClasses, resources, launch);
    }

    private Origin view(
            Artifact identity,
            Role newRole,
            Map<String, Entry> newClasses,
            Map<String, Entry> newResources,
            Launch newLaunch) {
        Origin view = new Origin(identity, path, folder, newRole, newClasses, newResources, newLaunch);
        view.whole = whole();
        view.loader = loader;
        view.cutOffBy = cutOffBy;
        return view;
    }

    @Override
    public String toString() {
        return name();
    }
}
