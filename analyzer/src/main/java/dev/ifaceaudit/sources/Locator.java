package dev.ifaceaudit.sources;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Item;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.wording.Phrase;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the findings and changes of a report on the files and lines of a repository. Fingerprints stay as they are. */
public final class Locator {
    private final ScanReport scan;
    private final Repository repository;
    private final Provenances provenances;
    private final Sources sources;
    private final StandIns standIns;
    private final @Nullable Path configuration;

    private Locator(Report report, RunFiles run, Consumer<Phrase> notices) {
        scan = report.scan();
        repository = new Repository(run, notices);
        provenances = new Provenances(repository, run, scan.ownCode());
        sources = new Sources(repository, provenances);
        standIns = new StandIns(repository, run.inputs(), Disk.real(run.workingFolder()));
        configuration = repository.admit(run.configuration());
    }

    /** Fixed findings and notes on libraries are left as they are, so a healthy scan looks at no file. */
    public static Report locate(Report report, RunFiles run, Consumer<Phrase> notices) {
        if (report.items().stream().allMatch(Locator::needsNoPlace)) {
            return report;
        }
        return report.withLocations(new Locator(report, run, notices)::locate);
    }

    /** What reports call files of the repository. */
    public static Map<Path, String> pathsOf(List<Path> files, RunFiles run) {
        Repository repository = new Repository(run, notice -> {});
        return files.stream()
                .distinct()
                .collect(Collectors.toMap(file -> file, file -> repository.pathOf(Disk.real(file))));
    }

    private static boolean needsNoPlace(Item item) {
        return item.isGone() || (item.minor() && !item.isChange());
    }

    private Finding locate(Finding finding) {
        Location subject = finding.subject();
        if (finding.isGone()
                || (scan.isLibraryNote(finding) && Rule.byId(finding.rule()).isPresent())) {
            return finding;
        }
        Provenance from = provenances.of(subject.artifact());
        Location located = inRepository(subject, finding.target());
        Location target = target(finding, from);
        Place decides = decidingLine(finding);
        if (located.path() == null) {
            located = located.withStandIn(decides == null ? standIns.of(finding, from) : decides);
        } else if (decides != null && target != null && target.path() == null) {
            target = target.withStandIn(decides);
        }
        Cause cause = finding.explanation().cause();
        Cause placed = cause == null ? null : cause.at(decides == null ? declarationOf(cause, finding, from) : decides);
        return finding.with(
                finding.problem().at(located, target).with(finding.explanation().withCause(placed)));
    }

    private @Nullable Place decidingLine(Finding finding) {
        Cause cause = finding.explanation().cause();
        Place place = cause == null ? null : cause.place();
        // A stored report was located when it was made.
        return place == null || !new File(place.path()).isAbsolute()
                ? place
                : new Place(repository.pathOf(Disk.real(Path.of(place.path()))), place.line());
    }

    /** Where no build was read, a build file may still name the jar. */
    private @Nullable Place declarationOf(Cause cause, Finding finding, Provenance from) {
        return finding.problem()
                .artifacts()
                .filter(jar -> cause.artifact()
                        .equals(
                                jar.coordinates() == null
                                        ? jar.label()
                                        : jar.coordinates().toString()))
                .flatMap(jar -> standIns.declarationOf(jar, from).stream())
                .findFirst()
                .orElse(null);
    }

    private Location inRepository(Location subject, @Nullable Location target) {
        if (subject.path() != null) {
            // A stored report was located when it was made, perhaps in another checkout.
            boolean exists = Disk.file(repository.root(), subject.path()) != null;
            return exists ? subject : sources.locate(subject.at(null, subject.line()), target);
        }
        if (subject.className() == null && subject.source() != null && configuration != null) {
            return subject.at(repository.pathOf(configuration), subject.line());
        }
        return sources.locate(subject, target);
    }

    /** Its declaration if that is in the repository, else the line that brings in the other jar. */
    private @Nullable Location target(Finding finding, Provenance from) {
        Location target = finding.target();
        if (target == null) {
            return null;
        }
        Location located = sources.locate(target.asDeclaration(), null);
        Artifact jar = finding.explanation().conflictsWith();
        jar = jar == null ? target.artifact() : jar;
        if (located.path() != null || jar == null) {
            return located;
        }
        return target.withStandIn(standIns.declarationOf(jar, from).orElse(null));
    }
}
