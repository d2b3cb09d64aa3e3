package dev.ifaceaudit.clauses;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import dev.ifaceaudit.clauses.ValueClause.Kind;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.contract.Nullness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The clauses that nullness and constraints imply, on own interfaces and abstract methods. */
final class DerivedClauses {
    private final Generics generics;
    private final Nullness nullness;
    private final ClauseSites sites;
    private final Set<String> notices = new LinkedHashSet<>();
    private final Consumer<String> listener;
    private final List<ValueClause> preconditions;
    private final Map<Member, ImpliedConditions> conditions = new LinkedHashMap<>();

    /** The overriding methods in own code of each declaration. */
    private final Map<Member, List<Member>> overriders = new HashMap<>();

    /** Beside the clauses that the user has stated. */
    DerivedClauses(Semantics semantics, ClauseSites sites, List<ValueClause> stated, Consumer<String> listener) {
        this.generics = semantics.generics();
        this.nullness = new Nullness(generics, semantics.code());
        this.sites = sites;
        this.listener = listener;
        this.preconditions =
                stated.stream().filter(clause -> clause.kind() == Kind.REQUIRES).toList();
    }

    List<ValueClause> all() {
        generics.program().classes().stream()
                .filter(LinkedClass::isOwn)
                .sorted(ValueClauses.BY_NAME)
                .forEach(this::read);
        return derive();
    }

    /** Those of a type and its supertypes. Other classes matter only as overriders. */
    List<ValueClause> on(List<LinkedClass> hierarchy) {
        List<LinkedClass> own = hierarchy.stream().filter(LinkedClass::isOwn).toList();
        generics.program().classes().stream()
                .filter(type -> type.isOwn() && own.stream().anyMatch(type::isSubtypeOf))
                .sorted(ValueClauses.BY_NAME)
                .forEach(this::read);
        conditions.keySet().removeIf(method -> !own.contains(method.owner()));
        return derive();
    }

    private List<ValueClause> derive() {
        List<ValueClause> clauses = new ArrayList<>();
        conditions.forEach((method, implied) -> {
            int count = onlyRepeats(method) ? 0 : method.key().descriptor().parameterCount();
            for (int i = 0; i < count; i++) {
                add(method, implied, i, clauses);
            }
            add(method, implied, AnnotationValues.RESULT, clauses);
        });
        preconditions.forEach(this::noticeIfOutflanked);
        notices.forEach(listener);
        return clauses;
    }

    private void read(LinkedClass type) {
        AnnotationValues values = null;
        for (MethodInfo info : type.info().methods()) {
            if (!info.isVirtual()
                    || info.isBridge()
                    || info.isSynthetic()
                    || type.info().has(Flags.ANNOTATION)) {
                continue;
            }
            Member method = new Member(type, info);
            if (!info.typeAnnotations().isEmpty()) {
                Overriding.overriddenBy(generics, method)
                        .forEach(above -> overriders
                                .computeIfAbsent(above, key -> new ArrayList<>())
                                .add(method));
            }
            if ((type.isInterface() || info.isAbstract()) && !type.info().isSynthetic()) {
                values = values == null ? type.readAgain().annotationValues() : values;
                conditions.put(method, new ImpliedConditions(generics, nullness, method, values.of(info.key())));
            }
        }
    }

    private void add(Member method, ImpliedConditions implied, int parameter, List<ValueClause> clauses) {
        boolean isResult = parameter == AnnotationValues.RESULT;
        // The source is read only for a method that says something.
        List<String> skipped = new ArrayList<>();
        if (implied.on(parameter, CheckSource.RESULT, skipped::add).isEmpty() && skipped.isEmpty()) {
            return;
        } else if (!SourceTypes.canHaveChecks(method.owner())) {
            notices.add("the annotations of " + method.owner() + " are not checked, since Java cannot write its name");
            return;
        }
        String name =
                isResult ? CheckSource.RESULT : sites.parameterNames(method).get(parameter);
        for (String expression : implied.on(parameter, name, what -> notice(method, what, "no clause can state it"))) {
            boolean refusesNull = !isResult && expression.equals(name + ImpliedConditions.NOT_NULL);
            String text = refusesNull ? unlessAllowedBelow(method, parameter, expression) : expression;
            if (text != null) {
                clauses.add(sites.clause(
                        isResult ? Kind.ENSURES : Kind.REQUIRES,
                        method.owner(),
                        method,
                        text,
                        sites.locate(method),
                        true));
            }
        }
    }

