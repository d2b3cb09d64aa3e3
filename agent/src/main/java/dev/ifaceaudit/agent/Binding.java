package dev.ifaceaudit.agent;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one woven method has to check on the objects of one class. */
final class Binding {
    private static final int EXTRA_CALLS = 1000;

    final WeakReference<Binding> weakly = new WeakReference<>(this);
    final Site site;
    final Shape shape;
    final Class<?> type;

    /** The type whose law binds this class, if one does. */
    final @Nullable Class<?> lawType;

    /** One list for each type; the lists are alternatives. */
    final List<List<Check>> preconditions;

    final List<Check> postconditions = new ArrayList<>();
    final List<Check> invariants = new ArrayList<>();
    final boolean hasChecks;

    /** How often a law may still make calls of its own. A race costs a few more. */
    int budget = EXTRA_CALLS;

    boolean brokeLaw;

    /** What the searches of the stack for a constructor have found. */
    int completeObjects;

    boolean calledInConstruction;

    Binding(Site site, Shape shape, boolean selected) {
        this.site = site;
        this.shape = shape;
        type = shape.type;
        lawType = selected && site.law != null ? site.law.binding(type) : null;
        Map<String, List<Check>> byType = new LinkedHashMap<>();
        if (selected && site.hasClauses) {
            boolean guarded = false;
            for (String key : site.keys) {
                for (Clause clause : site.session.plan.clauses(key)) {
                    Class<?> owner = shape.supertypes().get(clause.type);
                    if (owner != null && clause.rule == Rule.PRECONDITION) {
                        byType.putIfAbsent(clause.type, new ArrayList<>());
                        Objects.requireNonNull(byType.get(clause.type)).add(new Check(site.session, clause, owner));
                    } else if (owner != null && clause.rule == Rule.POSTCONDITION) {
                        postconditions.add(new Check(site.session, clause, owner));
                    } else if (owner != null) {
                        guarded = true;
                    }
                }
            }
            if (guarded && !shape.subclassProxy) {
                invariants.addAll(Invariants.of(shape, site.session));
            }
        }
        preconditions = new ArrayList<>(byType.values());
        hasChecks = !preconditions.isEmpty() || !postconditions.isEmpty() || !invariants.isEmpty();
    }
}
