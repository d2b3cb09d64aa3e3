package dev.ifaceaudit.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.judge.ModuleJudge;
import dev.ifaceaudit.testdata.judge.Outcome;
import dev.ifaceaudit.testdata.worlds.ModuleWorld;
import dev.ifaceaudit.testdata.worlds.ModuleWorlds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The module path against a JVM. {@code -Djudge.launches} says how many worlds {@code java} itself starts too. */
class ModuleAgreementTest {
    private static final int WORLDS = Integer.getInteger("judge.worlds", 400);
    private static final int LAUNCHES = Integer.getInteger("judge.launches", 15);
    private static final long FIRST_SEED = Long.getLong("judge.seed", 0);
    private static final int BATCH = 500;
    private static final int SHOWN = 8;
    private static final Set<String> OF_LAUNCH =
            Set.of("FindException", "ResolutionException", "LayerInstantiationException");

    private final List<String> misses = new ArrayList<>();
    private final List<String> falseAlarms = new ArrayList<>();
    private final List<String> misnamed = new ArrayList<>();
    private final Map<String, Integer> caught = new TreeMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();

    @TempDir
    Path dir;

    @Test
    void theScanAgreesWithLayers() throws IOException {
        for (long first = FIRST_SEED; first < FIRST_SEED + WORLDS; first += BATCH) {
            List<ModuleWorld> worlds = generate(first, Math.min(FIRST_SEED + WORLDS, first + BATCH));
            List<List<Outcome>> outcomes = inLayers(worlds);
            try (JarStore store = new JarStore(null, 1)) {
                for (int i = 0; i < worlds.size(); i++) {
                    compare(worlds.get(i), outcomes.get(i), scan(store, worlds.get(i)));
                }
            }
        }
        System.out.printf(
                "modules: %s, %d misses, %d false alarms, %d misnamed; %s%n",
                counts, misses.size(), falseAlarms.size(), misnamed.size(), caught);
        assertThat(List.of(misses, falseAlarms, misnamed).stream()
                        .flatMap(list -> list.stream().limit(SHOWN)))
                .isEmpty();
        assertThat(caught)
                .containsKeys(
                        "missing-module FindException",
                        "invalid-module FindException",
                        "module-cycle ResolutionException",
                        "module-package-conflict ResolutionException",
                        "module-package-conflict LayerInstantiationException",
                        "unreadable-service ResolutionException",
                        "unresolved-module NoClassDefFoundError",
                        "illegal-access IllegalAccessError",
                        "incompatible-supertype IllegalAccessError",
                        "undeclared-service-use ServiceConfigurationError",
                        "broken-service-provider ServiceConfigurationError");
        assertThat(counts.get("probe passes")).isGreaterThan(WORLDS);
    }

    @Test
    void layersAgreeWithTheLauncher() throws IOException {
        List<ModuleWorld> worlds = generate(FIRST_SEED, FIRST_SEED + LAUNCHES);
        List<List<Outcome>> outcomes = inLayers(worlds);
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < worlds.size(); i++) {
            List<Outcome> real = ModuleJudge.byLauncher(worlds.get(i).trial(), dir);
            if (!errorsOf(real).equals(errorsOf(outcomes.get(i)))) {
                differences.add("world " + worlds.get(i).seed() + ": " + real + ", but as a layer " + outcomes.get(i));
            }
        }
        assertThat(differences).isEmpty();
    }

    private static List<String> errorsOf(List<Outcome> outcomes) {
        return outcomes.stream().map(Outcome::error).toList();
    }

    private List<ModuleWorld> generate(long first, long end) {
        return LongStream.range(first, end)
                .mapToObj(seed -> ModuleWorlds.generate(seed, dir.resolve("w" + seed)))
                .toList();
    }

    private List<List<Outcome>> inLayers(List<ModuleWorld> worlds) throws IOException {
        return ModuleJudge.inLayers(worlds.stream().map(ModuleWorld::trial).toList(), dir);
    }

    private static List<Finding> scan(JarStore store, ModuleWorld world) {
        ScanRequest request = new ScanRequest(world.inputs(), world.classPath(), List.of(), null, List.of(), 1)
                .with(Deployment.PLAIN.withModules(
                        world.modulePath(), world.addModules(), world.trial().grants()));
        return Scan.run(Workspace.open(store, request, notice -> {})).findings().stream()
                .filter(finding -> finding.jvmError() != null && finding.severity() != Severity.NOTE)
                .toList();
    }

    private void compare(ModuleWorld world, List<Outcome> outcomes, List<Finding> findings) {
        List<Finding> ofLaunch = findings.stream()
                .filter(finding -> OF_LAUNCH.contains(finding.jvmError()))
                .toList();
        compare("launch", "world " + world.seed(), outcomes.get(0), ofLaunch);
        for (int i = 1; i < outcomes.size(); i++) {
            String probe = world.trial().probes().get(i - 1);
            List<Finding> met = findings.stream()
                    .filter(finding -> world.suspects()
                            .get(probe)
                            .contains(finding.subject().className()))
                    .toList();
            compare("probe", "world " + world.seed() + ", " + probe, outcomes.get(i), met);
        }
    }

    private void compare(String kind, String place, Outcome outcome, List<Finding> findings) {
        counts.merge(kind + (outcome.failed() ? " fails" : " passes"), 1, Integer::sum);
        String story = place + ": " + outcome + "; the scan: "
                + findings.stream().map(Finding::message).toList();
        List<String> alike = findings.stream()
                .filter(finding -> outcome.error().equals(finding.jvmError()))
                .map(finding -> finding.rule() + " " + finding.jvmError())
                .distinct()
                .toList();
        alike.forEach(name -> caught.merge(name, 1, Integer::sum));
        if (outcome.failed() == findings.isEmpty()) {
            (outcome.failed() ? misses : falseAlarms).add(story);
        } else if (outcome.failed() && alike.isEmpty()) {
            misnamed.add(story);
        }
    }
}
