package dev.ifaceaudit.clauses;

import java.util.Map;

/**
 * What the agent needs to check clauses.
 *
 * @param classes class files by their internal names, sorted
 * @param planEntries the entries of the agent's plan that describe the clauses and their types, sorted
 */
public record CompiledClauses(Map<String, byte[]> classes, Map<String, String> planEntries) {}
