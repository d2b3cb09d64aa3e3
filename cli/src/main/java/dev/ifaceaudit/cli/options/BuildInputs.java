package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.resolver.MavenOptions;
import dev.ifaceaudit.resolver.ProjectSource;
import dev.ifaceaudit.scan.ScanRequest;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.ParseResult;

/** The arguments of a command that edits a build: one POM or some coordinates, and files that stay as they are. */
public final class BuildInputs {
    private final ParseResult arguments;
    private final List<String> code;
    private final List<String> classPath;
    private final List<String> poms;

    public BuildInputs(ParseResult arguments) {
        this.arguments = arguments;
        code = Poms.orUsual(arguments.matchedPositionalValue(0, List.of()));
        classPath = ClassPathOptions.entries(arguments);
        poms = code.stream().filter(Poms::isPom).distinct().toList();
        boolean hasCoordinates = !Inputs.coordinatesIn(code).isEmpty()
                || !Inputs.coordinatesIn(classPath).isEmpty();
        if (poms.size() + (hasCoordinates ? 1 : 0) != 1) {
            code.stream()
                    .filter(BuildInputs::isFile)
                    .filter(name -> !Files.exists(Values.path(name)))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new InputException(name, "no such file");
                    });
            throw new UsageException(
                    "fix takes either one POM or Maven coordinates, since it edits their dependencies; for jars and folders, 'scan' gives advice");
        }
    }

    boolean isProject() {
        return !poms.isEmpty();
    }

    /** What every candidate is scanned with. */
    public ScanRequest request(Terminal terminal) {
        List<String> entries = classPath.stream().filter(BuildInputs::isFile).toList();
        return InputOptions.request(
                arguments,
                code.stream()
                        .filter(name -> isFile(name) && !poms.contains(name))
                        .map(Values::path)
                        .toList(),
                entries.stream()
                        .flatMap(entry -> ClassPathOptions.filesOf(entry).stream())
                        .toList(),
                entries,
                DeploymentOptions.provided(arguments, terminal),
                terminal);
    }

    public ProjectSource open(Terminal terminal) {
        MavenOptions options = ResolverOptions.of(arguments);
        terminal.progress().show("resolving dependencies");
        return isProject()
                ? ProjectSource.of(
                        Values.path(poms.get(0)),
                        options,
                        terminal.environment(),
                        terminal::notice,
                        terminal.progress()::show)
                : ProjectSource.of(
                        Inputs.coordinatesIn(code),
                        Inputs.coordinatesIn(classPath),
                        options,
                        terminal.environment(),
                        terminal::notice,
                        terminal.progress()::show);
    }

    private static boolean isFile(String name) {
        return Coordinates.in(name) == null;
    }
}
