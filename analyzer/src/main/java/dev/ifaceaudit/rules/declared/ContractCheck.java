package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.rules.Semantics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Holds one class against one contract that selects it, and against that contract's parts. */
final class ContractCheck {
    private static final Location NOWHERE = Location.ofClass(null, null);

    private final Semantics semantics;
    private final Declarations declarations;
    private final BoundContract selecting;
    private final LinkedClass type;
    private final MembersByName members;
    private final Map<String, Outcome> outcomes = new HashMap<>();

    /** The lines that fail for certain. What a missing supertype could supply leaves the outcome open instead. */
    private static final class Outcome {
        final List<FailedLine> breaches = new ArrayList<>();
        boolean isOpen;

        boolean isMet() {
            return breaches.isEmpty() && !isOpen;
        }

        void add(FailedLine breach, boolean isCertain) {
            if (isCertain) {
                breaches.add(breach);
            }
            isOpen |= !isCertain;
        }
    }

    ContractCheck(Semantics semantics, Declarations declarations, BoundContract selecting, LinkedClass type) {
        this.semantics = semantics;
        this.declarations = declarations;
        this.selecting = selecting;
        this.type = type;
        this.members = new MembersByName(new TypeView(semantics.generics(), type)
                .members(name -> true).stream()
                        .map(ImplicitParameters::asWritten)
                        .toList());
    }

    /** Two parts may have the same line, which then fails once. */
    Collection<FailedLine> breaches() {
        Map<String, FailedLine> byClause = new LinkedHashMap<>();
        outcomeOf(selecting).breaches.forEach(breach -> byClause.putIfAbsent(breach.clause(), breach));
        return byClause.values();
    }

    private Outcome outcomeOf(BoundContract contract) {
        Outcome outcome = outcomes.get(contract.name());
        if (outcome == null) {
            outcome = new Outcome();
            for (BoundContract part : declarations.withAllOf(contract)) {
                TypeFit fit = new TypeFit(
                        semantics.generics(),
                        part.written().policy(),
                        semantics.generics().thisType(type));
                MemberCheck check = new MemberCheck(
                        semantics, type, members, fit, part.written().parameterNames());
                checkClass(part, fit, outcome);
                checkAnnotations(part, outcome);
                checkMembers(part, check, outcome);
                checkLike(part, check, fit, outcome);
                checkOverrides(part, outcome);
                checkAnyOf(part.written().parts().anyOf(), outcome);
                checkNoneOf(part.written().parts().noneOf(), outcome);
            }
            outcomes.put(contract.name(), outcome);
        }
        return outcome;
    }

    private void checkClass(BoundContract contract, TypeFit fit, Outcome outcome) {
        List<String> modifiers = contract.written().header().modifiers();
        List<String> differences = Modifiers.differences(modifiers, type);
        if (!differences.isEmpty()) {
            String demand = "requires a class that is " + Mismatch.joined(modifiers);
            Mismatch mismatch = new Mismatch(null, "it " + Mismatch.joined(differences));
            outcome.add(new FailedLine("class " + String.join(", ", modifiers), NOWHERE, demand, mismatch), true);
        }
        for (ClassType supertype : contract.implemented()) {
            if (!fit.selfIsA(supertype)) {
                LinkedClass wanted = Objects.requireNonNull(semantics.program().find(supertype.name()));
                ClassType actual = semantics.generics().asSupertype(fit.self(), wanted);
                Mismatch mismatch = new Mismatch(null, actual == null ? "it is not one" : "it is a " + actual);
                outcome.add(
                        new FailedLine(
                                "implements " + supertype,
                                Locations.of(wanted),
                                "requires a subtype of " + supertype,
                                mismatch),
                        type.isComplete() || actual != null);
            }
        }
    }

    private void checkAnnotations(BoundContract contract, Outcome outcome) {
        AnnotationMatcher matcher = new AnnotationMatcher(semantics.program(), semantics.code());
        for (ClassAnnotation asked : contract.onClass()) {
            String failure = asked.failureOf(type, matcher);
            if (asked.isUnknownFor(type, matcher)) {
                outcome.isOpen = true;
            } else if (failure != null) {
                outcome.add(new FailedLine(asked.clause(), NOWHERE, asked.demand(), new Mismatch(null, failure)), true);
            }
        }
    }

