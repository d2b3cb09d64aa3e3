package dev.ifaceaudit.release.impact;

import static dev.ifaceaudit.findings.ChangeKind.PACKAGE_NOT_EXPORTED;
import static dev.ifaceaudit.findings.ChangeKind.SUPERTYPE_ADDED;
import static dev.ifaceaudit.findings.ChangeKind.SUPERTYPE_REMOVED;
import static dev.ifaceaudit.findings.ChangeKind.TYPE_KIND_CHANGED;
import static dev.ifaceaudit.findings.ChangeKind.TYPE_LESS_ACCESSIBLE;
import static dev.ifaceaudit.findings.ChangeKind.TYPE_NOW_ABSTRACT;
import static dev.ifaceaudit.findings.ChangeKind.TYPE_NOW_FINAL;
import static dev.ifaceaudit.findings.ChangeKind.TYPE_NOW_SEALED;
import static dev.ifaceaudit.findings.ChangeKind.TYPE_REMOVED;
import static dev.ifaceaudit.findings.ChangeKind.TYPE_STATIC_CHANGED;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the break that explains a consumer's new linkage fault. */
final class FaultCauses {
    /** The faults that lie in what a class or lambda inherits, and not in what its code names. */
    private static final Set<Rule> OF_IMPLEMENTERS = EnumSet.of(
            Rule.UNIMPLEMENTED_METHOD,
            Rule.INACCESSIBLE_IMPLEMENTATION,
            Rule.CONFLICTING_DEFAULTS,
            Rule.FINAL_METHOD_OVERRIDDEN);

    private final Program before;
    private final BreakIndex breaks;

    FaultCauses(Program before, BreakIndex breaks) {
        this.before = before;
        this.breaks = breaks;
    }

    /** Null if none does, or if the fault lies in a library. */
    @Nullable
    Change of(Finding fault) {
        Rule rule = Rule.byId(fault.rule()).orElse(null);
        Location target = fault.target();
        String userName = fault.subject().className();
        LinkedClass user = userName == null ? null : before.find(Names.internal(userName));
        if (rule == null || user == null || !user.isOwn() || target == null || target.className() == null) {
            return null;
        }
        String named = Names.internal(target.className());
        Set<String> types = new LinkedHashSet<>(List.of(named));
        if (rule == Rule.NOT_A_SUBTYPE) {
            return convertedTypes(user, fault.subject(), named).stream()
                    .flatMap(type -> breaks.inheritedBy(type, null).stream())
                    .filter(change -> isLossOf(target, change))
                    .findFirst()
                    .orElse(null);
        }
        if (OF_IMPLEMENTERS.contains(rule)) {
            types.addAll(implementedTypes(user));
        }
        Optional<Change> ofMember = target.member() == null ? Optional.empty() : ofMember(rule, types, target);
        Set<ChangeKind> kinds = typeChangesBehind(rule);
        return ofMember.or(() -> breaks.through(named, target.member() + target.descriptor()))
                .or(() -> first(types, null, change -> kinds.contains(change.kind())))
                .orElse(null);
    }

    /** What an implementer lacks has the new descriptor, while a change to a method goes by its old one. */
    private Optional<Change> ofMember(Rule rule, Set<String> types, Location target) {
        Predicate<Change> same = change -> Objects.equals(change.subject().descriptor(), target.descriptor());
        if (!OF_IMPLEMENTERS.contains(rule)) {
            return first(types, target.member(), same.and(change -> change.kind() != ChangeKind.METHOD_NOW_FINAL));
        }
        Predicate<Change> hurts = change -> change.binary().contains(Client.IMPLEMENTERS);
        return first(types, target.member(), hurts.and(same)).or(() -> first(types, target.member(), hurts));
    }

    /** The binary break on the nearest of the types that passes the test. */
    private Optional<Change> first(Set<String> types, @Nullable String member, Predicate<Change> test) {
        return types.stream()
                .flatMap(type -> breaks.inheritedBy(type, member).stream())
                .filter(change -> change.breaksBinary() && test.test(change))
                .findFirst();
    }

    private static boolean isLossOf(Location supertype, Change change) {
        return change.kind() == TYPE_KIND_CHANGED
                || (change.kind() == SUPERTYPE_REMOVED && Objects.equals(change.related(), supertype.className()));
    }

    private static Set<ChangeKind> typeChangesBehind(Rule rule) {
        return switch (rule) {
            case MISSING_CLASS, MISSING_DEPENDENCY -> EnumSet.of(TYPE_REMOVED);
            case ILLEGAL_ACCESS -> EnumSet.of(TYPE_LESS_ACCESSIBLE, PACKAGE_NOT_EXPORTED);
            case INCOMPATIBLE_SUPERTYPE ->
                EnumSet.of(
                        TYPE_NOW_FINAL, TYPE_NOW_SEALED, TYPE_KIND_CHANGED, TYPE_LESS_ACCESSIBLE, PACKAGE_NOT_EXPORTED);
            case ABSTRACT_INSTANTIATION -> EnumSet.of(TYPE_NOW_ABSTRACT, TYPE_KIND_CHANGED);
            case INCOMPATIBLE_REFERENCE -> EnumSet.of(TYPE_KIND_CHANGED);
            case MISSING_METHOD, MISSING_FIELD -> EnumSet.of(SUPERTYPE_REMOVED, TYPE_STATIC_CHANGED, TYPE_KIND_CHANGED);
            case UNIMPLEMENTED_METHOD, CONFLICTING_DEFAULTS -> EnumSet.of(SUPERTYPE_ADDED, SUPERTYPE_REMOVED);
            default -> EnumSet.noneOf(ChangeKind.class);
        };
    }

    /** The class itself, then the interfaces of its lambdas. */
    private static Set<String> implementedTypes(LinkedClass user) {
        Set<String> types = new LinkedHashSet<>(List.of(user.name()));
        for (MethodInfo method : user.info().methods()) {
            method.body().lambdas().forEach(lambda -> types.addAll(lambda.interfaces()));
        }
        return types;
    }

    /** The types whose values the method uses as the expected type. */
    private static Set<String> convertedTypes(LinkedClass user, Location place, String expected) {
        Set<String> types = new LinkedHashSet<>();
        for (MethodInfo method : user.info().methods()) {
            if (place.member() != null && !method.name().equals(place.member())) {
                continue;
            }
            for (Reference reference : method.body().references()) {
                boolean converts = reference.use() == Use.CONVERSION
                        && expected.equals(Names.elementClass(reference.expectedType()));
                String type = Names.elementClass(reference.owner());
                if (type != null && (converts || reference.use() == Use.CATCH)) {
                    types.add(type);
                }
            }
        }
        return types;
    }
}
