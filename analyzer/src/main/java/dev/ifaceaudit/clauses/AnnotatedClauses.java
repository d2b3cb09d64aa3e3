package dev.ifaceaudit.clauses;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.clauses.ValueClause.Kind;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.rules.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The clauses in {@code Requires}, {@code Ensures} and {@code Invariant}, on own code and on libraries. */
final class AnnotatedClauses {
    /** By their full names, since other libraries have a Requires too. */
    private static final Map<String, Kind> KINDS = Map.of(
            "dev/ifaceaudit/contracts/Requires", Kind.REQUIRES,
            "dev/ifaceaudit/contracts/Ensures", Kind.ENSURES,
            "dev/ifaceaudit/contracts/Invariant", Kind.INVARIANT);

    private final Semantics semantics;
    private final ClauseSites sites;
    private final Consumer<String> notices;

    AnnotatedClauses(Semantics semantics, ClauseSites sites, Consumer<String> notices) {
        this.semantics = semantics;
        this.sites = sites;
        this.notices = notices;
    }

    List<ValueClause> all() {
        List<ValueClause> own = new ArrayList<>();
        List<ValueClause> ofLibraries = new ArrayList<>();
        semantics.program().classes().stream()
                .filter(AnnotatedClauses::hasClauses)
                .sorted(ValueClauses.BY_NAME)
                .forEach(type -> add(type, type.isOwn() ? own : ofLibraries));
        own.addAll(thoseThatCompile(ofLibraries));
        return own;
    }

    /** Whether they compile or not. */
    List<ValueClause> on(List<LinkedClass> types) {
        List<ValueClause> clauses = new ArrayList<>();
        types.stream().filter(AnnotatedClauses::hasClauses).forEach(type -> add(type, clauses));
        return clauses;
    }

    private static boolean hasClauses(LinkedClass type) {
        return hasClauses(type.info().annotations())
                || type.info().methods().stream().anyMatch(method -> hasClauses(method.annotations()));
    }

    private static boolean hasClauses(List<AnnotationInfo> annotations) {
        return !annotations.isEmpty()
                && annotations.stream().anyMatch(annotation -> KINDS.containsKey(annotation.type()));
    }

    private void add(LinkedClass type, List<ValueClause> clauses) {
        AnnotationValues values = type.readAgain().annotationValues();
        values.ofClass().forEach(annotation -> add(type, null, annotation, clauses));
        for (MethodInfo info : type.info().methods()) {
            // A compiler copies a method's annotations to its bridges, and Kotlin's to the bodies of default methods.
            if (info.isBridge()
                    || info.isSynthetic()
                    || (info.isStatic() && type.info().language() == Language.KOTLIN)
                    || !hasClauses(info.annotations())) {
                continue;
            }
            Member method = new Member(type, info);
            if (info.isVirtual()) {
                values.of(info.key()).forEach(use -> add(type, method, use.annotation(), clauses));
            } else {
                notices.accept(ClauseSites.placeOf(sites.locate(method)) + ": the clauses of " + method
                        + " are not checked, since it is static or private");
            }
        }
    }

    private void add(LinkedClass type, @Nullable Member method, Annotation annotation, List<ValueClause> clauses) {
        Kind kind = KINDS.get(annotation.type());
        if (kind != null && (kind == Kind.INVARIANT) == (method == null)) {
            String name = AnnotationInfo.simpleNameOf(annotation.type());
            for (String text : annotation.items("value", String.class)) {
                clauses.add(
                        sites.clause(kind, type, method, text.strip(), sites.locate(type, method, name, text), false));
            }
        }
    }

    /** The user cannot mend a library's clause, so it must not stop the run. Halving finds the few that fail. */
    private List<ValueClause> thoseThatCompile(List<ValueClause> clauses) {
        try {
            ClauseCompiler.compile(clauses, semantics);
            return clauses;
        } catch (UsageException e) {
            if (clauses.size() == 1) {
                notices.accept("a library's clause is not checked: " + e.getMessage());
                return List.of();
            }
            List<ValueClause> kept = new ArrayList<>(thoseThatCompile(clauses.subList(0, clauses.size() / 2)));
            kept.addAll(thoseThatCompile(clauses.subList(clauses.size() / 2, clauses.size())));
            return kept;
        }
    }
}
