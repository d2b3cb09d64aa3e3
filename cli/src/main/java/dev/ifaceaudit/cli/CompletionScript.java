package dev.ifaceaudit.cli;

import dev.ifaceaudit.reports.wording.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Fills the completion script's table from the commands as picocli knows them. The script that picocli itself writes
 * completes no {@code --format=json} and no file for an argument of text, and changes how zsh treats every alias.
 */
final class CompletionScript {
    private final List<String> rows = new ArrayList<>();

    private CompletionScript() {}

    static String of(CommandSpec top) {
        CompletionScript script = new CompletionScript();
        Set<String> commands = top.subcommands().keySet();
        script.addRow("", "options", top.optionsMap().keySet());
        script.addRow("", "arguments", commands);
        script.addRow("help", "arguments", commands);
        for (CommandLine command : top.subcommands().values()) {
            script.addRows(command.getCommandSpec());
        }
        return Resources.read(CompletionScript.class, "completion.sh")
                .replace("@TABLE@", String.join("\n", script.rows));
    }

    private void addRows(CommandSpec command) {
        addRow(command.name(), "options", command.optionsMap().keySet());
        for (PositionalParamSpec argument : command.positionalParameters()) {
            if (argument.completionCandidates() != null) {
                addRow(command.name(), "arguments", argument.completionCandidates());
            }
        }
        for (OptionSpec option : command.options()) {
            if (option.arity().max() > 0) {
                for (String name : option.names()) {
                    addRow(command.name(), name, option.completionCandidates());
                }
            }
        }
    }

    private void addRow(String command, String key, @Nullable Iterable<String> words) {
        String action = words == null ? "" : " echo '" + String.join(" ", words) + "'";
        rows.add("    '" + command + " " + key + "')" + action + " ;;");
    }
}
