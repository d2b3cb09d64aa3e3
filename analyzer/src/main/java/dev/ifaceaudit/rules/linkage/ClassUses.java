package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Access;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.wording.Option;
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
        Set<Origin> holders = holdersBeside(className);
        Origin own = Objects.requireNonNull(site.type()).origin();
        Origin holder =
                holders.stream().filter(origin -> origin != own).findFirst().orElse(holders.isEmpty() ? null : own);
        String name = Names.binary(className);
        return new Fault(
                holder == null ? Rule.MISSING_DEPENDENCY : Rule.MISSING_CLASS,
                JvmError.NO_CLASS_DEF_FOUND,
                site,
                Location.ofClass(name, null),
                user + " " + name
                        + (holder == null
                                ? ", whose package is not on the class path"
                                : ", which is missing from its package in " + holder),
                holder,
                null,
                null);
    }

    /** Where unrelated libraries share a package, a jar of one says nothing about the other. */
    private Set<Origin> holdersBeside(String className) {
        String marker = Libraries.markerInSharedPackage(className);
        return marker != null && program.isAbsent(marker) ? Set.of() : program.holdersOf(Names.packageOf(className));
    }

    Fault inaccessible(Rule rule, Site site, String user, LinkedClass type) {
        String closed = access.encapsulation(Objects.requireNonNull(site.type()), type);
        String message =
                user + " " + type + (closed == null ? ", which is not public" : ", which the JDK does not export");
        Fault fault = Fault.of(rule, JvmError.ILLEGAL_ACCESS, site, Locations.of(type), type, message);
        return closed == null
                ? fault
                : fault.withHint(Phrase.of(
                        "Move to a version that keeps to the JDK's public API, or give both java and this scan" + " ",
                        Option.ADD_EXPORTS,
                        " " + closed + "=ALL-UNNAMED."));
    }
}