    private void checkMembers(BoundContract contract, MemberCheck check, Outcome outcome) {
        PropertyCheck properties = new PropertyCheck(check);
        Predicate<MemberPattern> mayFit = line -> line.isProperty() ? properties.mayFit(line) : check.mayFit(line);
        for (MemberPattern line : contract.requires()) {
            Mismatch mismatch = line.isProperty() ? properties.required(line) : check.required(line, null);
            if (mismatch != null) {
                outcome.add(
                        new FailedLine(
                                "requires " + line, targetOf(line), "requires " + quoted(line, contract), mismatch),
                        isCertain(line) && !mayFit.test(line));
            }
        }
        for (MemberPattern line : contract.optional()) {
            Mismatch mismatch = line.isProperty() ? properties.optional(line) : check.optional(line);
            if (mismatch != null) {
                outcome.add(
                        new FailedLine(
                                "optional " + line,
                                targetOf(line),
                                "allows such a " + line.kind() + " only as " + quoted(line, contract),
                                mismatch),
                        (isCertain(line) || line.hasAnyName()) && !mayFit.test(line));
            }
        }
    }

    private void checkLike(BoundContract contract, MemberCheck check, TypeFit fit, Outcome outcome) {
        for (BoundContract.Model model : contract.like()) {
            List<MemberPattern> lines = Likeness.patterns(model.type(), model.methods(), Likeness.byName(members), fit);
            for (int i = 0; i < lines.size(); i++) {
                Member declaration = model.methods().get(i).member();
                MemberPattern line =
                        contract.written().parameterNames() ? withNames(lines.get(i), declaration) : lines.get(i);
                Mismatch mismatch = check.required(line, declaration);
                if (mismatch != null) {
                    String demand = "requires " + quoted(line, contract) + ", like " + model.type();
                    outcome.add(
                            new FailedLine("like " + declaration, Locations.of(declaration), demand, mismatch),
                            type.isComplete() && !check.mayFit(line));
                }
            }
        }
    }

    private static String quoted(MemberPattern line, BoundContract contract) {
        return "'" + line.written(contract.written().parameterNames()) + "'";
    }

    private void checkOverrides(BoundContract contract, Outcome outcome) {
        List<String> names = texts(contract.written().overrides());
        for (MemberView view : members.all()) {
            Member method = view.member();
            if (names.contains(view.name())
                    && !view.isField()
                    && view.isMemberOf(type)
                    && method.method().isVirtual()
                    && !method.isFinal()
                    && comesWithBase(method.owner(), contract)) {
                String signature = view.name() + Names.parameters(method.key().descriptor());
                Mismatch mismatch = new Mismatch(null, "it takes that from " + method.owner());
                outcome.add(
                        new FailedLine(
                                "overrides " + method.key(),
                                Locations.of(method),
                                "requires an override of " + signature,
                                mismatch),
                        type.isComplete());
            }
        }
    }

    private boolean comesWithBase(LinkedClass owner, BoundContract contract) {
        return owner.name().equals(ClassInfo.OBJECT)
                || Stream.concat(selecting.bases().stream(), contract.bases().stream())
                        .anyMatch(base -> base.isSubtypeOf(owner));
    }

    private void checkAnyOf(List<Setting> names, Outcome outcome) {
        List<String> reasons = new ArrayList<>();
        for (Setting name : names) {
            Outcome part = outcomeOf(declarations.get(name));
            if (part.isMet()) {
                return;
            } else if (!part.breaches.isEmpty()) {
                FailedLine first = part.breaches.get(0);
                String detail = first.clause().startsWith("any-of")
                        ? ""
                        : ", but " + first.mismatch().text();
                reasons.add(name.text() + " " + first.demand() + detail);
            }
        }
        if (!names.isEmpty()) {
            String list = String.join(", ", texts(names));
            Mismatch mismatch = new Mismatch(null, "it meets none (" + String.join("; ", reasons) + ")");
            outcome.add(
                    new FailedLine("any-of " + list, NOWHERE, "requires any of " + list, mismatch),
                    reasons.size() == names.size());
        }
    }

    private void checkNoneOf(List<Setting> names, Outcome outcome) {
        List<String> met = new ArrayList<>();
        for (Setting name : names) {
            Outcome part = outcomeOf(declarations.get(name));
            if (part.isMet()) {
                met.add(name.text());
            }
            outcome.isOpen |= part.isOpen && part.breaches.isEmpty();
        }
        if (!met.isEmpty()) {
            String list = String.join(", ", texts(names));
            outcome.add(
                    new FailedLine(
                            "none-of " + list,
                            NOWHERE,
                            "allows none of " + list,
                            new Mismatch(null, "it meets " + Mismatch.joined(met))),
                    true);
        }
    }

    private boolean isCertain(MemberPattern line) {
        return type.isComplete() || line.mustBeDeclared();
    }

    private MemberPattern withNames(MemberPattern line, Member declaration) {
        List<String> names = semantics.code().parameterNamesOf(declaration);
        return names.isEmpty() ? line : MemberPatterns.of(declaration, line.type(), false, names);
    }

    private static Location targetOf(MemberPattern line) {
        return Location.ofMember(null, line.name(), null, null);
    }

    private static List<String> texts(List<Setting> settings) {
        return settings.stream().map(Setting::text).toList();
    }
}
