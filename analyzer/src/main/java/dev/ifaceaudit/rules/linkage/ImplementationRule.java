package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Obligations.Unmet;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Locations;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** JVMS 5.4.6: every method of a concrete class or a lambda must select one usable implementation. */
final class ImplementationRule {
    private final Linker linker;
    private final ConstraintRule constraints;

    /** Lambdas of one shape share their class. */
    private final Map<LinkedClass, Boolean> brokenLambdas = new ConcurrentHashMap<>();

    ImplementationRule(Linker linker, ConstraintRule constraints) {
        this.constraints = constraints;
        this.linker = linker;
    }

    void check(LinkedClass type, List<Fault> faults) {
        if (type.info().isConcrete() && isBroken(type)) {
            report(type, type.toString(), declaration -> new Site.Call(type, declaration), faults);
        }
        Methods methods = type.info().methods();
        for (int m = 0; m < methods.size(); m++) {
            for (int i = 0; i < methods.lambdasAt(m).size(); i++) {
                checkLambda(new Site.OfLambda(new Member(type, methods.get(m)), i, null), faults);
            }
        }
    }

    private boolean isBroken(LinkedClass type) {
        return !linker.obligations().unmetBy(type).isEmpty()
                && !linker.loading().isRefused(type);
    }

    private void checkLambda(Site.OfLambda site, List<Fault> faults) {
        for (String name : site.lambda().interfaces()) {
            LinkedClass type = linker.program().find(site.type(), name);
            // The call site names the interface too, and is where an absent or inaccessible one is reported.
            if (type == null || !linker.access().canAccess(site.type(), type)) {
                return;
            }
            if (!type.isInterface() || type.info().isSealed()) {
                faults.add(Fault.of(
                        Rule.INCOMPATIBLE_SUPERTYPE,
                        type.isInterface() ? JvmError.INTERNAL : JvmError.BOOTSTRAP_METHOD,
                        site,
                        Locations.of(type),
                        type,
                        lambdaIn(site) + " implements " + type
                                + (type.isInterface() ? ", which is sealed" : ", which is a class")));
                return;
            }
        }
        LinkedClass spun = linker.program().classOf(site.type(), site.lambda());
        constraints.checkLambda(site, spun, () -> lambdaIn(site), faults);
        if (brokenLambdas.computeIfAbsent(spun, this::isBroken)) {
            report(
                    spun,
                    lambdaIn(site),
                    declaration -> new Site.OfLambda(site.holder(), site.index(), declaration),
                    faults);
        }
    }

    private void report(LinkedClass type, String subject, Function<Member, Site> sites, List<Fault> faults) {
        Set<String> reported = new HashSet<>();
        for (Unmet unmet : linker.obligations().unmetBy(type)) {
            Member declaration = unmet.declaration();
            Fault fault = null;
            if (unmet.selection() instanceof Selection.Conflict conflict) {
                fault = conflict(subject, conflict.defaults(), sites);
            } else if (unmet.selection() instanceof Selection.Concrete concrete) {
                fault = inaccessible(subject, declaration, concrete.method(), sites);
            } else if (unmet.selection() instanceof Selection.Abstract hole) {
                fault = declaration.owner().isInterface() && !hole.method().isPublic()
                        ? inaccessible(subject, declaration, hole.method(), sites)
                        : unimplemented(type, subject, hole.method(), sites);
            }
            if (fault != null && reported.add(fault.rule().id() + declaration.key())) {
                faults.add(fault);
            }
        }
    }

    private static Fault unimplemented(LinkedClass type, String subject, Member hole, Function<Member, Site> sites) {
        String message = subject + " does not implement " + hole.shortName() + nearMiss(type, hole);
        return Fault.of(
                Rule.UNIMPLEMENTED_METHOD,
                JvmError.ABSTRACT_METHOD,
                sites.apply(hole),
                Locations.of(hole),
                hole.owner(),
                message);
    }

    private static Fault inaccessible(
            String subject, Member declaration, Member selected, Function<Member, Site> sites) {
        return Fault.of(
                Rule.INACCESSIBLE_IMPLEMENTATION,
                JvmError.ILLEGAL_ACCESS,
                sites.apply(declaration),
                Locations.of(declaration),
                declaration.owner(),
                subject + " implements " + declaration.shortName() + " with " + selected.shortName() + ", which is "
                        + selected.visibility());
    }

    private static Fault conflict(String subject, List<Member> defaults, Function<Member, Site> sites) {
        Member first = defaults.get(0);
        String names = defaults.stream().map(Member::shortName).collect(Collectors.joining(" and "));
        Site site = sites.apply(first);
        Origin own = Objects.requireNonNull(site.type()).origin();
        Member foreign = defaults.stream()
                .filter(method -> method.owner().origin() != own)
                .findFirst()
                .orElse(first);
        return Fault.of(
                Rule.CONFLICTING_DEFAULTS,
                JvmError.INCOMPATIBLE_CLASS_CHANGE,
                site,
                Locations.of(first),
                foreign.owner(),
                subject + " inherits the default methods " + names + " and overrides neither");
    }

    /** Says why a method that a reader would take for the implementation is none. */
    private static String nearMiss(LinkedClass type, Member hole) {
        Descriptor wanted = hole.key().descriptor();
        for (LinkedClass owner = type; owner != null && owner != hole.owner(); owner = owner.superclass()) {
            for (MethodInfo method : owner.info().methods()) {
                if (method.key().equals(hole.key())) {
                    return "; its own is "
                            + (method.isStatic()
                                    ? "static"
                                    : method.isPrivate() ? "private" : elsewhere(owner, hole.owner()));
                }
                if (method.name().equals(hole.key().name())
                        && method.descriptor().parameters().equals(wanted.parameters())) {
                    return "; its own returns "
                            + Names.typeOf(method.descriptor().result()) + ", not " + Names.typeOf(wanted.result());
                }
            }
        }
        return "";
    }

    private static String elsewhere(LinkedClass owner, LinkedClass declarer) {
        return owner.packageName().equals(declarer.packageName()) ? "in another class loader" : "in another package";
    }

    private static String lambdaIn(Site.OfLambda site) {
        return "a lambda in " + site.holder().asPlace();
    }
}
