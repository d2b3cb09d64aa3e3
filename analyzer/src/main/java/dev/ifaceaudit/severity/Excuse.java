package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.rules.linkage.Fault;
import java.util.function.BiPredicate;

/**
 * A reason to expect that the program does not meet a fault.
 *
 * @param id a promise to users: it is never renamed or reused
 * @param reason for a person; {@code ERROR} stands for the name of the fault's error
 * @param severity what it lowers a fault to
 */
public record Excuse(String id, String reason, Severity severity, BiPredicate<Evidence, Fault> applies) {

    public String reasonFor(Fault fault) {
        return reason.replace("ERROR", fault.error().simpleName());
    }
}
