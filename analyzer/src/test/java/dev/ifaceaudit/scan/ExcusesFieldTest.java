package dev.ifaceaudit.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.LinkageRules;
import dev.ifaceaudit.severity.Evidence;
import dev.ifaceaudit.severity.Excuse;
import dev.ifaceaudit.severity.SeverityPolicy;
import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Incident;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Stack;
import dev.ifaceaudit.testdata.field.Swap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Links each field case once, and judges its faults again without each excuse. docs/excuses.md quotes what it prints. */
@Tag("field")
@EnabledIfSystemProperty(named = Cases.ALL, matches = "true")
class ExcusesFieldTest {
    private final Map<String, Effect> effects = new LinkedHashMap<>();
    private int scans;

    private static final class Effect {
        long lowered;
        long raised;
        final List<String> red = new ArrayList<>();
    }

    @Test
    void leavingAnExcuseOutOnlyRaisesFindings(@TempDir Path folder) {
        Cases.fetchAll();
        SeverityPolicy.DEFAULT.excuses().forEach(excuse -> effects.put(excuse.id(), new Effect()));
        for (Incident incident : Cases.incidents()) {
            List<Path> program = List.of(incident.compileInto(folder.resolve("incident-" + incident)));
            measure(incident + " (broken)", program, incident.broken(), List.of());
            measure(incident + " (fixed)", program, incident.fixed(), List.of());
        }
        for (Application application : Cases.healthy()) {
            measure(application, true, folder.resolve("healthy-" + application));
        }
        for (Stack stack : Cases.stacks()) {
            measure(stack.application(), stack.hasProgram(), folder.resolve("stack-" + stack));
        }
        for (Swap swap : Cases.swaps()) {
            Path program = folder.resolve("healthy-" + swap.application());
            measure(
                    swap.name(),
                    List.of(program),
                    swap.jars(),
                    swap.application().options());
        }

        System.out.println(scans + " scans");
        effects.forEach((id, effect) -> System.out.printf(
                "%s: lowers %d findings; without it, %d more errors and warnings, and %d scans turn red %s%n",
                id, effect.lowered, effect.raised, effect.red.size(), effect.red));
        assertThat(effects.get("not-reached").red).isNotEmpty();
    }

    private void measure(Application application, boolean hasProgram, Path classes) {
        List<String> options = application.options();
        measure(application + " (roots)", Maven.jars(application.roots()), application.libraries(), options);
        if (hasProgram) {
            measure(application + " (program)", List.of(application.compileInto(classes)), application.jars(), options);
        }
    }

    private void measure(String name, List<Path> inputs, List<String> libraries, List<String> options) {
        // Every option of a case has the form --add-opens=MODULE/PACKAGE=ALL-UNNAMED.
        List<String> opened =
                options.stream().map(option -> option.split("=")[1]).toList();
        ScanRequest request = new ScanRequest(inputs, Maven.jars(libraries), List.of(), null, opened, 2);
        try (Workspace workspace = Workspace.open(request, notice -> {})) {
            Linker linker = workspace.linker();
            List<Fault> faults = new LinkageRules(linker, false).check(workspace.workers());
            Evidence evidence =
                    new Evidence(linker, workspace.workers().onDemand(() -> new Reachability(linker)), faults);
            List<Problem> with =
                    LinkageProblems.of(linker, faults, SeverityPolicy.DEFAULT, evidence, workspace.request());
            for (Excuse excuse : excusesThatDecide(faults, evidence)) {
                List<Problem> without =
                        LinkageProblems.of(linker, faults, policyWithout(excuse), evidence, workspace.request());
                assertThat(count(without, Severity.ERROR))
                        .as("%s without %s", name, excuse.id())
                        .isGreaterThanOrEqualTo(count(with, Severity.ERROR));
                Effect effect = effects.get(excuse.id());
                effect.lowered += with.stream()
                        .filter(finding -> finding.explanation().lowered() != null
                                && excuse.id()
                                        .equals(finding.explanation().lowered().id()))
                        .count();
                effect.raised += count(without, Severity.WARNING) - count(with, Severity.WARNING);
                if (count(with, Severity.ERROR) == 0 && count(without, Severity.ERROR) > 0) {
                    effect.red.add(name);
                }
            }
        }
        scans++;
    }

    /** Leaving out any other changes nothing. */
    private static List<Excuse> excusesThatDecide(List<Fault> faults, Evidence evidence) {
        return faults.stream()
                .map(fault -> SeverityPolicy.DEFAULT.excuseFor(fault, evidence))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static SeverityPolicy policyWithout(Excuse excuse) {
        List<Excuse> others = new ArrayList<>(SeverityPolicy.DEFAULT.excuses());
        others.remove(excuse);
        return new SeverityPolicy(others);
    }

    private static long count(List<Problem> findings, Severity least) {
        return findings.stream()
                .filter(finding -> finding.severity().isAtLeast(least))
                .count();
    }
}
