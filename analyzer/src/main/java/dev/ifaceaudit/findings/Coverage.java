package dev.ifaceaudit.findings;

import java.util.List;

/**
 * What a scan read, and what it could not judge.
 *
 * @param ownClasses classes audited as own code
 * @param libraryClasses all other classes of the inputs and the class path
 * @param partlyCheckedClasses own classes with a missing supertype, whose inherited obligations are unknown
 * @param uncheckedReferences uses of members, in own code, that lead into a missing class or supertype
 * @param skipped in the order of the class path
 */
public record Coverage(
        int ownClasses, int libraryClasses, int partlyCheckedClasses, int uncheckedReferences, List<Skipped> skipped) {
    public Coverage {
        skipped = List.copyOf(skipped);
    }
}
