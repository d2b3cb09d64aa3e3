package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.resolver.MavenOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that Maven's resolver takes, as on {@code mvn}. */
final class ResolverOptions {
    private static final String OFFLINE = "--offline";
    private static final String SETTINGS = "--settings";
    private static final String PROFILES = "--activate-profiles";
    private static final String DEFINE = "--define";

    private ResolverOptions() {}

    static void addTo(CommandSpec command) {
        command.addOption(Options.flag("Resolve from the local Maven repository alone.", OFFLINE));
        command.addOption(Options.single("FILE", "Maven's settings; by default ~/.m2/settings.xml.", SETTINGS));
        command.addOption(Options.repeatable("IDS", "As on mvn: a project's profiles. Repeatable.", "-P", PROFILES));
        command.addOption(Options.repeatable("NAME=VALUE", "As on mvn: a property. Repeatable.", "-D", DEFINE));
    }

    static MavenOptions of(ParseResult arguments) {
        return new MavenOptions(
                settingsFile(arguments),
                null,
                arguments.matchedOptionValue(OFFLINE, false),
                arguments.matchedOptionValue(PROFILES, List.of()),
                arguments.matchedOptionValue(DEFINE, List.of()));
    }

    static @Nullable Path settingsFile(ParseResult arguments) {
        return Values.path(arguments, SETTINGS);
    }

    /** For a run without a POM, in which they would have no effect. */
    static void refuseThoseOfProjects(ParseResult arguments) {
        for (String option : List.of(PROFILES, DEFINE)) {
            if (arguments.hasMatchedOption(option)) {
                throw new UsageException(option + " applies to a Maven project, and no input is a POM");
            }
        }
    }
}
