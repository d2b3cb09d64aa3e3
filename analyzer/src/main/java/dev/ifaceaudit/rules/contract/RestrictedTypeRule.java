package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.ReservedTypes;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.rules.Locations;
import java.util.List;

/** {@code restricted-implementation}: a type derives directly from one that another jar reserves for itself. */
final class RestrictedTypeRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.RESTRICTED_IMPLEMENTATION,
            "Use the library's own implementations: it may add abstract methods in any release.");

    private RestrictedTypeRule() {}

    static void check(LinkedClass type, List<Breach> breaches) {
        LinkedClass superclass = type.superclass();
        if (superclass != null) {
            check(type, superclass, breaches);
        }
        for (LinkedClass direct : type.interfaces()) {
            check(type, direct, breaches);
        }
    }

    private static void check(LinkedClass type, LinkedClass supertype, List<Breach> breaches) {
        // In an uber-jar, own code and a library share a file without being one jar.
        if (supertype.origin() == type.origin() && supertype.isOwn()) {
            return;
        }
        for (AnnotationInfo annotation : supertype.info().annotations()) {
            if (ReservedTypes.FOR_ITS_JAR.contains(annotation.simpleName())) {
                String verb = supertype.isInterface() && !type.isInterface() ? "implements " : "extends ";
                String problem =
                        verb + supertype + ", which " + supertype.origin() + " marks @" + annotation.simpleName();
                breaches.add(Breach.ofClass(BREACH, type, supertype, Locations.of(supertype), problem));
                return;
            }
        }
    }
}
