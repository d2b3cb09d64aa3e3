package dev.ifaceaudit.severity;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.reach.ServiceLookups;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The signs that something other than a ServiceLoader reads a service file, and asks less of its entries. */
final class ServiceReaders {
    private final Supplier<Reachability> reach;
    private final Map<LinkedClass, Boolean> otherReaders = new HashMap<>();
    private final Map<LinkedClass, Boolean> listsOfClasses = new HashMap<>();

    ServiceReaders(Supplier<Reachability> reach) {
        this.reach = reach;
    }

    /** Only ServiceLoader is known to insist on a public constructor; every reader needs the class and its type. */
    boolean isListedForAnotherReader(Fault fault) {
        LinkedClass provider = fault.site() instanceof Site.Provider site ? site.type() : null;
        return provider != null
                && !isDeclaredByModule(fault)
                && provider.isSubtypeOf(Objects.requireNonNull(fault.examined()))
                && otherReaders.computeIfAbsent(fault.examined(), reach.get().services()::hasOnlyOtherReaders);
    }

    /** Whether a listed class is not of the service's type, and whoever reads the file does not ask for that. */
    boolean isInListOfClasses(Fault fault) {
        LinkedClass listed = fault.site() instanceof Site.Provider site ? site.type() : null;
        LinkedClass service = fault.examined();
        if (listed == null || service == null || isDeclaredByModule(fault) || listed.isSubtypeOf(service)) {
            return false;
        }
        ServiceLookups lookups = reach.get().services();
        // A container may bring the reader, and then the annotation that it looks for is all there is to go by.
        boolean marked = listed.info().annotations().stream()
                .anyMatch(mark -> mark.visible() && Names.packageOf(mark.type()).equals(service.packageName()));
        return (marked && lookups.hasNoKnownReader(service))
                || listsOfClasses.computeIfAbsent(service, lookups::isReadAsListOfClasses);
    }

    private static boolean isDeclaredByModule(Fault fault) {
        return fault.site() instanceof Site.Provider site && site.file().declared();
    }
}
