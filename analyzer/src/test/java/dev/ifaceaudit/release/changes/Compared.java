package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.Audit;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;

/** Compares two releases, each given as an audit's inputs and libraries. */
final class Compared {
    private Compared() {}

    static ApiChanges of(Classes before, Classes after) {
        return of(Audit.of(before), Audit.of(after), ApiBounds.NONE);
    }

    static ApiChanges of(Audit before, Audit after, ApiBounds exclusions) {
        return before.onDisk(oldRequest -> after.onDisk(newRequest -> {
            try (Workspace old = Workspace.open(oldRequest, notice -> {});
                    Workspace now = Workspace.open(newRequest, notice -> {})) {
                return ApiComparison.compare(
                        old.semantics().generics(), now.semantics().generics(), exclusions, now.workers());
            }
        }));
    }

    static ApiBounds excluding(List<String> packages, List<String> annotations) {
        return new ApiBounds(entries(packages), entries(annotations));
    }

    private static List<Setting> entries(List<String> texts) {
        return texts.stream().map(text -> new Setting(text, "test.yml", 1)).toList();
    }

    /** Each change as {@code SEVERITY: MESSAGE}. */
    static List<String> lines(ApiChanges changes) {
        return changes.changes().stream()
                .map(change -> change.severity().id() + ": " + change.message())
                .toList();
    }
}
