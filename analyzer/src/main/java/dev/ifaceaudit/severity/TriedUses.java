package dev.ifaceaudit.severity;

import dev.ifaceaudit.bytecode.flow.MethodCode;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.Set;

/**
 * A method finds out whether a package is there by using it, and drops the error if not. A catch of {@code Throwable}
 * is no guard, since most only log a failure; one that never looks at what it caught expects it.
 */
final class TriedUses {
    private static final Set<String> CATCHERS = Set.of(
            "java/lang/Throwable", "java/lang/Error", "java/lang/LinkageError", "java/lang/NoClassDefFoundError");

    private TriedUses() {}

    /** Whether the fault's method tries its package so, and can go around this use. */
    static boolean cover(Fault fault) {
        if (!(fault.site() instanceof Site.Code site)) {
            return false;
        }
        String absent = Names.packageOf(fault.targetClass());
        MethodCode code = site.type().readAgain().codeOf(site.method().key());
        for (Reference use : site.method().method().body().references()) {
            if (Names.packageOf(use.owner()).equals(absent) && code.discardsFailureOf(use, CATCHERS)) {
                return code.canBypass(site.reference());
            }
        }
        return false;
    }
}
