package dev.ifaceaudit.repair;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.time.Duration;
import java.util.List;

/**
 * What a search may do.
 *
 * @param candidates how many edited builds it may link
 * @param time after which it starts no further one
 * @param kept {@code GROUP:ARTIFACT} or {@code GROUP:*} of each dependency that must stay at its version
 */
public record Bounds(int candidates, Duration time, List<String> kept) {
    public static final Bounds USUAL = new Bounds(100, Duration.ofMinutes(5), List.of());

    /** Refuses a pattern of another form. */
    public Bounds {
        kept = List.copyOf(kept);
        for (String pattern : kept) {
            if (!pattern.matches("[\\w.+~-]+:([\\w.+~-]+|\\*)")) {
                throw new UsageException(
                        Phrase.of("", Option.KEEP, " takes GROUP:ARTIFACT or GROUP:*, not '" + pattern + "'"));
            }
        }
    }

    boolean keeps(String key) {
        return kept.stream().anyMatch(pattern -> matches(pattern, key));
    }

    static boolean matches(String pattern, String key) {
        return pattern.endsWith("*") ? key.startsWith(pattern.replace("*", "")) : key.equals(pattern);
    }
}
