package dev.ifaceaudit.gradle;

import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;

/** Settings as {@code -Piface-audit.NAME}, which wins over the build script. */
final class GradleProperties {
    private GradleProperties() {}

    static Provider<String> text(Project project, String name, Provider<String> inScript) {
        return project.getProviders().gradleProperty("iface-audit." + name).orElse(inScript);
    }

    /** The bare name means true. */
    static Provider<Boolean> flag(Project project, String name, Provider<Boolean> inScript) {
        return text(project, name, inScript.map(String::valueOf))
                .orElse("false")
                .map(value -> switch (value) {
                    case "", "true" -> true;
                    case "false" -> false;
                    default ->
                        throw new InvalidUserDataException(
                                "iface-audit." + name + " is '" + value + "'; give true or false");
                });
    }
}
