package dev.ifaceaudit.clauses;

import java.util.List;
import java.util.Map;

/**
 * What the agent needs to check clauses.
 *
 * @param classes class files by their internal names, sorted
 * @param checks one for each clause, by its number
 */
public record CompiledClauses(Map<String, byte[]> classes, List<Check> checks) {
    /**
     * A clause with the code that checks it.
     *
     * @param className the binary name of the class that evaluates the clause
     * @param olds how many {@code old(...)} it has
     * @param guarded for an invariant, the name and descriptor of each method around which it holds
     */
    public record Check(ValueClause clause, String className, int olds, List<String> guarded) {}
}
