package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.pipeline.SettingValues;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The shapes that options take. They are built by hand, since reading picocli's annotations slows every start. */
public final class Options {
    private Options() {}

    public static OptionSpec flag(String description, String... names) {
        return OptionSpec.builder(names)
                .type(boolean.class)
                .description(description)
                .build();
    }

    static OptionSpec single(String label, String description, String... names) {
        return OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    /** One of a few words, which the shell can then complete. */
    public static OptionSpec choice(String label, Enum<?>[] choices, String description, String... names) {
        return OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .completionCandidates(SettingValues.namesOf(choices))
                .description(description)
                .build();
    }

    public static PositionalParamSpec positional(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .index(Integer.toString(index))
                .type(String.class)
                .required(true)
                .paramLabel(label)
                .description(description)
                .build();
    }

    public static OptionSpec repeatable(String label, String description, String... names) {
        return OptionSpec.builder(names)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    /** The value of an option that takes a number above zero. */
    static int positive(ParseResult arguments, String option, long usual) {
        return SettingValues.positive(option, arguments.matchedOptionValue(option, Long.toString(usual)));
    }
}
