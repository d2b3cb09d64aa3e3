package dev.ifaceaudit.release.impact;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.modules.NamedModule;
import java.util.List;
import java.util.Optional;

/** Finds the change to a module's descriptor that explains a modular consumer's new fault. */
record ModuleCauses(Program before, List<Change> changes) {
    Optional<Change> of(Finding fault) {
        Location target = fault.target();
        String name = target == null ? null : target.className();
        if (target == null || name == null || !before.modules().hasModules()) {
            return Optional.empty();
        }
        if (fault.is(Rule.MISSING_MODULE)) {
            return changes.stream()
                    .filter(change -> change.kind() == ChangeKind.MODULE_RENAMED
                            && name.equals(change.subject().className()))
                    .findFirst();
        }
        boolean unread = fault.is(Rule.UNRESOLVED_MODULE)
                || fault.is(Rule.UNREADABLE_SERVICE)
                || (target.member() == null
                        && JvmError.ILLEGAL_ACCESS.simpleName().equals(fault.jvmError()));
        LinkedClass type = unread && !fault.explanation().inLibrary() ? before.find(Names.internal(name)) : null;
        NamedModule module = type == null ? null : before.moduleOf(type);
        return changes.stream()
                .filter(change -> module != null
                        && change.kind() == ChangeKind.TRANSITIVE_REQUIRES_REMOVED
                        && change.related() != null
                        && before.modules().implies(change.related(), module))
                .findFirst();
    }
}
