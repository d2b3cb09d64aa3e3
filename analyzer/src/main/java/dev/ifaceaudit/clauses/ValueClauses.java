package dev.ifaceaudit.clauses;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.sources.RunFiles;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the clauses of a program. No compiler is started, so their text is not judged yet. */
public final class ValueClauses {
    private ValueClauses() {}

    /**
     * Those of the configuration, then those of annotations, always in the same order.
     *
     * @param sources where to look for the names of parameters and the lines of annotations; null for nowhere
     * @param notices hears of what cannot be checked
     * @throws UsageException if the configuration names a type or a method that is not there
     */
    public static List<ValueClause> of(
            Semantics semantics, Configuration configuration, @Nullable RunFiles sources, Consumer<String> notices) {
        return new ConfiguredClauses(semantics.generics(), notices).of(configuration);
    }
}
