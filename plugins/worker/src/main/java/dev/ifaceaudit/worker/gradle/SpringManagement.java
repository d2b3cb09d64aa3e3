package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.jspecify.annotations.Nullable;

/** What Spring's dependency-management plugin decides. It works by a resolution rule, so the graph does not show it. */
final class SpringManagement {
    private static final String PLUGIN = "io.spring.dependency-management";
    private static final String BOOT = "org.springframework.boot";

    /**
     * A module that a BOM manages.
     *
     * @param line of the BOM's version
     * @param steering the project's value for the BOM's property
     */
    record Entry(Decision.Bom bom, Line line, @Nullable Version steering) {}

    private final Scripts scripts;
    private final CachedPoms poms;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final boolean applied;

    SpringManagement(Scripts scripts, CachedPoms poms) {
        this.scripts = scripts;
        this.poms = poms;
        applied = scripts.all(Statement.Role.PLUGIN)
                        .anyMatch(plugin -> plugin.module().equals(PLUGIN))
                || scripts.all(Statement.Role.IMPORT).findAny().isPresent();
        if (applied) {
            scripts.all(Statement.Role.PLUGIN)
                    .filter(plugin -> plugin.module().equals(BOOT))
                    .forEach(plugin -> read(BOOT + ":spring-boot-dependencies", plugin.version()));
            // The last import wins.
            scripts.all(Statement.Role.IMPORT).forEach(bom -> read(bom.module(), bom.version()));
        }
    }

    boolean isApplied() {
        return applied;
    }

    @Nullable
    Entry of(String module) {
        return entries.get(module);
    }

    List<String> steeredBy(String property) {
        return entries.entrySet().stream()
                .filter(entry -> property.equals(entry.getValue().bom().property()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void read(String module, @Nullable Version version) {
        Coordinates bom = version == null ? null : Coordinates.parse(module + ":" + version.value() + ":pom");
        Model model = bom == null ? null : poms.raw(bom).orElse(null);
        if (version == null || bom == null || model == null) {
            return;
        }
        Map<String, Entry> own = new LinkedHashMap<>();
        for (Dependency managed : CachedPoms.managedBy(model)) {
            String written = String.valueOf(managed.getVersion());
            String name = written.replaceFirst("^\\$\\{(.*)}$", "$1");
            String property = model.getProperties().containsKey(name) ? name : null;
            String usual = model.getProperties().getProperty(name, written);
            Version steering = property == null ? null : scripts.variable(property);
            if ("import".equals(managed.getScope())) {
                String imported = steering == null ? usual : steering.value();
                for (Dependency member : managedBy(
                        new Coordinates(managed.getGroupId(), managed.getArtifactId(), imported, "pom", ""))) {
                    String at = imported.equals(member.getVersion()) ? usual : member.getVersion();
                    own.putIfAbsent(
                            CachedPoms.keyOf(member),
                            new Entry(new Decision.Bom(bom, at, property), version.line(), steering));
                }
            } else if (!usual.contains("${")) {
                own.put(
                        CachedPoms.keyOf(managed),
                        new Entry(new Decision.Bom(bom, usual, property), version.line(), steering));
            }
        }
        if (model.getParent() != null
                || own.size() < CachedPoms.managedBy(model).size()) {
            managedBy(bom)
                    .forEach(member -> own.putIfAbsent(
                            CachedPoms.keyOf(member),
                            new Entry(new Decision.Bom(bom, member.getVersion(), null), version.line(), null)));
        }
        entries.putAll(own);
    }

    private List<Dependency> managedBy(Coordinates bom) {
        return poms.effective(bom).map(CachedPoms::managedBy).orElse(List.of()).stream()
                .filter(member -> member.getVersion() != null)
                .toList();
    }
}
