package dev.ifaceaudit.testdata.field;

import java.nio.file.Path;

/** One file of a Maven repository. */
record Artifact(String group, String name, String version, String type, String classifier) {

    /** Reads {@code GROUP:ARTIFACT:VERSION[:TYPE[:CLASSIFIER]]}. */
    static Artifact parse(String coordinates) {
        String[] parts = coordinates.split(":", -1);
        if (parts.length < 3 || parts.length > 5) {
            throw new IllegalArgumentException("not GROUP:ARTIFACT:VERSION[:TYPE[:CLASSIFIER]]: " + coordinates);
        }
        return new Artifact(
                parts[0], parts[1], parts[2], parts.length > 3 ? parts[3] : "jar", parts.length > 4 ? parts[4] : "");
    }

    boolean isAnotherReleaseOf(Artifact other) {
        return !version.equals(other.version)
                && equals(new Artifact(other.group, other.name, version, other.type, other.classifier));
    }

    Path fileIn(Path repository) {
        String file = name + "-" + version + (classifier.isEmpty() ? "" : "-" + classifier) + "." + type;
        return repository.resolve(String.join("/", group.replace('.', '/'), name, version, file));
    }

    /** The elements that name it in a POM. */
    String toXml() {
        return "<groupId>" + group + "</groupId><artifactId>" + name + "</artifactId><version>" + version
                + "</version><type>" + type + "</type><classifier>" + classifier + "</classifier>";
    }
}
