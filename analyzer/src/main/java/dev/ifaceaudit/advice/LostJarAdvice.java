package dev.ifaceaudit.advice;

import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.frameworks.DroppedPackages;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.severity.Suppliers;
import org.jspecify.annotations.Nullable;

/** Says what to add for a package that is absent and needed. */
final class LostJarAdvice {
    private LostJarAdvice() {}

    static String on(Exclusion exclusion) {
        return exclusion.undoing()
                + (exclusion.means() == Exclusion.Means.TEST_SCOPE
                        ? "."
                        : ", or add " + exclusion.artifact() + " as a dependency.");
    }

    /** Null where the JDK has dropped the package, and no more is known. */
    static @Nullable String on(Fault fault, Suppliers suppliers) {
        String absent = Names.binary(Names.packageOf(fault.targetClass()));
        LinkedClass twin = suppliers.twinOf(fault);
        if (twin != null && twin.origin().isOfContainer()) {
            return fault.origin() + " is built for " + absent + ", but the container has "
                    + Names.binary(twin.packageName()) + ": use a build of it for that API, or a container that has "
                    + absent + ".";
        }
        if (twin != null) {
            String api = DroppedPackages.replacementFor(fault.targetClass());
            return fault.origin() + " is built for " + absent + ", but " + twin.origin() + " has "
                    + Names.binary(twin.packageName()) + ": use a build of it for that API, or add "
                    + (api == null ? "the jar that has " + absent : api) + ".";
        }
        if (DroppedPackages.contains(fault.targetClass())) {
            return null;
        }
        String what = absent.isEmpty() ? Names.binary(fault.targetClass()) : "package " + absent;
        return "Add the dependency that has " + what
                + suppliers
                        .likelyArtifactFor(fault)
                        .map(need -> ": the POM of " + fault.origin() + " names " + need)
                        .orElse("")
                + ".";
    }
}
