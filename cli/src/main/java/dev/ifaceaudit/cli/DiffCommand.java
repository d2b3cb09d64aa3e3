package dev.ifaceaudit.cli;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.cli.options.ClassPathOptions;
import dev.ifaceaudit.cli.options.ExclusionOptions;
import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Inputs.Names;
import dev.ifaceaudit.cli.options.Options;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.Poms;
import dev.ifaceaudit.cli.options.RunOptions;
import dev.ifaceaudit.cli.options.StoredReports;
import dev.ifaceaudit.cli.options.Values;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.release.DiffRequest.Client;
import dev.ifaceaudit.release.DiffRequest.Release;
import dev.ifaceaudit.scan.ScanRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit diff}. */
final class DiffCommand implements Command {
    private static final String OLD_CLASS_PATH = "--old-classpath";
    private static final String NEW_CLASS_PATH = "--new-classpath";
    private static final String USED_BY = "--used-by";

    /** Two reports would take these without effect, and the user would trust a check that was never made. */
    private static final List<String> FOR_RELEASES = List.of(
            USED_BY,
            OLD_CLASS_PATH,
            NEW_CLASS_PATH,
            ExclusionOptions.PACKAGE,
            ExclusionOptions.ANNOTATION,
            "--classpath",
            "--classpath-file",
            "--own",
            "--jdk",
            "--add-exports",
            "--add-opens",
            "--add-modules",
            "--add-reads",
            "--enable-preview",
            "--module-path",
            "--provided",
            "--activate-profiles",
            "--define");

    @Override
    public String name() {
        return "diff";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Compare two releases, or two JSON reports.",
                        "",
                        "Examples:",
                        "  iface-audit diff lib-1.0.jar target/classes -cp 'lib/*'     what does this release break?",
                        "  iface-audit diff lib-1.0.jar lib-2.0.jar --used-by app.jar  which breaks does my code meet?",
                        "  iface-audit diff com.acme:lib:1.0 com.acme:lib:2.0          two published releases",
                        "  iface-audit diff com.acme:bom:1.0 pom.xml                   a release of several artifacts",
                        "  iface-audit diff main.json branch.json                      which findings are new?",
                        "")
                .customSynopsis("iface-audit diff OLD NEW [options]")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(ExitCode.meanings());
        spec.addPositional(
                Options.positional(0, "OLD", "The earlier release, as scan takes it, or the earlier JSON report."));
        spec.addPositional(Options.positional(1, "NEW", "The later one."));
        spec.addOption(Options.repeatable("INPUT", "Only breaks that this consumer meets gate. Repeatable.", USED_BY));
        spec.addOption(Options.repeatable("PATH", "Libraries of OLD alone. Repeatable.", OLD_CLASS_PATH));
        spec.addOption(Options.repeatable("PATH", "Libraries of NEW alone. Repeatable.", NEW_CLASS_PATH));
        ExclusionOptions.addTo(spec);
        InputOptions.addOptionsTo(spec);
        RunOptions.addGateTo(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        FailOn failOn = RunOptions.failOn(arguments);
        String oldName = arguments.matchedPositionalValue(0, "");
        String newName = arguments.matchedPositionalValue(1, "");
        boolean ofReports = areReports(oldName, newName, arguments);
        Pipeline pipeline = RunOptions.pipeline(arguments, new Outputs(arguments, terminal));
        Report report = ofReports
                ? pipeline.diff(Values.path(oldName), Values.path(newName))
                : diffReleases(oldName, newName, arguments, pipeline, terminal);
        return failOn.isMetBy(report) ? ExitCode.FINDINGS : ExitCode.CLEAN;
    }

