package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.SettingValues;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit completion}. */
final class CompletionCommand implements Command {
    private enum Shell {
        BASH,
        ZSH
    }

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Print a completion script for bash and zsh.",
                        "",
                        "Examples:",
                        "  eval \"$(iface-audit completion)\"",
                        "  iface-audit completion > ~/.local/share/bash-completion/completions/iface-audit",
                        "")
                .customSynopsis("iface-audit completion [SHELL]");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("SHELL")
                .index("0")
                .arity("0..1")
                .type(String.class)
                .completionCandidates(SettingValues.namesOf(Shell.values()))
                .description("bash or zsh. One script serves both.")
                .build());
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        SettingValues.choice(name(), arguments.matchedPositionalValue(0, "bash"), Shell.values());
        terminal.print(CompletionScript.of(arguments.commandSpec().root()));
        return ExitCode.CLEAN;
    }
}