    /** An implementation may accept null where its interface does not, and its callers may rely on that. */
    private @Nullable String unlessAllowedBelow(Member method, int parameter, String expression) {
        StringBuilder text = new StringBuilder(expression);
        for (Member override : overriders.getOrDefault(method, List.of())) {
            if (parameter < override.key().descriptor().parameterCount()
                    && nullness.ofParameter(override, parameter) == Nullness.Says.NULLABLE) {
                String name = new SourceTypes(generics, method.owner(), List.of()).safeNameOf(override.owner());
                if (name == null) {
                    notice(method, "'" + expression + "'", override.owner() + " allows null");
                    return null;
                }
                text.append(" || self instanceof ").append(name);
            }
        }
        return text.toString();
    }

    /**
     * Preconditions of two types are alternatives. An override that merely repeats annotations would so waive whatever
     * else its declaration requires.
     */
    private boolean onlyRepeats(Member method) {
        Set<String> own = impliedPreconditions(method);
        if (own.isEmpty() || statesPrecondition(method.owner(), method.key())) {
            return false;
        }
        for (Member above : Overriding.overriddenBy(generics, method)) {
            Set<String> inherited = impliedPreconditions(above);
            boolean hasAny = !inherited.isEmpty()
                    || method.owner().supertypes().stream().anyMatch(type -> statesPrecondition(type, above.key()));
            if (hasAny
                    && own.stream()
                            .allMatch(text -> inherited.contains(text) || text.endsWith(ImpliedConditions.NOT_NULL))) {
                return true;
            }
        }
        return false;
    }

    /** The other way round: what is stated for a subtype is waived wherever a supertype's annotations are met. */
    private void noticeIfOutflanked(ValueClause clause) {
        LinkedClass type = generics.program().find(Names.internal(clause.type()));
        MemberKey key = clause.key();
        if (type == null || key == null) {
            return;
        }
        for (Member declared : new TypeView(generics, type).declarations(key.name())) {
            List<Member> chain = new ArrayList<>();
            if (declared.key().equals(key)) {
                chain.add(declared);
                chain.addAll(Overriding.overriddenBy(generics, declared));
            }
            chain.stream()
                    .filter(above -> above.owner() != type
                            && !impliedPreconditions(above).isEmpty()
                            && !onlyRepeats(above))
                    .forEach(above -> notices.add(
                            clause.place() + ": this precondition is only an alternative to what the annotations of "
                                    + above + " require; state it there to have both hold"));
        }
    }

    private boolean statesPrecondition(LinkedClass type, MemberKey key) {
        String name = type.toString();
        return preconditions.stream().anyMatch(clause -> clause.type().equals(name) && key.equals(clause.key()));
    }

    /** With the parameters named by position, so that those of two methods can be compared. */
    private Set<String> impliedPreconditions(Member method) {
        ImpliedConditions implied = conditions.get(method);
        Set<String> all = new HashSet<>();
        for (int i = 0; implied != null && i < method.key().descriptor().parameterCount(); i++) {
            all.addAll(implied.on(i, ValueClause.positional(i), skipped -> {}));
        }
        return all;
    }

    private void notice(Member method, String what, String reason) {
        notices.add(ClauseSites.placeOf(sites.locate(method)) + ": " + what + " of " + method
                + " is not checked, since " + reason);
    }
}
