package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Finding;
import java.util.List;
import java.util.Optional;

/** Says in which modules of a project some findings occur. */
public final class ModuleWords {
    private static final int MAX_NAMED = 8;

    private ModuleWords() {}

    /** Such as "module app" or "modules core, app"; empty outside a project. */
    public static Optional<String> of(List<Finding> findings) {
        List<String> names = findings.stream()
                .flatMap(finding -> finding.explanation().modules().stream())
                .distinct()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of((names.size() == 1 ? "module " : "modules ") + Counts.firstOf(names, MAX_NAMED));
    }
}
