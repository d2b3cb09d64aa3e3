package dev.ifaceaudit.resolver;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Maven takes from its command line.
 *
 * @param settings null for the user's own
 * @param globalSettings null for those of Maven's installation
 * @param profiles each as Maven takes them: ids with commas between them, and {@code !} before one to turn off
 * @param properties each as {@code NAME=VALUE}, or a name alone for {@code true}; the last of a name wins
 */
public record MavenOptions(
        @Nullable Path settings,
        @Nullable Path globalSettings,
        boolean offline,
        List<String> profiles,
        List<String> properties)
        implements Serializable {
    public MavenOptions {
        profiles = List.copyOf(profiles);
        properties = List.copyOf(properties);
    }

    MavenOptions over(MavenOptions defaults) {
        return new MavenOptions(
                settings == null ? defaults.settings : settings,
                globalSettings == null ? defaults.globalSettings : globalSettings,
                offline || defaults.offline,
                Stream.concat(defaults.profiles.stream(), profiles.stream()).toList(),
                Stream.concat(defaults.properties.stream(), properties.stream()).toList());
    }

    List<String> activeProfiles() {
        return profileIds()
                .filter(id -> !id.matches("[-!].*"))
                .map(id -> id.replaceFirst("^[+?]+", ""))
                .toList();
    }

    List<String> inactiveProfiles() {
        return profileIds()
                .filter(id -> id.matches("[-!].*"))
                .map(id -> id.substring(1))
                .toList();
    }

    Map<String, String> userProperties() {
        Map<String, String> values = new HashMap<>();
        for (String property : properties) {
            String[] parts = property.split("=", 2);
            values.put(parts[0].strip(), parts.length == 2 ? parts[1] : "true");
        }
        return values;
    }

    private Stream<String> profileIds() {
        return profiles.stream()
                .flatMap(ids -> Stream.of(ids.split(",")))
                .map(String::strip)
                .filter(id -> !id.isEmpty());
    }
}
