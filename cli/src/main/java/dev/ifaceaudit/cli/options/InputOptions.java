package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.cache.CacheHome;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.SettingValues;
import dev.ifaceaudit.scan.ScanRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that say what to read: inputs, libraries, the JDK and the configuration. */
public final class InputOptions {
    private static final String COMPLETE = "--complete";
    private static final String NO_CACHE = "--no-cache";
    private static final String CODE = "Your code: a pom.xml, jar, war, ear, Spring Boot jar, jmod, aar, class"
            + " folder, folder of jars, or Maven coordinates (GROUP:ARTIFACT:VERSION).";

    private InputOptions() {}

    /** The inputs are the positional arguments from {@code first} on. After others they are required, or a forgotten argument would go unnoticed. */
    public static void addTo(CommandSpec spec, int first) {
        addTo(spec, first, first > 0, CODE);
    }

    /** For inputs that follow a folder. Without any, they are the working folder's project, as for a scan. */
    public static void addAfterFolderTo(CommandSpec spec) {
        addTo(spec, 1, false, CODE);
    }

    public static void addCompleteTo(CommandSpec spec) {
        spec.addOption(Options.flag(
                "Nothing else will be on the class path, so a package that your code lacks is an error.", COMPLETE));
    }

    /** What a scan reads beside its project, if it has one. */
    public static ScanRequest besideProject(ParseResult arguments, Inputs inputs, Terminal terminal) {
        return request(arguments, inputs.besideProject(), terminal).withComplete(arguments.hasMatchedOption(COMPLETE));
    }

    /** For a command that edits a build. */
    public static void addForBuildTo(CommandSpec spec) {
        addTo(spec, 0, false, "A pom.xml, or Maven coordinates (GROUP:ARTIFACT:VERSION).");
    }

    private static void addTo(CommandSpec spec, int first, boolean required, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(first + "..*")
                .paramLabel("INPUT")
                .arity(required ? "1..*" : "0..*")
                .required(required)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build());
        addOptionsTo(spec);
    }

    /** The options alone, for a command that takes its inputs in another way. */
    public static void addOptionsTo(CommandSpec spec) {
        ClassPathOptions.addTo(spec);
        DeploymentOptions.addTo(spec);
        spec.addOption(Options.repeatable(
                "PATTERN", "Which of the inputs' classes or jars are your own. Repeatable.", "--own"));
        spec.addOption(Options.single("HOME", "The JDK that will run the code; by default this one.", "--jdk"));
        spec.addOption(Options.repeatable("GRANT", "As on java: MODULE/PACKAGE=ALL-UNNAMED.", "--add-exports"));
        spec.addOption(Options.repeatable("GRANT", "As on java: MODULE/PACKAGE=ALL-UNNAMED.", "--add-opens"));
        ResolverOptions.addTo(spec);
        RunOptions.addConfigurationTo(spec);
        spec.addOption(Options.single("N", "How many threads work; by default one for each core.", "--threads"));
        spec.addOption(Options.flag("Neither read nor write the cache of parsed jars.", NO_CACHE));
    }

    /** The class path comes before the dependencies of coordinates, so that it can try out another version of one. */
    public static ScanRequest request(ParseResult arguments, Inputs inputs, Terminal terminal) {
        List<Path> named = inputs.classPath();
        List<Path> libraries = new ArrayList<>(named);
        inputs.libraries().stream().filter(library -> !named.contains(library)).forEach(libraries::add);
        return request(arguments, inputs.code(), libraries, inputs.entries(), inputs.provided(), terminal)
                .withChains(inputs.chains());
    }

    /** {@code entries} are those of all class path options, as they were written. */
    public static ScanRequest request(
            ParseResult arguments,
            List<Path> inputs,
            List<Path> classPath,
            List<String> entries,
            List<Path> provided,
            Terminal terminal) {
        List<String> opened = new ArrayList<>();
        for (String option : List.of("--add-exports", "--add-opens")) {
            opened.addAll(SettingValues.openedPackages(option, arguments.matchedOptionValue(option, List.of())));
        }
        int threads =
                Options.positive(arguments, "--threads", Runtime.getRuntime().availableProcessors());
        Path jdk = Values.path(arguments, "--jdk");
        List<String> own = arguments.matchedOptionValue("--own", List.of());
        return new ScanRequest(inputs, classPath, own, jdk, opened, threads)
                .withCache(arguments.hasMatchedOption(NO_CACHE) ? null : CacheHome.in(terminal.environment()))
                .with(DeploymentOptions.of(arguments, provided))
                .withExpansions(ClassPathOptions.expansionsOf(entries, arguments));
    }
}
