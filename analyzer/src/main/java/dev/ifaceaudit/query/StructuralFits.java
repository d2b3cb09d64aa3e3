package dev.ifaceaudit.query;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.declared.Likeness;
import dev.ifaceaudit.rules.declared.MemberCheck;
import dev.ifaceaudit.rules.declared.MembersByName;
import dev.ifaceaudit.rules.declared.TypeFit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the classes that have a type's methods without declaring it, and those that lack one. */
final class StructuralFits {
    private final Semantics semantics;
    private final Dispatch dispatch;
    private final LinkedClass model;
    private final List<MemberView> methods;
    private final Set<String> names = new HashSet<>();
    private final Set<Member> required = new HashSet<>();

    StructuralFits(Semantics semantics, LinkedClass model, List<MemberView> methods) {
        this.semantics = semantics;
        this.dispatch = new Dispatch(semantics);
        this.model = model;
        this.methods = methods;
        // Every class has Object's methods. A type with no abstract ones is known by those that it has.
        List<Member> telling = methods.stream()
                .map(MemberView::member)
                .filter(method -> !StructuralType.isOfObject(method, semantics.program()))
                .toList();
        boolean hasAbstract = telling.stream().anyMatch(Member::isAbstract);
        telling.stream()
                .filter(hasAbstract ? Member::isAbstract : Member::isPublic)
                .forEach(required::add);
        methods.forEach(method -> names.add(method.name()));
    }

    /** Null unless the class lacks at most one of the required methods, and has at least one. */
    @Nullable
    Implementation of(LinkedClass type) {
        if (!isCandidate(type)) {
            return null;
        }
        Generics generics = semantics.generics();
        MembersByName members = new MembersByName(new TypeView(semantics.generics(), type).members(names::contains));
        TypeFit fit = new TypeFit(generics, Policy.COMPATIBLE, generics.thisType(type));
        MemberCheck check = new MemberCheck(semantics, type, members, fit, false);
        List<MemberPattern> wanted =
                Likeness.patterns(ClassType.raw(model.name()), methods, Likeness.byName(members), fit);
        List<Cell> cells = new ArrayList<>();
        int lacking = 0;
        for (int i = 0; i < methods.size(); i++) {
            Member method = methods.get(i).member();
            List<MemberView> fitting = check.fitting(wanted.get(i), null);
            if (!fitting.isEmpty()) {
                Cell cell = dispatch.cell(type, fitting.get(0).member());
                lacking += cell.state() == State.MISSING && required.contains(method) ? 1 : 0;
                cells.add(cell);
            } else if (required.contains(method) || method.isAbstract()) {
                lacking++;
                cells.add(new Cell(
                        type.isComplete() ? State.MISSING : State.UNKNOWN, null, check.objection(wanted.get(i))));
            } else {
                cells.add(dispatch.cellOfCode(type, method));
            }
        }
        return lacking <= 1 && lacking < required.size()
                ? new Implementation(NamedType.of(type), false, List.copyOf(cells), NamedType.missingSupertypesOf(type))
                : null;
    }

    private boolean isCandidate(LinkedClass type) {

        return type.info().isConcrete()
                && !type.info().isSynthetic()
                && type.info().nesting().isNamed()
                && !type.isSubtypeOf(model)
                && hasEnoughNames(type);
    }

    /** Rules out most classes before any signature is read. */
    private boolean hasEnoughNames(LinkedClass type) {
        long absent = required.stream()
                .filter(method -> !hasNamesake(type, method.key().name()))
                .limit(2)
                .count();
        return absent <= 1 && absent < required.size();
    }

    private static boolean hasNamesake(LinkedClass type, String name) {
        return type.hierarchy().stream()
                .anyMatch(declarer -> declarer.info().methods().stream()
                        .anyMatch(method -> method.name().equals(name)));
    }
}
