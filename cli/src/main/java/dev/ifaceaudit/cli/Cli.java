package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.reports.wording.Tool;
import dev.ifaceaudit.text.Spelling;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line and runs the command that it names. */
final class Cli {
    private static final int HELP_WIDTH = 100;
    private static final int OPTION_WIDTH = 26;

    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final Terminal terminal;

    Cli(Terminal terminal) {
        this(
                terminal,
                List.of(
                        new ScanCommand(),
                        new FixCommand(),
                        new RunCommand(),
                        new AgentCommand(),
                        new DiffCommand(),
                        new ShowCommand(),
                        new CompareCommand(),
                        new RulesCommand(),
                        new CompletionCommand()));
    }

    Cli(Terminal terminal, List<Command> commands) {
        this.terminal = terminal;
        for (Command command : commands) {
            this.commands.put(command.name(), command);
        }
    }

    /** Never throws: left to picocli or the JVM, a crash would exit 1, which means findings. */
    ExitCode run(String... arguments) {
        try {
            // Elsewhere "--" only ends the options, and picocli would take the words after it for inputs.
            List<String> words = List.of(arguments);
            int end = words.contains("--") && commands.get(arguments[0]) instanceof RunCommand
                    ? words.indexOf("--")
                    : words.size();
            return dispatch(
                    parse(Arrays.copyOf(arguments, end)),
                    words.stream().skip(end + 1L).toList());
        } catch (RuntimeException | Error failure) {
            terminal.progress().end();
            return FailedRun.report(failure, terminal);
        }
    }

    private ExitCode dispatch(ParseResult top, List<String> userCommand) {
        ParseResult chosen = top.hasSubcommand() ? top.subcommand() : top;
        Command command = commands.get(chosen.commandSpec().name());
        if (top.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(help(chosen));
        } else if (top.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
            terminal.print(Tool.NAME + " " + Tool.version() + "\n");
        } else if (command == null) {
            terminal.printError(help(top));
            return ExitCode.USAGE;
        } else if (command instanceof RunCommand run) {
            return run.run(chosen, userCommand, terminal);
        } else {
            return command.run(chosen, terminal);
        }
        return ExitCode.CLEAN;
    }

    private ParseResult parse(String[] arguments) {
        String[] words = arguments.clone();
        if (words.length > 0 && words[0].equals("help")) {
            words[0] = "--help";
        }
        try {
            // A file may well be named "@x.jar"; --classpath-file serves long class paths.
            return new CommandLine(topCommand(words)).setExpandAtFiles(false).parseArgs(words);
        } catch (UnmatchedArgumentException e) {
            throw new UsageException(unmatched(e));
        } catch (ParameterException e) {
            throw new UsageException(e.getMessage() + seeHelp(e));
        }
    }

    /** Describing a command takes time, so a call that names one gets only that. */
    private CommandSpec topCommand(String[] words) {
        CommandSpec top = CommandSpec.create().name(Tool.NAME);
        top.usageMessage()
                .header(
                        "Finds the AbstractMethodError or NoSuchMethodError in your jars before the JVM does.",
                        "",
                        "Examples:",
                        "  iface-audit scan                          audit the Maven project in this folder",
                        "  iface-audit fix                           find the edit of its POM that mends the errors",
                        "  iface-audit run -- mvn test               check contracts on values while the tests run",
                        "  iface-audit scan app.jar                  audit a jar, a war or a Spring Boot jar",
                        "  iface-audit scan app.jar -cp 'lib/*'      with its libraries",
                        "  iface-audit scan app.jar -f json -o audit.json",
                        "  iface-audit diff lib-1.jar lib-2.jar      what a release breaks, and for whom",
                        "  iface-audit show com.acme.Store app.jar   who implements a type, and how",
                        "  iface-audit rules missing-method          explain a rule",
                        "")
                .customSynopsis("iface-audit COMMAND [options]")
                .commandListHeading("%nCommands:%n")
                .footer("", "'iface-audit COMMAND --help' lists a command's options.");
        addStandardOptions(top);
        Command named = words.length == 0 ? null : commands.get(words[0]);
        boolean needsAll = named == null || named instanceof CompletionCommand;
        for (Command command : needsAll ? commands.values() : List.of(named)) {
            CommandSpec spec = CommandSpec.create().name(command.name());
            command.describe(spec);
            addStandardOptions(spec);
            top.addSubcommand(command.name(), spec);
        }
        return top;
    }

    private static void addStandardOptions(CommandSpec spec) {
        // Or picocli would read "${...}" in an argument as a variable.
        spec.interpolateVariables(false);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage().sortOptions(false).width(HELP_WIDTH).longOptionsMaxWidth(OPTION_WIDTH);
    }

    private static String help(ParseResult command) {
        return command.commandSpec().commandLine().setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
    }

    private static String unmatched(UnmatchedArgumentException error) {
        if (error.getUnmatched().isEmpty()) {
            return error.getMessage() + seeHelp(error);
        }
        CommandSpec spec = error.getCommandLine().getCommandSpec();
        String word = error.getUnmatched().get(0);
        boolean option = word.startsWith("-");
        String problem = option ? "unknown option" : spec.parent() == null ? "unknown command" : "unexpected argument";
        String suggestion = option
                ? Spelling.suggestion(word.split("=", -1)[0], spec.optionsMap().keySet())
                : Spelling.suggestion(word, spec.subcommands().keySet());
        return problem + " '" + word + "'" + (suggestion.isEmpty() ? seeHelp(error) : suggestion);
    }

    private static String seeHelp(ParameterException error) {
        return "; see '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }
}
