package dev.ifaceaudit.scan;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.bytecode.ClassEntry;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.observed.Observations;
import dev.ifaceaudit.rules.declared.DeclaredRules;
import dev.ifaceaudit.rules.declared.SharedDeclarations;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The audit of a build: each module on its own class path, in one report. */
public final class ProjectScan {
    private final Project project;
    private final Configuration configuration;
    private final ModulePrograms programs;
    private final Consumer<String> notices;
    private final ModuleProblems problems;
    private final Map<Location, String> enclosing = new HashMap<>();
    private final Set<ClassEntry> ownClasses = new HashSet<>();
    private final Set<ClassEntry> libraryClasses = new HashSet<>();
    private final Set<ClassEntry> partlyChecked = new HashSet<>();
    private final Set<String> ownPackages = new HashSet<>();
    private int uncheckedReferences;

    private ProjectScan(Project project, ScanRequest common, JarStore store, Consumer<String> notices) {
        this.project = project;
        this.notices = notices;
        configuration = common.configuration();
        programs = new ModulePrograms(store, project, common, notices);
        problems = new ModuleProblems(project.moduleNames());
    }

    /**
     * Scans from a store that several scans may share, with the notices and exceptions of {@link Workspace#open}.
     *
     * @param common what all modules share: the JDK, the configuration and so on. Its inputs and its class path, if it
     *     has any, are added to each module's
     * @param progress hears of each module as its turn comes
     */
    public static ScanReport run(
            JarStore store,
            Project project,
            ScanRequest common,
            Consumer<String> notices,
            Consumer<ProjectModule> progress) {
        return new ProjectScan(project, common, store, notices).run(progress, Observations.NONE);
    }

    /** Scans, and adds what the agent found. {@code observer} is given all modules as one program. */
    public static ScanReport run(
            Project project,
            ScanRequest common,
            Consumer<String> notices,
            Consumer<ProjectModule> progress,
            Function<Workspace, Observations> observer) {
        try (JarStore store = common.openStore()) {
            ProjectScan scan = new ProjectScan(project, common, store, notices);
            return scan.run(progress, scan.observe(observer));
        }
    }

    /** Takes a step on all modules as one program. */
    public static <T> T onWhole(
            Project project, ScanRequest common, Consumer<String> notices, Function<Workspace, T> step) {
        try (JarStore store = common.openStore()) {
            return step.apply(whole(project, new ModulePrograms(store, project, common, notices)));
        }
    }

    private static Workspace whole(Project project, ModulePrograms programs) {
        return programs.link(ModulePrograms.join(project.code(), project.libraries()), project.chains(), true)
                .orElseThrow(() -> new UsageException(Phrase.of("", Option.OWN, " matches no class of this module")));
    }

    private Observations observe(Function<Workspace, Observations> observer) {
        Workspace all = whole(project, programs);
        Observations found = observer.apply(all);
        noteEnclosingCode(found.problems(), all.program());
        return found.map(
                problem -> inItsModule(problem.withChainsAmong(all.request().chains())));
    }

    private Problem inItsModule(Problem problem) {
        return project.owners().entrySet().stream()
                .filter(owner -> isIn(Artifact.at(owner.getKey(), null).file(), problem))
                .map(owner -> problem.with(problem.explanation().inModules(List.of(owner.getValue()))))
                .findFirst()
                .orElse(problem);
    }

    private ScanReport run(Consumer<ProjectModule> progress, Observations observations) {
        // First, so that a mistake in the configuration ends the run early.
        List<Problem> declared = checkDeclarations();
        for (ProjectModule module : project.usersFirst()) {
            progress.accept(module);
            programs.link(module).ifPresent(workspace -> check(module, workspace));
        }
        ConfiguredFindings kept = ConfiguredFindings.of(
                ModulePrograms.join(problems.list(), declared),
                observations,
                configuration,
                subject -> enclosing.getOrDefault(subject, ""));
        Coverage coverage = new Coverage(
                ownClasses.size(),
                libraryClasses.size(),
                partlyChecked.size(),
                uncheckedReferences,
                programs.skipped(),
                observations.observed());
        return new ScanReport(programs.jdk(), programs.ownCode(ownPackages), coverage, kept.findings(), kept.ignored());
    }

