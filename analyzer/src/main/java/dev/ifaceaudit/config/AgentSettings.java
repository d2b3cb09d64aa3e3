package dev.ifaceaudit.config;

import java.util.List;
import java.util.Locale;

/**
 * The {@code agent:} section.
 *
 * @param laws the optional ones that are turned on
 * @param include the packages to weave, each with those below it; empty for all
 */
public record AgentSettings(Mode mode, List<String> laws, List<String> include, List<String> exclude) {
    public static final AgentSettings NONE = new AgentSettings(Mode.RECORD, List.of(), List.of(), List.of());

    public static final List<String> OPTIONAL_LAWS =
            List.of("symmetric-equals", "empty-agrees-with-size", "undeclared-exception");

    /** What the agent may do to the program. */
    public enum Mode {
        RECORD,
        WATCH,
        THROW;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public AgentSettings {
        laws = List.copyOf(laws);
        include = List.copyOf(include);
        exclude = List.copyOf(exclude);
    }
}
