package dev.ifaceaudit.clauses;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.rules.Semantics;
import java.util.List;
import java.util.Map;

/** Compiles clauses into static methods for the agent. Nothing of the audited code is loaded or run. */
public final class ClauseCompiler {
    private ClauseCompiler() {}

    /**
     * A clause's index is its number. Without clauses, no compiler is needed.
     *
     * @throws UsageException if a clause has a mistake, or this Java has no compiler
     */
    public static CompiledClauses compile(List<ValueClause> clauses, Semantics semantics) {
        if (clauses.isEmpty()) {
            return new CompiledClauses(Map.of(), List.of());
        }
        // This class names no type of the compiler's modules, so that it loads where they are absent.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new UsageException(clauses.get(0).place() + ": clauses are compiled by javac, which the Java at "
                    + System.getProperty("java.home") + " lacks; set JAVA_HOME to a JDK");
        }
        return Compilation.run(clauses, semantics.generics());
    }
}
