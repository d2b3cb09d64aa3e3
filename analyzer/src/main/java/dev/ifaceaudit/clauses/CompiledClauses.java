package dev.ifaceaudit.clauses;

import java.util.Map;

/**
 * What the agent needs to check clauses.
 *
 * @param classes class files by their internal names, sorted
 * @param planEntries the keys {@code clauses}, {@code clause.*} and {@code type.*} of the agent's plan, sorted
 */
public record CompiledClauses(Map<String, byte[]> classes, Map<String, String> planEntries) {}
