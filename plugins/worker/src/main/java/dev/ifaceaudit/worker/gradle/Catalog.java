package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.build.Line;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A version catalog. Its entries go by their accessors, in which a dot stands for each separator. */
final class Catalog {
    private final Path file;
    private final Map<String, Version> versions = new HashMap<>();
    private final Map<String, List<Statement>> entries = new LinkedHashMap<>();

    /** Gradle has accepted the file, so whatever is not understood here is passed over. */
    Catalog(Path file, String text) {
        this.file = file;
        TomlTable toml = Toml.parse(text);
        if (toml.get("versions") instanceof TomlTable table) {
            for (String name : table.keySet()) {
                Optional.ofNullable(versionAt(table, name, name)).ifPresent(it -> versions.put(accessorOf(name), it));
            }
        }
        read(toml.get("libraries"), Statement.Role.CATALOG, "");
        read(toml.get("plugins"), Statement.Role.PLUGIN, "plugins.");
        if (toml.get("bundles") instanceof TomlTable table) {
            for (String name : table.keySet()) {
                if (table.get(List.of(name)) instanceof TomlArray members) {
                    entries.put(
                            "bundles." + accessorOf(name),
                            members.toList().stream()
                                    .flatMap(member -> at(accessorOf(member.toString())).stream())
                                    .toList());
                }
            }
        }
    }

    /** The library, plugin or bundle of an accessor, which is given without the catalog's name. */
    List<Statement> at(String accessor) {
        return entries.getOrDefault(accessor, List.of());
    }

    @Nullable
    Version version(String accessor) {
        return versions.get(accessor);
    }

    Stream<Statement> libraries() {
        return entries.values().stream()
                .flatMap(List::stream)
                .filter(entry -> entry.role() == Statement.Role.CATALOG)
                .distinct();
    }

    private void read(@Nullable Object section, Statement.Role role, String prefix) {
        if (section instanceof TomlTable table) {
            for (String alias : table.keySet()) {
                entries.put(prefix + accessorOf(alias), List.of(entry(table, alias, role)));
            }
        }
    }

    private Statement entry(TomlTable section, String alias, Statement.Role role) {
        Line line = lineOf(section, alias);
        Object value = section.get(List.of(alias));
        if (value instanceof TomlTable table) {
            Object module = Objects.requireNonNullElse(
                    table.get(role == Statement.Role.PLUGIN ? "id" : "module"),
                    table.get("group") + ":" + table.get("name"));
            Version version = table.get("version") instanceof TomlTable rich && rich.get("ref") instanceof String ref
                    ? versions.get(accessorOf(ref))
                    : versionAt(table, "version", null);
            return new Statement(role, module.toString(), line, version, null);
        }
        String notation = String.valueOf(value);
        int colon = notation.lastIndexOf(':');
        if (colon < 0 || (role != Statement.Role.PLUGIN && colon == notation.indexOf(':'))) {
            return new Statement(role, notation, line, null, null);
        }
        String module = notation.substring(0, colon);
        return new Statement(
                role,
                module,
                line,
                new Version(notation.substring(colon + 1).replace("!!", ""), line, module, null),
                null);
    }

    private @Nullable Version versionAt(TomlTable table, String key, @Nullable String name) {
        Object value = table.get(List.of(key));
        if (value instanceof TomlTable rich) {
            return Stream.of("strictly", "require", "prefer")
                    .flatMap(part -> Stream.ofNullable(versionAt(rich, part, name)))
                    .findFirst()
                    .orElse(null);
        }
        return value instanceof String text ? new Version(text.replace("!!", ""), lineOf(table, key), key, name) : null;
    }

    private Line lineOf(TomlTable table, String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return new Line(file, position == null ? 1 : position.line(), 0);
    }

    private static String accessorOf(String alias) {
        return alias.replaceAll("[-_]", ".");
    }
}
