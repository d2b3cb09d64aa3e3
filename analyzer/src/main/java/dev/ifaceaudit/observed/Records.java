package dev.ifaceaudit.observed;

import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * The records of a folder, sorted out.
 *
 * @param jvms how many of them ran this program
 * @param lines what those recorded
 * @param gaps what keeps the records from a verdict
 */
record Records(int jvms, List<RecordFile.Line> lines, List<Observed.Gap> gaps) {

    static Records read(Recording recording, Plan plan, Program program, List<ValueClause> clauses) {
        Recording.Command command = recording.command();
        List<Definition> own = Plan.ownClasses(program);
        String current = PlanIds.of(clauses, own);
        boolean sameClauses = plan.clausesId().equals(PlanIds.of(clauses, List.of()));
        // A build compiles what was edited before it tests, and then its records are of the classes as they are now.
        boolean rebuilt = command != null && sameClauses && !plan.id().equals(current);
        List<RecordFile> files = filesIn(recording.folder().resolve(Plan.RECORDS)).stream()
                .map(file -> RecordFile.read(file, rebuilt ? plan.id() : current, clauses.size()))
                .toList();
        String expected = rebuilt && wasBuiltBefore(own, files) ? plan.id() : current;

        List<Observed.Gap> gaps = new ArrayList<>();
        if (command != null && command.status() != 0) {
            gaps.add(new Observed.Gap(
                    Observed.Kind.COMMAND_FAILED, command.name(), "it exited with " + command.status()));
        }
        String foreign = command == null
                ? "it is from other classes or clauses; prepare the folder again, and run the program again"
                : "the command changed the " + (sameClauses ? "classes" : "clauses") + "; run it again";
        List<RecordFile> usable = new ArrayList<>();
        for (RecordFile file : files) {
            boolean fits = expected.equals(file.plan());
            String problem = fits || file.plan() == null ? file.damage() : foreign;
            if (problem != null) {
                gaps.add(new Observed.Gap(
                        Observed.Kind.BAD_RECORD,
                        Plan.RECORDS + "/" + file.file().getFileName(),
                        problem));
            }
            if (fits && file.sawOwnCode()) {
                usable.add(file);
            }
        }
        if (usable.isEmpty() && gaps.stream().noneMatch(gap -> gap.kind() == Observed.Kind.BAD_RECORD)) {
            gaps.add(new Observed.Gap(
                    Observed.Kind.NO_RECORD,
                    Plan.RECORDS,
                    files.isEmpty()
                            ? "none started with the agent turned on"
                            : "those that had the agent loaded no class of own code"));
        }
        return new Records(
                usable.size(),
                usable.stream().flatMap(file -> file.lines().stream()).toList(),
                gaps);
    }

    Stream<RecordFile.Line> of(String kind) {
        return lines.stream().filter(line -> line.is(kind));
    }

    private static List<Path> filesIn(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".log"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder, FileProblems.describe(e), e);
        }
    }

    /** Whether own code was last written before the last JVM that ran it was done. */
    private static boolean wasBuiltBefore(List<Definition> own, List<RecordFile> files) {
        OptionalLong lastRecord = files.stream()
                .filter(RecordFile::sawOwnCode)
                .mapToLong(file -> file.file().toFile().lastModified())
                .max();
        return lastRecord.isEmpty()
                || own.stream().allMatch(definition -> writtenAt(definition) <= lastRecord.getAsLong());
    }

    private static long writtenAt(Definition definition) {
        Path origin = definition.origin().artifact().file();
        if (origin == null) {
            return Long.MAX_VALUE;
        }
        File file = new File(origin.toFile(), definition.name() + ".class");
        return (file.isFile() ? file : origin.toFile()).lastModified();
    }
}
