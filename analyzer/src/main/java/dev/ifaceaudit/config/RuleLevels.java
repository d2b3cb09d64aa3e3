package dev.ifaceaudit.config;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The severities that the configuration sets, by rule id. */
public record RuleLevels(Map<String, Level> levels) {
    public RuleLevels {
        levels = Map.copyOf(levels);
    }

    public boolean isOff(Rule rule) {
        return levels.get(rule.id()) == Level.OFF;
    }

    /** The findings at their configured severities, without those of rules that are off. */
    public List<Finding> apply(List<Finding> findings) {
        List<Finding> kept = new ArrayList<>(findings.size());
        for (Finding finding : findings) {
            Level level = levels.get(finding.rule());
            Severity wanted = level == null ? finding.severity() : level.severity();
            if (wanted != null) {
                boolean stays = wanted == finding.severity()
                        || (isLoweredLinkage(finding) && wanted.isAtLeast(finding.severity()));
                kept.add(stays ? finding : finding.withSeverity(wanted));
            }
        }
        return kept;
    }

    /** A fault that the program will not meet does not come to matter because its rule does. */
    private static boolean isLoweredLinkage(Finding finding) {
        return finding.jvmError() != null && finding.explanation().lowered() != null;
    }
}