    private void check(ProjectModule module, Workspace workspace) {
        Scan.Outcome outcome = Scan.check(workspace, List.of());
        Program program = workspace.program();
        problems.add(
                module.name(),
                outcome.problems().stream()
                        .map(problem -> weigh(problem, module))
                        .toList());
        noteEnclosingCode(outcome.problems(), program);
        for (Definition definition : program.definitions()) {
            if (definition.own()) {
                ownClasses.add(definition.file());
                ownPackages.add(Scan.packageOf(definition));
            } else {
                libraryClasses.add(definition.file());
            }
        }
        Scan.partlyChecked(program)
                .forEach(type -> partlyChecked.add(type.definition().file()));
        uncheckedReferences += outcome.uncheckedReferences();
    }

    /**
     * A module does not hand its optional and provided dependencies on. So its user may well lack a package of theirs,
     * which the module's own turn judges.
     */
    private Problem weigh(Problem problem, ProjectModule user) {
        boolean mayBeOptional = problem.is(Rule.MISSING_DEPENDENCY)
                && problem.severity() == Severity.ERROR
                && !problem.explanation().certain()
                && project.owners().entrySet().stream()
                        .anyMatch(owner -> !owner.getValue().equals(user.name())
                                && isIn(Artifact.at(owner.getKey(), null).file(), problem));
        return mayBeOptional ? problem.with(Severity.WARNING) : problem;
    }

    /**
     * A contract may name a type that only some modules see, so declarations are checked on all modules together. A
     * module whose class another one hides there is checked once more, in front.
     */
    private List<Problem> checkDeclarations() {
        if ((configuration.contracts().isEmpty() && configuration.boundaries().isEmpty())
                || !programs.hasOwnClasses()) {
            return List.of();
        }
        List<Path> whole = ModulePrograms.join(project.code(), project.libraries());
        Workspace all = whole(project, programs);
        SharedDeclarations.notice(all.semantics().generics(), configuration).ifPresent(notices);
        List<Problem> found = checkDeclarations(all);
        Set<@Nullable Path> hidden = all.program().maskedCopies().stream()
                .map(copy -> copy.origin().artifact().file())
                .collect(Collectors.toSet());
        for (Path entry : project.code()) {
            Path file = Artifact.at(entry, null).file();
            if (hidden.contains(file)) {
                List<Problem> again = checkDeclarations(
                        programs.link(ModulePrograms.join(List.of(entry), whole), project.chains(), true)
                                .orElseThrow());
                found.removeIf(problem ->
                        isIn(file, problem) || (problem.is(Rule.UNUSED_CONTRACT) && !again.contains(problem)));
                again.stream().filter(problem -> isIn(file, problem)).forEach(found::add);
            }
        }
        found.replaceAll(this::inItsModule);
        return found;
    }

    private List<Problem> checkDeclarations(Workspace workspace) {
        List<Problem> found = new ArrayList<>(DeclaredRules.check(workspace.semantics(), configuration));
        found.replaceAll(problem -> problem.withChainsAmong(workspace.request().chains()));
        noteEnclosingCode(found, workspace.program());
        return found;
    }

    /** Fingerprints are given at the end, and keeping every program until then would fill the heap. */
    private void noteEnclosingCode(List<Problem> found, Program program) {
        EnclosingCode code = new EnclosingCode(program);
        found.forEach(problem -> enclosing.computeIfAbsent(problem.subject(), code::of));
    }

    private static boolean isIn(@Nullable Path file, Problem problem) {
        Artifact artifact = problem.subject().artifact();
        return artifact != null && Objects.equals(artifact.file(), file);
    }
}
