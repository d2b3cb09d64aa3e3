package dev.ifaceaudit.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jars that a fault may be owed to. Two jars that disagree are equally at fault to a JVM, so the blame goes to the one
 * that the project is most likely to have got wrong.
 *
 * @param user the jar with the site of the fault; null for own code
 * @param used the library that it disagrees with, if any
 * @param asked the version of {@code used} that {@code user} was built against, where that is known and another
 * @param bystanders further jars whose version may be the wrong one
 */
record Blame(
        @Nullable Library user,
        @Nullable Library used,
        @Nullable String asked,
        List<Library> bystanders) {

    /** Null where no library takes part. */
    @Nullable
    Library culprit() {
        if (used != null && (used.overridesBom() || (used.isStated() && used.precedes(asked)))) {
            return used;
        }
        Optional<Library> against = Stream.concat(Stream.ofNullable(user), bystanders.stream())
                .filter(Library::overridesBom)
                .findFirst();
        if (against.isPresent()) {
            return against.get();
        }
        if (user == null || used == null) {
            return used == null ? user : used;
        }
        if (used.precedes(asked) || (used.isStated() && !user.isStated() && used.bom() == null)) {
            return used;
        }
        // What a BOM manages goes together, so the outsider is to be brought up to it.
        boolean outsider = used.bom() != null && !used.bom().equals(user.bom());
        boolean behind = user.isRelatedTo(used) && user.precedes(used.name().version());
        return outsider || behind ? user : used;
    }
}
