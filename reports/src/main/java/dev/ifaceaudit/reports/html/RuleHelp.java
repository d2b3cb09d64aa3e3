package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.reports.rules.RuleGuide;
import java.util.List;

/** The guides of the rules that a report names, so that the page needs no link to a manual. */
final class RuleHelp {
    private static final String CODE_INDENT = "    ";

    private RuleHelp() {}

    static String anchorOf(String rule) {
        return "rule-" + rule;
    }

    static void write(List<Group> groups, Markup html) {
        List<Rule> rules = groups.stream()
                .flatMap(group -> Rule.byId(group.rule()).stream())
                .distinct()
                .toList();
        if (rules.isEmpty()) {
            return;
        }
        html.open("section.guides").add("h2", "Rules in this report").open("div.card");
        for (Rule rule : rules) {
            html.open("details")
                    .open("summary")
                    .add("code.rule", rule.id())
                    .text(" " + rule.summary())
                    .close();
            // A browser opens the details around the target of a link, but not a target that is one.
            html.open("div", "id", anchorOf(rule.id()));
            for (String block : RuleGuide.of(rule).markdown().split("\n\n", -1)) {
                writeBlock(block, html);
            }
            html.close().end();
        }
        html.close().end();
    }

    private static void writeBlock(String block, Markup html) {
        if (block.startsWith(CODE_INDENT)) {
            html.open("pre", "tabindex", "0");
            block.stripIndent().lines().forEach(line -> html.text(line).newline());
        } else {
            html.open("p");
            writeParagraph(block.replace('\n', ' '), html);
        }
        html.end();
    }

    /** A guide's paragraph may have a bold lead, and code between backticks. */
    private static void writeParagraph(String paragraph, Markup html) {
        int leadEnd = paragraph.startsWith("**") ? paragraph.indexOf("**", 2) : -1;
        if (leadEnd > 0) {
            html.add("strong", paragraph.substring(2, leadEnd));
        }
        boolean isCode = false;
        for (String piece : paragraph.substring(leadEnd > 0 ? leadEnd + 2 : 0).split("`", -1)) {
            if (isCode) {
                html.add("code", piece);
            } else {
                html.text(piece);
            }
            isCode = !isCode;
        }
    }
}
