package dev.ifaceaudit.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.testdata.judge.Judge;
import dev.ifaceaudit.testdata.judge.Outcome;
import dev.ifaceaudit.testdata.worlds.CallSites;
import dev.ifaceaudit.testdata.worlds.Chain;
import dev.ifaceaudit.testdata.worlds.Hierarchies;
import dev.ifaceaudit.testdata.worlds.Ruling.Question;
import dev.ifaceaudit.testdata.worlds.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The audit against a real JVM. {@code -Djudge.worlds} and {@code -Djudge.seed} choose how many worlds, and the first. */
class JvmAgreementTest {
    private static final int WORLDS = Integer.getInteger("judge.worlds", 600);
    private static final long FIRST_SEED = Long.getLong("judge.seed", 0);
    private static final int WORLDS_PER_SCAN = 1000;
    private static final int SHOWN = 3;

    @TempDir
    Path dir;

    @Test
    void hierarchies() throws Exception {
        Comparison comparison = compare(Hierarchies::generate, finding -> true);

        assertAgreement("hierarchies", comparison);
        assertThat(comparison.caught)
                .containsKeys(
                        "LOADS incompatible-supertype IncompatibleClassChangeError",
                        "LOADS incompatible-supertype IllegalAccessError",
                        "LOADS incompatible-supertype ClassCircularityError",
                        "LOADS final-method-overridden IncompatibleClassChangeError",
                        "LOADS missing-class NoClassDefFoundError",
                        "ANSWERS unimplemented-method AbstractMethodError",
                        "ANSWERS inaccessible-implementation IllegalAccessError",
                        "ANSWERS conflicting-defaults IncompatibleClassChangeError");
    }

    @Test
    void callSites() throws Exception {
        // No virtual call in these worlds has a receiver, so the JVM does not rule on what it would select.
        Comparison comparison =
                compare(CallSites::generate, finding -> Comparison.questionOf(finding) != Question.ANSWERS);

        assertAgreement("call sites", comparison);
        assertThat(comparison.caught)
                .containsKeys(
                        "LINKS missing-method NoSuchMethodError",
                        "LINKS missing-field NoSuchFieldError",
                        "LINKS missing-class NoClassDefFoundError",
                        "LINKS illegal-access IllegalAccessError",
                        "LINKS illegal-access VerifyError",
                        "LINKS incompatible-reference IncompatibleClassChangeError",
                        "LINKS abstract-instantiation InstantiationError",
                        "LINKS abstract-super-call AbstractMethodError",
                        "LINKS not-a-subtype VerifyError",
                        "LINKS not-a-subtype IncompatibleClassChangeError");
    }

    @Test
    void hierarchiesInSeveralLoaders() throws Exception {
        Comparison comparison = compare(seed -> Hierarchies.generate(seed, chainOf(seed)), finding -> true);

        assertAgreement("hierarchies in several loaders", comparison);
        assertThat(comparison.caught)
                .containsKeys(
                        "LOADS loader-constraint LinkageError",
                        "LOADS incompatible-supertype IllegalAccessError",
                        "ANSWERS unimplemented-method AbstractMethodError");
    }

    @Test
    void callSitesInSeveralLoaders() throws Exception {
        Comparison comparison = compare(
                seed -> CallSites.generate(seed, chainOf(seed)),
                finding -> Comparison.questionOf(finding) != Question.ANSWERS);

        assertAgreement("call sites in several loaders", comparison);
        assertThat(comparison.caught)
                .containsKeys(
                        "LINKS loader-constraint LinkageError",
                        "LINKS not-a-subtype VerifyError",
                        "LINKS not-a-subtype IncompatibleClassChangeError");
    }

    private static Chain chainOf(long seed) {
        return Chain.SEVERAL.get(Math.floorMod(seed, Chain.SEVERAL.size()));
    }

    private Comparison compare(LongFunction<World> generator, Predicate<Finding> judged) throws Exception {
        Comparison comparison = new Comparison();
        long end = FIRST_SEED + WORLDS;
        for (long first = FIRST_SEED; first < end; first += WORLDS_PER_SCAN) {
            List<World> worlds = LongStream.range(first, Math.min(end, first + WORLDS_PER_SCAN))
                    .mapToObj(generator)
                    .toList();
            List<Optional<List<Outcome>>> outcomes =
                    Judge.run(worlds.stream().map(World::trial).toList(), dir);
            List<Optional<List<Outcome>>> late = worlds.get(0).chain().size() == 1
                    ? List.of()
                    : Judge.run(worlds.stream().map(World::lateTrial).toList(), dir);
            Map<String, List<Finding>> findings = scan(worlds).stream()
                    .filter(judged)
                    .collect(Collectors.groupingBy(
                            finding -> finding.subject().className().split("\\.")[0]));
            for (int i = 0; i < worlds.size(); i++) {
                World world = worlds.get(i);
                List<Finding> found = findings.getOrDefault(world.name(), List.of());
                comparison.worlds++;
                outcomes.get(i)
                        .ifPresentOrElse(
                                said -> comparison.add(world, world.rulings(said), found), () -> comparison.aborted++);
                if (!late.isEmpty()
                        && late.get(i).isPresent()
                        && outcomes.get(i).isPresent()) {
                    comparison.addOtherOrder(
                            world, outcomes.get(i).get(), late.get(i).get(), found);
                }
            }
        }
        return comparison;
    }

    private List<Finding> scan(List<World> worlds) throws IOException {
        List<Finding> findings = new ArrayList<>();
        for (List<World> alike :
                worlds.stream().collect(Collectors.groupingBy(World::chain)).values()) {
            findings.addAll(WorldJars.scan(alike, dir));
        }
        return findings;
    }

    private static void assertAgreement(String kind, Comparison comparison) throws IOException {
        System.out.println(kind + ": " + comparison);
        String details = System.getProperty("judge.details");
        if (details != null) {
            Path folder = Files.createDirectories(Path.of(details, kind.replace(' ', '-')));
            Files.write(folder.resolve("misses.txt"), comparison.misses);
            Files.write(folder.resolve("false-alarms.txt"), comparison.falseAlarms);
            Files.write(folder.resolve("misnamed.txt"), comparison.misnamed);
        }
        assertThat(comparison.misses.stream().limit(SHOWN)).as("misses").isEmpty();
        assertThat(comparison.falseAlarms.stream().limit(SHOWN))
                .as("false alarms")
                .isEmpty();
        assertThat(comparison.shareNamedAlike())
                .as(
                        "errors named alike, unlike %s",
                        comparison.misnamed.stream().limit(SHOWN).toList())
                .isGreaterThanOrEqualTo(0.99);
        assertThat(comparison.sound).isGreaterThan(comparison.worlds);
        assertThat(comparison.aborted).isLessThanOrEqualTo(comparison.worlds / 100);
    }
}
