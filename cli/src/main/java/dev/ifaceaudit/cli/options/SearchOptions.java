package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.repair.Bounds;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options of a search for a repair. */
public final class SearchOptions {
    private static final String APPLY = "--apply";
    private static final String KEEP = "--keep";
    private static final String CANDIDATES = "--max-candidates";
    private static final String SECONDS = "--max-seconds";

    private SearchOptions() {}

    public static void addTo(CommandSpec spec) {
        spec.addOption(Options.flag("Write the first repair into the POMs.", APPLY));
        spec.addOption(
                Options.repeatable("GROUP:ARTIFACT", "Leave this, or GROUP:*, at its version. Repeatable.", KEEP));
        spec.addOption(Options.single(
                "N", "How many edited builds to link; by default " + Bounds.USUAL.candidates() + ".", CANDIDATES));
        spec.addOption(Options.single(
                "N",
                "When to start no further one; by default "
                        + Bounds.USUAL.time().toSeconds() + ".",
                SECONDS));
    }

    public static Bounds bounds(ParseResult arguments) {
        return new Bounds(
                Options.positive(arguments, CANDIDATES, Bounds.USUAL.candidates()),
                Duration.ofSeconds(
                        Options.positive(arguments, SECONDS, Bounds.USUAL.time().toSeconds())),
                arguments.matchedOptionValue(KEEP, List.of()));
    }

    public static boolean applies(ParseResult arguments, BuildInputs inputs) {
        boolean apply = arguments.hasMatchedOption(APPLY);
        if (apply && !inputs.isProject()) {
            throw new UsageException(APPLY + " edits a POM, and the input is none");
        }
        return apply;
    }
}
