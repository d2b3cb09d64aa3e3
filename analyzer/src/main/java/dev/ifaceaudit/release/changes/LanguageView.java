package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import java.util.List;
import java.util.Map;

/**
 * What a language knows about its classes in one release, beyond their flags. It is asked only about the classes that its
 * compiler made, and by several threads. The defaults are Java's answers.
 */
interface LanguageView {
    LanguageView JAVA = new LanguageView() {};

    /** Of the type alone; the types around it are asked apart. */
    default Exposure exposureOf(LinkedClass type) {
        return Exposure.OPEN;
    }

    /** Of a member that is public or protected to the JVM, and not synthetic. */
    default Exposure exposureOf(Member member) {
        return Exposure.OPEN;
    }

    /** Whether only subclasses may use a member that is public to the JVM. */
    default boolean isProtected(Member member) {
        return false;
    }

    /** Whether clients get at a nested type, whatever the class files around it allow. */
    default boolean isReached(LinkedClass type) {
        return false;
    }

    /** The class that stands for a type in a report, if both come or go together. */
    default LinkedClass frontOf(LinkedClass type) {
        return type;
    }

    default boolean isSealed(LinkedClass type) {
        return false;
    }

    /** Whether a synthetic member stands in a source all the same. */
    default boolean isWritten(Member synthetic) {
        return false;
    }

    /** What the compiler makes the clients of an API type link to, though javac would see no such member of the API. */
    default List<Link> linksOf(LinkedClass type) {
        return List.of();
    }

    /** Adds what only this language sees to the observations of a type, and revises them. Asked of the old release, last. */
    default void compare(TypePair pair) {}

    /** Revises what javac's view says of a type that is gone or hidden. Asked of the old release. */
    default List<Observation> departureOf(Releases releases, Observation departure) {
        return List.of(departure);
    }

    /** The classes that could not be read in full, each with a clause that says why, as "Kotlin's metadata is damaged". */
    default Map<LinkedClass, String> unread() {
        return Map.of();
    }
}
