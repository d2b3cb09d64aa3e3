package dev.ifaceaudit.severity;

import dev.ifaceaudit.bytecode.StringConstants;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A library that supports several versions of another asks by reflection for a member that only some of them have. */
final class MemberProbes {
    private static final Set<String> LOOKUPS = Set.of("getMethod", "getDeclaredMethod", "getField", "getDeclaredField");

    private MemberProbes() {}

    /** Whether a member is missing, and one reached method of the class at fault names it and its class for reflection. */
    static boolean cover(Fault fault, Reachability reach) {
        LinkedClass named = fault.examined();
        if ((fault.rule() != Rule.MISSING_METHOD && fault.rule() != Rule.MISSING_FIELD)
                || !(fault.site() instanceof Site.Code code)
                || named == null) {
            return false;
        }
        Entry classFile = Objects.requireNonNull(code.type().definition().entry());
        String member = code.reference().member().name();
        return code.type().info().methods().stream()
                .filter(method -> reflectsOn(method, named) && reach.of(new Member(code.type(), method)) != null)
                .anyMatch(method -> StringConstants.isLoadedBy(classFile.read(), method.key(), member));
    }

    private static boolean reflectsOn(MethodInfo method, LinkedClass type) {
        List<Reference> references = method.body().references();
        return references.stream().anyMatch(MemberProbes::isLookup)
                && references.stream()
                        .anyMatch(reference -> (reference.use() == Use.CLASS_LITERAL || reference.use() == Use.NAME)
                                && type.isSubtypeOf(reference.owner()));
    }

    private static boolean isLookup(Reference reference) {
        return reference.use().isCall()
                && reference.owner().equals("java/lang/Class")
                && LOOKUPS.contains(reference.member().name());
    }
}
