package dev.ifaceaudit.reports.rules;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.reports.wording.Resources;

/**
 * The explanation of a rule. It is written once, as {@code ID.md} beside this class, in Markdown that also reads as
 * plain text: paragraphs with a bold lead, and indented code.
 */
public record RuleGuide(String markdown) {

    public static RuleGuide of(Rule rule) {
        return new RuleGuide(Resources.read(RuleGuide.class, rule.id() + ".md").strip());
    }

    /** The first paragraph, which says what the rule finds, as one line. */
    public String description() {
        String text = plainText();
        return text.substring(0, text.indexOf("\n\n")).replace('\n', ' ');
    }

    public String plainText() {
        return markdown.replace(".**", ":").replace("**", "").replace("`", "");
    }
}
