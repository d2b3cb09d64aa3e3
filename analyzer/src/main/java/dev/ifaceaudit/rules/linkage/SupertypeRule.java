package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Loading.Refusal;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Locations;
import java.util.List;
import java.util.Objects;

/** JVMS 5.3.5: a class loads only if its supertypes are there and accept it. */
final class SupertypeRule {
    private final Linker linker;
    private final ClassUses classUses;

    SupertypeRule(Linker linker) {
        this.linker = linker;
        this.classUses = new ClassUses(linker);
    }

    void check(LinkedClass type, List<Fault> faults) {
        if (!type.isComplete()) {
            checkPresence(type, faults);
        }
        for (Refusal refusal : linker.loading().refusalsOf(type)) {
            faults.add(faultOf(type, refusal));
        }
    }

    private void checkPresence(LinkedClass type, List<Fault> faults) {
        Site site = new Site.Load(type, null, true);
        for (String name : type.info().directSupertypes()) {
            if (linker.program().isAbsent(type, name)) {
                faults.add(classUses.missing(site, derives(type, name), name));
            }
        }
        // In a library an absent package is an option not taken, until own code builds on it.
        for (LinkedClass supertype : type.isOwn() ? type.supertypes() : List.<LinkedClass>of()) {
            for (String name :
                    supertype.isOwn() ? List.<String>of() : supertype.info().directSupertypes()) {
                if (linker.program().isAbsent(supertype, name)
                        && linker.program()
                                .holdersOf(supertype, Names.packageOf(name))
                                .isEmpty()) {
                    faults.add(classUses.missing(site, supertype, type + ", through " + supertype + ", needs", name));
                }
            }
        }
    }

    private Fault faultOf(LinkedClass type, Refusal refusal) {
        LinkedClass supertype = refusal.supertype();
        String derives = derives(type, supertype.name());
        return switch (refusal.reason()) {
            case CIRCULAR -> incompatible(type, supertype, JvmError.CLASS_CIRCULARITY, "which in turn derives from it");
            case WRONG_KIND ->
                changed(type, supertype, supertype.isInterface() ? "which is an interface" : "which is a class");
            case FINAL_CLASS -> changed(type, supertype, "which is final");
            case SEALED ->
                changed(
                        type,
                        supertype,
                        supertype.isJdk() || type.sharesLoaderWith(supertype)
                                ? "which is sealed and does not permit it"
                                : "which is sealed and in another class loader");
            // A launch flag can open an internal class of the JDK, so that alone proves nothing about a library.
            case INACCESSIBLE ->
                classUses.inaccessible(
                        Rule.INCOMPATIBLE_SUPERTYPE,
                        new Site.Load(type, null, supertype.info().isPublic()),
                        derives,
                        supertype);
            case FINAL_METHOD -> finalMethod(type, new Member(supertype, Objects.requireNonNull(refusal.method())));
        };
    }

    private static Fault changed(LinkedClass type, LinkedClass supertype, String problem) {
        return incompatible(type, supertype, JvmError.INCOMPATIBLE_CLASS_CHANGE, problem);
    }

    private static Fault incompatible(LinkedClass type, LinkedClass supertype, JvmError error, String problem) {
        String message = derives(type, supertype.name()) + " " + supertype + ", " + problem;
        return Fault.of(
                Rule.INCOMPATIBLE_SUPERTYPE,
                error,
                new Site.Load(type, null, false),
                Locations.of(supertype),
                supertype,
                message);
    }

    private static Fault finalMethod(LinkedClass type, Member fixed) {
        return Fault.of(
                Rule.FINAL_METHOD_OVERRIDDEN,
                JvmError.INCOMPATIBLE_CLASS_CHANGE,
                new Site.Load(type, type.declaredMethod(fixed.key()), false),
                Locations.of(fixed),
                fixed.owner(),
                type + " overrides " + fixed.shortName() + ", which is final");
    }

    private static String derives(LinkedClass type, String supertype) {
        return type + (type.isInterface() || supertype.equals(type.info().superName()) ? " extends" : " implements");
    }
}
