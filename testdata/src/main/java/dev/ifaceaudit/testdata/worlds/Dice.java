package dev.ifaceaudit.testdata.worlds;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** The chance behind one world. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    int oneOf(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    <T> Optional<T> oneOf(List<T> choices, Predicate<T> wanted) {
        List<T> fitting = choices.stream().filter(wanted).toList();
        return fitting.isEmpty() ? Optional.empty() : Optional.of(oneOf(fitting));
    }
}
