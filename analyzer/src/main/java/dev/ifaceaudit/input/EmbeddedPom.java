package dev.ifaceaudit.input;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.text.TextFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The POM that Maven copies into a jar, under {@code META-INF/maven/GROUP/ARTIFACT}. */
public record EmbeddedPom(String groupId, String artifactId, Entry entry) {
    private static final String FOLDER = "META-INF/maven/";

    /** One for each project that the jar holds: several in an uber-jar. */
    public static List<EmbeddedPom> in(Origin origin) {
        Map<String, EmbeddedPom> poms = new TreeMap<>();
        origin.resources().forEach((path, entry) -> {
            String[] parts = path.startsWith(FOLDER) ? path.split("/", -1) : new String[0];
            if (parts.length == 5 && parts[4].equals("pom.xml")) {
                poms.put(parts[2] + ':' + parts[3], new EmbeddedPom(parts[2], parts[3], entry));
            } else if (parts.length == 5 && parts[4].equals("pom.properties")) {
                poms.putIfAbsent(parts[2] + ':' + parts[3], new EmbeddedPom(parts[2], parts[3], entry));
            }
        });
        return List.copyOf(poms.values());
    }

    /** That of the jar's own project, as against those of the libraries merged into it. */
    public static @Nullable EmbeddedPom ofProject(Origin jar) {
        List<EmbeddedPom> all = in(jar);
        JarName named = JarName.among(all.stream().map(EmbeddedPom::artifactId).toList(), jar.name());
        return all.stream()
                .filter(pom ->
                        all.size() == 1 || (named != null && named.artifactId().equals(pom.artifactId())))
                .findFirst()
                .orElse(null);
    }

    public Pom read() {
        return Pom.parse(TextFile.decode(entry.read()));
    }
}
