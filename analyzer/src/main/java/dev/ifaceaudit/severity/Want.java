package dev.ifaceaudit.severity;

import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.linkage.Fault;

/** A jar, and an absent package that it uses. */
record Want(Origin jar, String packageName) {
    static Want of(Fault fault) {
        return new Want(fault.origin(), Names.packageOf(fault.targetClass()));
    }
}
