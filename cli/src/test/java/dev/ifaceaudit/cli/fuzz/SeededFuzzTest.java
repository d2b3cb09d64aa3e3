package dev.ifaceaudit.cli.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The targets of {@code testdata/fuzz.sh}, each on the same few mutants of its seeds in every run. */
class SeededFuzzTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({
        "classes, 36",
        "cache, 100",
        "members, 300",
        "configuration, 200",
        "reports, 400",
        "manifests, 60",
        "services, 60",
        "scala, 60",
        "records, 50",
        "clauses, 30"
    })
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void noMutantCrashes(String name, int mutants) throws IOException {
        Target target = Target.named(name, scratch);
        List<byte[]> seeds = target.seeds();
        Random random = new Random(8);
        int accepted = 0;
        for (int i = 0; i < mutants; i++) {
            byte[] input = mutate(seeds.get(i % seeds.size()), seeds.get(random.nextInt(seeds.size())), random);
            try {
                accepted += target.accepts(input) ? 1 : 0;
            } catch (RuntimeException | Error crash) {
                throw new AssertionError(
                        "crashed on, in Base64, " + Base64.getEncoder().encodeToString(input), crash);
            }
        }
        assertThat(accepted).as("mutants that got past the reader").isGreaterThan(mutants / 20);
    }

    /** Replaces a few bytes by random ones, or by a stretch of another seed. */
    private static byte[] mutate(byte[] seed, byte[] other, Random random) {
        int start = random.nextInt(seed.length + 1);
        int end = Math.min(seed.length, start + random.nextInt(4));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(seed, 0, start);
        if (random.nextBoolean()) {
            int from = random.nextInt(other.length);
            out.write(other, from, Math.min(other.length - from, random.nextInt(24)));
        } else {
            random.ints(random.nextInt(3), 0, random.nextBoolean() ? 128 : 256).forEach(out::write);
        }
        out.write(seed, end, seed.length - end);
        return out.toByteArray();
    }
}
