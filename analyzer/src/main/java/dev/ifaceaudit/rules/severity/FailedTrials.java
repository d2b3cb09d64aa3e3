package dev.ifaceaudit.rules.severity;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.reach.Reachability;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A library tries out a class by name, within a catch, and does without it if that fails. FreeMarker picks its XPath
 * engine so. A class that is sure to fail its trial never has an instance, so none of its faults is met.
 */
final class FailedTrials {
    private final Supplier<Reachability> reach;

    /** By class, an error that making an instance throws. */
    private final Map<String, Fault> failures = new HashMap<>();

    private final Map<String, Boolean> failed = new HashMap<>();

    FailedTrials(Supplier<Reachability> reach, List<Fault> faults) {
        this.reach = reach;
        for (Fault fault : faults) {
            LinkedClass type = fault.site().type();
            if (type != null && stopsCreation(fault.site(), fault.error())) {
                failures.putIfAbsent(type.name(), fault);
            }
        }
    }

    /** Whether a class, or the one that it is nested in, fails a trial whose failure is caught. */
    boolean cover(LinkedClass type) {
        String outer = type.info().nesting().outer();
        return fails(type.name()) || (outer != null && fails(outer));
    }

    private boolean fails(String className) {
        Fault failure = failures.get(className);
        return failure != null
                && failed.computeIfAbsent(
                        className, name -> failure.error().isIn(reach.get().guardAroundTrialsOf(name)));
    }

    private static boolean stopsCreation(Site site, JvmError error) {
        if (site instanceof Site.Code code) {
            MemberKey method = code.method().key();
            return method.isSpecial() && method.descriptor().argumentSlots() == 0 && !error.isIn(code.guard());
        }
        return site instanceof Site.Load || site instanceof Site.Verification;
    }
}
