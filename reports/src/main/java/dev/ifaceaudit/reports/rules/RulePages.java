package dev.ifaceaudit.reports.rules;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Resources;

/** The catalogue of rules, for the terminal and for the manual. */
public final class RulePages {
    private RulePages() {}

    /** A line for each rule. */
    public static String list() {
        int width = 0;
        for (Rule rule : Rule.values()) {
            width = Math.max(width, rule.id().length());
        }
        StringBuilder text = new StringBuilder();
        for (Rule rule : Rule.values()) {
            text.append(padded(rule.id(), width))
                    .append(padded(
                            rule.defaultSeverity().id(), Severity.WARNING.id().length()))
                    .append(rule.summary())
                    .append('\n');
        }
        return text.toString();
    }

    public static String explain(Rule rule) {
        return rule.id() + " (" + rule.defaultSeverity().id() + "): " + rule.summary() + "\n\n"
                + RuleGuide.of(rule).plainText() + "\n";
    }

    public static String explain(ChangeKind kind) {
        return kind.id() + " (a change between releases): " + kind.summary() + "\n\n"
                + Resources.read(RulePages.class, "any-change.txt").replace("KIND", kind.id());
    }

    private static String padded(String cell, int width) {
        return cell + " ".repeat(width - cell.length() + 2);
    }
}
