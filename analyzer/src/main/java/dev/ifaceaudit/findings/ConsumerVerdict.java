package dev.ifaceaudit.findings;

import java.util.List;
import java.util.Locale;

/**
 * What an upgrade means for one consumer. What is ignored or in the baseline does not count.
 *
 * @param judged false if the patterns for own code leave it no class, or it has none
 * @param binaryBreaks the fingerprints of the changes at which it no longer links
 * @param sourceBreaks those of the others that it meets
 * @param errors its new errors that no change explains
 * @param warnings likewise
 */
public record ConsumerVerdict(
        String consumer,
        boolean judged,
        List<String> binaryBreaks,
        List<String> sourceBreaks,
        int errors,
        int warnings) {

    /** The worst that it meets. */
    public enum Outcome {
        FAILS,
        WARNS,
        PASSES,
        UNJUDGED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Outcome outcome() {
        if (!judged) {
            return Outcome.UNJUDGED;
        }
        return binaryBreaks.size() + errors > 0
                ? Outcome.FAILS
                : sourceBreaks.size() + warnings > 0 ? Outcome.WARNS : Outcome.PASSES;
    }
}
