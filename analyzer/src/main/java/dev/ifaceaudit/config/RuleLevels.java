package dev.ifaceaudit.config;

import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import java.util.ArrayList;
import java.util.HashMap;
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

    RuleLevels without(Rule rule) {
        Map<String, Level> others = new HashMap<>(levels);
        others.put(rule.id(), Level.OFF);
        return new RuleLevels(others);
    }

    RuleLevels byDefault(Rule rule, Level level) {
        Map<String, Level> others = new HashMap<>(levels);
        others.putIfAbsent(rule.id(), level);
        return new RuleLevels(others);
    }

    /** The findings at their configured severities, without those of rules that are off. */
    public List<Problem> apply(List<Problem> problems) {
        List<Problem> kept = new ArrayList<>(problems.size());
        for (Problem problem : problems) {
            Level level = levels.get(problem.rule());
            Severity wanted = level == null ? problem.severity() : level.severity();
            if (wanted != null) {
                boolean stays =
                        wanted == problem.severity() || (isHarmless(problem) && wanted.isAtLeast(problem.severity()));
                kept.add(stays ? problem : problem.with(wanted));
            }
        }
        return kept;
    }

    /** A fault that the program will not meet, or that only a test has, does not come to matter because its rule does. */
    private static boolean isHarmless(Problem problem) {
        return (problem.jvmError() != null || problem.isObserved())
                && problem.explanation().lowered() != null;
    }
}
