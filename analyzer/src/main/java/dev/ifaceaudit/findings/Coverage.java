package dev.ifaceaudit.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scan read, and what it could not judge.
 *
 * @param ownClasses classes audited as own code
 * @param libraryClasses all other classes of the inputs and the class path
 * @param partlyCheckedClasses own classes with a missing supertype, whose inherited obligations are unknown
 * @param uncheckedReferences uses of members, in own code, that lead into a missing class or supertype
 * @param skipped in the order of the class path
 * @param observed null unless the agent's records were read
 */
public record Coverage(
        int ownClasses,
        int libraryClasses,
        int partlyCheckedClasses,
        int uncheckedReferences,
        List<Skipped> skipped,
        @Nullable Observed observed) {
    public Coverage(
            int ownClasses,
            int libraryClasses,
            int partlyCheckedClasses,
            int uncheckedReferences,
            List<Skipped> skipped) {
        this(ownClasses, libraryClasses, partlyCheckedClasses, uncheckedReferences, skipped, null);
    }

    public Coverage {
        skipped = List.copyOf(skipped);
    }

    /** False if records were asked for, and their silence proves nothing. */
    public boolean allowsVerdict() {
        return observed == null || observed.allowsVerdict();
    }
}
