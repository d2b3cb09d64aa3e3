package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One subcommand. */
interface Command {
    String name();

    /** Adds the command's help, parameters and options. The first line of the header is its summary. */
    void describe(CommandSpec spec);

    ExitCode run(ParseResult arguments, Terminal terminal);
}
