package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.LoaderConstraints;
import dev.ifaceaudit.linker.LoaderConstraints.Clash;
import dev.ifaceaudit.linker.LoaderConstraints.Overriding;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.Locations;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** JVMS 5.3.4: a type that two loaders each define must not be in the descriptor of a member at which they meet. */
final class ConstraintRule {
    private final Linker linker;
    private final LoaderConstraints constraints;

    ConstraintRule(Linker linker) {
        this.linker = linker;
        this.constraints = new LoaderConstraints(linker);
    }

    @Nullable
    Fault checkReference(Site.Code site, LinkedClass named, Member resolved) {
        if (site.type().sharesLoaderWith(resolved.owner())) {
            return null;
        }
        Clash clash = constraints.clashIn(LoaderConstraints.asFoundIn(named, resolved), site.type());
        return clash == null ? null : fault(site, JvmError.LINKAGE, ReferenceRule.describe(site), clash);
    }

    /** A handle asks more than an instruction: the loader of its class has to load each class of its type. */
    @Nullable
    Fault checkHandle(Site.Code site, LinkedClass named, Member resolved) {
        if (site.type().sharesLoaderWith(resolved.owner()) || resolved.owner().isJdk()) {
            return null;
        }
        Member member =
                site.reference().use() == Use.INVOKE_VIRTUAL && resolved.owner().isInterface()
                        ? new Member(named, resolved.info())
                        : LoaderConstraints.asFoundIn(named, resolved);
        LinkedClass unseen = constraints.unseenIn(member, site.type());
        if (unseen == null) {
            return null;
        }
        String message = ReferenceRule.describe(site) + ", whose signature names " + unseen + ", which "
                + member.owner().origin().loader().name() + " cannot load";
        return Fault.of(
                        Rule.ILLEGAL_ACCESS,
                        JvmError.ILLEGAL_ACCESS,
                        site,
                        Locations.of(member),
                        member.owner(),
                        message)
                .withHint(Namesakes.adviceOnOutOfSight(member.owner(), unseen.origin()));
    }

    void checkOverrides(LinkedClass type, List<Fault> faults) {
        if (type.loaderIndex() == 0 || !linker.loading().canLoad(type)) {
            return;
        }
        for (Overriding pair : LoaderConstraints.overridingsIn(type)) {
            Clash clash = constraints.clashIn(pair.declaration(), pair.method().owner());
            if (clash != null) {
                boolean declares = pair.method().owner() == type;
                String how = declares
                        ? " overrides "
                        : " inherits from " + pair.method().owner() + " its implementation of ";
                Site site = new Site.Load(type, declares ? pair.method() : null, true);
                faults.add(fault(
                        site, JvmError.LINKAGE, type + how + pair.declaration().shortName(), clash));
            }
        }
    }

    /** The class of a lambda is linked as it is spun, and the metafactory wraps what that throws. */
    void checkLambda(Site.OfLambda site, LinkedClass spun, Supplier<String> subject, List<Fault> faults) {
        if (spun.loaderIndex() == 0 || !spun.isComplete()) {
            return;
        }
        for (Overriding pair : LoaderConstraints.overridingsIn(spun)) {
            Clash clash = constraints.clashIn(pair.declaration(), pair.method().owner());
            if (clash != null) {
                faults.add(fault(
                        site,
                        JvmError.INTERNAL,
                        subject.get() + " implements " + pair.declaration().shortName(),
                        clash));
            }
        }
    }

    private static Fault fault(Site site, JvmError error, String meeting, Clash clash) {
        LinkedClass lower = clash.lower();
        String message = meeting + ", where two copies of " + lower + " meet: that of "
                + Namesakes.placeOf(lower.origin()) + " and that of "
                + Namesakes.placeOf(clash.upper().origin());
        return new Fault(
                Rule.LOADER_CONSTRAINT,
                error,
                site,
                Locations.of(lower),
                message,
                lower.origin(),
                clash.upper(),
                Namesakes.keepOne(lower, clash.upper()));
    }
}
