package dev.ifaceaudit.clauses;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.sources.RunFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the clauses of a program. The text of the user's own is not judged yet; {@link ClauseCompiler} does that. */
public final class ValueClauses {
    /** A clause keeps its number, in whatever order a folder lists its files. */
    static final Comparator<LinkedClass> BY_NAME = Comparator.comparing(LinkedClass::name);

    private ValueClauses() {}

    /**
     * Those of the configuration, then those of annotations, then those that constraints and nullness imply, always in the same order.
     *
     * @param sources where to look for the names of parameters and the lines of annotations; null for nowhere
     * @param notices hears of what cannot be checked
     * @throws UsageException if the configuration names a type or a method that is not there
     */
    public static List<ValueClause> of(
            Semantics semantics, Configuration configuration, @Nullable RunFiles sources, Consumer<String> notices) {
        List<ValueClause> clauses =
                new ArrayList<>(new ConfiguredClauses(semantics.generics(), notices).of(configuration));
        ClauseSites sites = new ClauseSites(semantics.program(), sources);
        clauses.addAll(new AnnotatedClauses(semantics, sites, notices).all());
        clauses.addAll(new DerivedClauses(semantics, sites, clauses, notices).all());
        return List.copyOf(clauses);
    }

    /** Those that hold for one type, as they are written: not even a library's are compiled. */
    public static List<ValueClause> about(
            LinkedClass type, Semantics semantics, Configuration configuration, @Nullable RunFiles sources) {
        Consumer<String> unheard = notice -> {};
        List<ValueClause> clauses =
                new ArrayList<>(new ConfiguredClauses(semantics.generics(), unheard).of(configuration));
        clauses.removeIf(clause -> !type.isSubtypeOf(Names.internal(clause.type())));
        List<LinkedClass> hierarchy = type.hierarchy();
        ClauseSites sites = new ClauseSites(semantics.program(), sources);
        clauses.addAll(new AnnotatedClauses(semantics, sites, unheard).on(hierarchy));
        clauses.addAll(new DerivedClauses(semantics, sites, clauses, unheard).on(hierarchy));
        return List.copyOf(clauses);
    }
}
