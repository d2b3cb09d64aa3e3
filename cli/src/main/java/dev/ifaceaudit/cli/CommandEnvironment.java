package dev.ifaceaudit.cli;

import java.util.List;
import java.util.Map;

/** The variables that the user's command runs with: the user's own, and the agent. */
final class CommandEnvironment {
    /** Every JVM reads it, so it reaches the forks of a build whatever their options are. */
    private static final String OPTIONS = "JAVA_TOOL_OPTIONS";

    /** Where the launcher keeps the user's value of a variable that it sets for our JVM; empty if there was none. */
    private static final String KEPT = "IFACE_AUDIT_USER_";

    private CommandEnvironment() {}

    static void adjust(Map<String, String> environment, String agentOption) {
        for (String name : List.of("LC_ALL", "MALLOC_ARENA_MAX")) {
            String kept = environment.remove(KEPT + name);
            if (kept != null && kept.isEmpty()) {
                environment.remove(name);
            } else if (kept != null) {
                environment.put(name, kept);
            }
        }
        // Ours comes first, since of two copies of the agent the first acts.
        environment.merge(OPTIONS, quoted(agentOption), (theirs, ours) -> ours + " " + theirs);
    }

    /** The JVM splits at white space outside quotes, and has no escapes. */
    private static String quoted(String option) {
        return option.matches("[^\\s'\"]*") ? option : '"' + option.replace("\"", "\"'\"'\"") + '"';
    }
}
