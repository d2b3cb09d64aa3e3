package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Setting;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that add to the configuration's {@code api:}. */
public final class ExclusionOptions {
    public static final String PACKAGE = "--exclude-package";
    public static final String ANNOTATION = "--exclude-annotation";

    private ExclusionOptions() {}

    public static void addTo(CommandSpec command) {
        command.addOption(Options.repeatable("PATTERN", "No API, with the packages below it. Repeatable.", PACKAGE));
        command.addOption(Options.repeatable(
                "NAME", "What bears it is no API: Beta, 'API(status = INTERNAL)'. Repeatable.", ANNOTATION));
    }

    static ApiBounds of(ParseResult arguments) {
        return new ApiBounds(entries(arguments, PACKAGE), entries(arguments, ANNOTATION));
    }

    private static List<Setting> entries(ParseResult arguments, String option) {
        return arguments.matchedOptionValue(option, List.<String>of()).stream()
                .map(text -> Setting.ofOption(text, option))
                .toList();
    }
}
