package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Access;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.wording.Phrase;
import java.util.Objects;
import java.util.Set;

/** The faults of naming a class, which are the same in code and in a declaration: it is absent, or out of bounds. */
final class ClassUses {
    private final Program program;
    private final Access access;

    ClassUses(Linker linker) {
        this.program = linker.program();
        this.access = linker.access();
    }

    /** The message goes on from {@code user}, which says who needs the class and how. */
    Fault missing(Site site, String user, String className) {
        return missing(site, Objects.requireNonNull(site.type()), user, className);
    }

    /** The same where a supertype, which may be in another loader, asks for the class. */
    Fault missing(Site site, LinkedClass from, String user, String className) {
        Set<Origin> holders = holdersBeside(from, className);
        Origin own = Objects.requireNonNull(site.type()).origin();
        Origin holder =
                holders.stream().filter(origin -> origin != own).findFirst().orElse(holders.isEmpty() ? null : own);
        String name = Names.binary(className);
        String module = program.modules().unresolvedHolderOf(className);
        if (module != null) {
            String message =
                    user + " " + name + ", which is in module " + module + ", but the launch does not resolve it";
            Phrase advice = Barriers.adviceOnUnresolved(program.moduleOf(from), module);
            return new Fault(
                    Rule.MISSING_DEPENDENCY,
                    JvmError.NO_CLASS_DEF_FOUND,
                    site,
                    Location.ofClass(name, null),
                    message,
                    null,
                    null,
                    advice);
        }
        Definition below = program.definitionOf(className);
        String where = holder == null
                ? ", whose package is not on the class path"
                : ", which is missing from its package in " + holder;
        return new Fault(
                holder == null ? Rule.MISSING_DEPENDENCY : Rule.MISSING_CLASS,
                JvmError.NO_CLASS_DEF_FOUND,
                site,
                Location.ofClass(name, null),
                user + " " + name + (below == null ? where : Namesakes.outOfSight(from, below.origin())),
                holder,
                null,
                below == null ? null : Namesakes.adviceOnOutOfSight(from, below.origin()));
    }

    /** Where unrelated libraries share a package, a jar of one says nothing about the other. */
    private Set<Origin> holdersBeside(LinkedClass from, String className) {
        String marker = Libraries.markerInSharedPackage(className);
        return marker != null && program.isAbsent(from, marker)
                ? Set.of()
                : program.holdersOf(from, Names.packageOf(className));
    }

    Fault inaccessible(Rule rule, Site site, String user, LinkedClass type) {
        LinkedClass from = Objects.requireNonNull(site.type());
        Access.Barrier barrier = type.info().isPublic() ? access.barrierBetween(from, type) : null;
        Barriers barriers = new Barriers(program, from, type);
        String message = user + " " + type + (barrier == null ? ", which is not public" : barriers.describe(barrier));
        Fault fault = Fault.of(rule, JvmError.ILLEGAL_ACCESS, site, Locations.of(type), type, message);
        return barrier == null ? Namesakes.explainingPackage(fault, type) : fault.withHint(barriers.adviceOn(barrier));
    }
}
