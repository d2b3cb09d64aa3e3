package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.Locations;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The metafactory holds the receiver and the arguments of a method reference to the types that the method takes. It is
 * stricter than the verifier, for it checks interfaces too.
 */
final class MethodReferenceRule {
    private final Linker linker;

    MethodReferenceRule(Linker linker) {
        this.linker = linker;
    }

    void check(Member holder, Lambda lambda, List<Fault> faults) {
        Lambda.Forwarding forwarding = lambda.forwarding();
        if (forwarding == null
                || !(linker.resolver().resolve(holder.owner(), forwarding.handle())
                        instanceof Resolution.Found found)) {
            return;
        }
        Reference handle = forwarding.handle();
        Member method = found.member();
        List<String> given = new ArrayList<>(forwarding.captured().parameters());
        given.addAll(forwarding.passed().parameters());
        List<String> taken = handle.member().descriptor().parameters();
        int receivers = handle.use().isStatic() || handle.member().isConstructor() ? 0 : 1;
        // The handle itself fails first, and has a finding of its own.
        if (given.size() != receivers + taken.size()
                || method.isStatic() != handle.use().isStatic()
                || !linker.access().canAccess(holder.owner(), found.named(), method)) {
            return;
        }
        Site.Code site = new Site.Code(holder, handle, lambda.guard());
        if (method.isStatic()) {
            checkDeclarer(site, method, faults);
        }
        if (receivers > 0) {
            checkReceiver(site, classOf(holder, given.get(0)), found, faults);
        }
        for (int i = 0; i < taken.size(); i++) {
            checkValue(site, classOf(holder, given.get(receivers + i)), classOf(holder, taken.get(i)), faults);
        }
    }

    /** The class that is spun calls a static method by the name of its declarer, which may mean another loader's copy. */
    private void checkDeclarer(Site.Code site, Member method, List<Fault> faults) {
        LinkedClass seen = linker.program().find(site.type(), method.owner().name());
        if (seen != null
                && seen != method.owner()
                && seen.isComplete()
                && Resolver.method(seen, method.key()) == null) {
            String message = refersTo(site) + ", which the copy of " + seen + " of " + Namesakes.placeOf(seen.origin())
                    + " lacks";
            faults.add(Fault.of(Rule.MISSING_METHOD, JvmError.NO_SUCH_METHOD, site, Locations.of(method), seen, message)
                    .withHint(Namesakes.keepOne(seen, method.owner())));
        }
    }

    /** A handle to a protected method of another package takes only receivers of the class that made it. */
    private static void checkReceiver(
            Site.Code site, @Nullable LinkedClass receiver, Resolution.Found found, List<Fault> faults) {
        checkValue(site, receiver, found.named(), faults);
        Member method = found.member();
        if (receiver != null
                && method.isProtected()
                && !site.type().sharesPackageWith(method.owner())
                && lacks(receiver, site.type())) {
            String message = refersTo(site) + ", which is protected, on an object that is no "
                    + Names.unqualified(site.type().name());
            Location target = Locations.of(found.named(), method.key());
            faults.add(Fault.of(Rule.ILLEGAL_ACCESS, JvmError.BOOTSTRAP_METHOD, site, target, method.owner(), message));
        }
    }

    private static void checkValue(
            Site.Code site, @Nullable LinkedClass actual, @Nullable LinkedClass expected, List<Fault> faults) {
        if (actual != null && expected != null && lacks(actual, expected)) {
            String use = refersTo(site) + " and gives it a " + actual + " as a " + expected;
            String message = use + ", which it does not "
                    + (expected.isInterface() && !actual.isInterface() ? "implement" : "extend");
            Fault fault = Fault.of(
                    Rule.NOT_A_SUBTYPE, JvmError.BOOTSTRAP_METHOD, site, Locations.of(expected), actual, message);
            faults.add(Namesakes.explainingSubtype(fault, use + ", but it", actual, expected));
        }
    }

    private static boolean lacks(LinkedClass actual, LinkedClass expected) {
        return actual.isComplete() && !actual.isSubtypeOf(expected);
    }

    private static String refersTo(Site.Code site) {
        return site.method().asPlace() + " refers to "
                + Names.member(site.reference().owner(), site.reference().member());
    }

    /** Null for a primitive, an array or a class that is missing. */
    private @Nullable LinkedClass classOf(Member holder, String descriptor) {
        return descriptor.startsWith("L")
                ? linker.program().find(holder.owner(), descriptor.substring(1, descriptor.length() - 1))
                : null;
    }
}
