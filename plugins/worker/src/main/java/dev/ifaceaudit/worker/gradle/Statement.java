package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.build.Line;
import org.jspecify.annotations.Nullable;

/**
 * What a build file says of a module.
 *
 * @param module {@code GROUP:ARTIFACT}; in a rule or an exclusion, either part may be {@code *}
 * @param version null if it states none, or computes it
 * @param below of an exclusion, the module in whose declaration it stands
 */
record Statement(
        Role role,
        String module,
        Line line,
        @Nullable Version version,
        @Nullable String below) {
    enum Role {
        DEPENDENCY,
        CONSTRAINT,
        /** A version that overrules every request: force, a resolution rule, or an entry for Spring's plugin. */
        RULE,
        EXCLUSION,
        /** A BOM for Spring's dependency-management plugin. */
        IMPORT,
        /** Its module is the plugin's id. */
        PLUGIN,
        /** A library of a catalog, which a plugin of the build may use where no script does. */
        CATALOG
    }

    boolean covers(String key) {
        return module.equals(key)
                || module.equals("*:*")
                || (module.endsWith(":*") && key.startsWith(module.substring(0, module.length() - 1)))
                || (module.startsWith("*:") && key.endsWith(module.substring(1)));
    }

    boolean states(@Nullable String value) {
        return version != null && version.value().equals(value);
    }
}