    private static Report diffReleases(
            String oldName, String newName, ParseResult arguments, Pipeline pipeline, Terminal terminal) {
        List<String> consumers = arguments.matchedOptionValue(USED_BY, List.of());
        List<String> shared = ClassPathOptions.entries(arguments);
        List<String> ofOld = ClassPathOptions.entries(arguments, OLD_CLASS_PATH);
        List<String> ofNew = ClassPathOptions.entries(arguments, NEW_CLASS_PATH);
        // Each side is resolved with the consumers, so that their versions are mediated as after a real upgrade.
        List<Inputs> sides = Inputs.ofEach(
                List.of(
                        new Names(join(consumers, List.of(oldName)), join(ofOld, shared)),
                        new Names(join(consumers, List.of(newName)), join(ofNew, shared))),
                List.of(oldName, newName),
                arguments,
                terminal);
        // So the shared class path, if it has coordinates, may come to other files on each side.
        List<Path> sharedFiles = sides.get(1).classPathOf(shared);
        boolean same = sharedFiles.equals(sides.get(0).classPathOf(shared));
        List<Path> commonFiles = same ? sharedFiles : List.of();
        List<String> mediated = same ? List.of() : shared;
        ScanRequest common = InputOptions.request(
                arguments,
                sides.get(1).codeOf(consumers),
                commonFiles,
                join(shared, join(ofOld, ofNew)),
                sides.get(1).provided(),
                terminal);
        Release before = release(oldName, newName, sides.get(0), ofOld, mediated, commonFiles, consumers);
        Release after = release(newName, oldName, sides.get(1), ofNew, mediated, commonFiles, consumers);
        return pipeline.diff(before, after, common);
    }

    /** What is plainly neither goes the way of the other side, whose reader then says what is wrong with it. */
    private static boolean areReports(String oldName, String newName, ParseResult arguments) {
        boolean oldIsReport = isReport(oldName);
        if (!oldIsReport && !isReport(newName)) {
            return false;
        }
        String report = oldIsReport ? oldName : newName;
        String other = oldIsReport ? newName : oldName;
        if (Coordinates.in(other) != null || Poms.isPom(other) || StoredReports.isRelease(Values.path(other))) {
            throw new UsageException(report + " is a report and " + other + " is a release; give two of a kind, or run"
                    + " 'iface-audit scan " + other + " --baseline " + report + "'");
        }
        for (String option : FOR_RELEASES) {
            if (arguments.hasMatchedOption(option)) {
                throw new UsageException(option + " applies to two releases, but " + report + " is a report");
            }
        }
        return true;
    }

    private static boolean isReport(String name) {
        return Coordinates.in(name) == null && StoredReports.isReport(Values.path(name));
    }

    private static Release release(
            String name,
            String other,
            Inputs inputs,
            List<String> first,
            List<String> last,
            List<Path> common,
            List<String> consumers) {
        Set<Path> classPath = new LinkedHashSet<>(inputs.classPathOf(first));
        classPath.addAll(inputs.librariesOf(name));
        classPath.addAll(inputs.classPathOf(last));
        List<Path> forConsumers = new ArrayList<>(inputs.libraries());
        forConsumers.removeAll(classPath);
        forConsumers.removeAll(common);
        return new Release(
                nameOf(name, other),
                inputs.codeOf(List.of(name)),
                List.copyOf(classPath),
                forConsumers,
                inputs.chains(),
                inputs.membersOf(name),
                inputs.unavailableIn(name),
                clients(consumers, inputs, forConsumers));
    }

    private static List<Client> clients(List<String> consumers, Inputs inputs, List<Path> libraries) {
        List<Path> files = consumers.stream()
                .filter(name -> Coordinates.in(name) == null)
                .map(Values::path)
                .toList();
        return consumers.stream()
                .distinct()
                .map(name -> new Client(
                        Coordinates.in(name) == null ? Release.nameAmong(Values.path(name), files) : name,
                        inputs.codeOf(List.of(name)),
                        inputs.librariesOf(name).stream()
                                .filter(libraries::contains)
                                .toList()))
                .toList();
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static String nameOf(String name, String other) {
        if (Coordinates.in(name) != null) {
            return name;
        }
        Path file = Values.path(name);
        return Release.nameOf(file, Coordinates.in(other) == null ? Values.path(other) : file);
    }
}
