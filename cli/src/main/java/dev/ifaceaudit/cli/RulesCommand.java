package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.reports.rules.RulePages;
import dev.ifaceaudit.text.Spelling;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit rules}. */
final class RulesCommand implements Command {
    @Override
    public String name() {
        return "rules";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "List the rules, or explain one.",
                        "",
                        "Examples:",
                        "  iface-audit rules",
                        "  iface-audit rules unimplemented-method",
                        "")
                .customSynopsis("iface-audit rules [ID]");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("ID")
                .index("0")
                .arity("0..1")
                .type(String.class)
                .completionCandidates(() -> ids().iterator())
                .description("The rule or kind of change to explain, as a report names it.")
                .build());
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        if (arguments.hasMatchedPositional(0)) {
            String id = arguments.matchedPositionalValue(0, "");
            terminal.print(Rule.byId(id)
                    .map(RulePages::explain)
                    .or(() -> ChangeKind.byId(id).map(RulePages::explain))
                    .orElseThrow(() -> unknown(id)));
        } else {
            terminal.print(RulePages.list());
        }
        return ExitCode.CLEAN;
    }

    private static List<String> ids() {
        return Stream.concat(
                        Stream.of(Rule.values()).map(Rule::id),
                        Stream.of(ChangeKind.values()).map(ChangeKind::id))
                .toList();
    }

    private static UsageException unknown(String id) {
        String suggestion = Spelling.suggestion(id, ids());
        return new UsageException(
                "unknown rule '" + id + "'" + (suggestion.isEmpty() ? "; 'iface-audit rules' lists them" : suggestion));
    }
}
