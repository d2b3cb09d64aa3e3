package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.wording.Phrase;
import java.util.Objects;

/** Words for faults that come of class loaders, where the usual ones would seem to deny the obvious. */
final class Namesakes {
    private Namesakes() {}

    /** Such as "api.jar in the container". */
    static String placeOf(Origin origin) {
        return origin + " in " + origin.loader().name();
    }

    /** The fault as it is, unless the class derives from another loader's copy of the type. The message goes on from {@code subject}. */
    static Fault explainingSubtype(Fault fault, String subject, LinkedClass actual, LinkedClass expected) {
        LinkedClass namesake = actual.namesakeOf(expected);
        if (namesake == null) {
            return fault;
        }
        String verb = namesake.isInterface() && !actual.isInterface() ? " implements" : " extends";
        String message = subject + verb + " another loader's copy of that type: the one of "
                + placeOf(namesake.origin()) + ", not the one of " + placeOf(expected.origin());
        return reworded(fault, message, keepOne(namesake, expected))
                .against(lowerOf(namesake, expected).origin());
    }

    /** The fault as it is, unless its class would be in the package of the other but for their loaders (JVMS 5.3). */
    static Fault explainingPackage(Fault fault, LinkedClass other) {
        LinkedClass user = Objects.requireNonNull(fault.site().type());
        if (other.isJdk() || user.sharesLoaderWith(other) || !user.packageName().equals(other.packageName())) {
            return fault;
        }
        return reworded(
                fault,
                fault.message() + ", and their package is split between two class loaders",
                Phrase.of("A package does not reach from " + placeOf(user.origin()) + " to " + placeOf(other.origin())
                        + ". Put both jars in one of the two."));
    }

    static String outOfSight(LinkedClass user, Origin holder) {
        return ", which is only in " + holder.loader().name() + ", where "
                + user.origin().loader().name() + " cannot see it";
    }

    static Phrase adviceOnOutOfSight(LinkedClass user, Origin holder) {
        return Phrase.of("A class loader does not see its child. Move " + holder + " to "
                + user.origin().loader().name() + ", or " + user.origin() + " to "
                + holder.loader().name() + ".");
    }

    /** Both loaders see the parent's copy once the child's is gone. */
    static Phrase keepOne(LinkedClass first, LinkedClass second) {
        LinkedClass lower = lowerOf(first, second);
        Origin upper = (lower == first ? second : first).origin();
        Origin extra = lower.origin();
        String remedy = lower.isOwn()
                ? "Take that class out of " + extra + ", or " + upper + " out of "
                        + upper.loader().name() + "."
                : "Leave " + extra + " out of " + extra.loader().name()
                        + " (scope provided in Maven, compileOnly in Gradle), so that both use the one in "
                        + upper.loader().name() + ".";
        return Phrase.of(placeOf(extra) + " and " + placeOf(upper) + " each define " + lower
                + ", and to the JVM those are two types. " + remedy);
    }

    static LinkedClass lowerOf(LinkedClass first, LinkedClass second) {
        return first.loaderIndex() > second.loaderIndex() ? first : second;
    }

    private static Fault reworded(Fault fault, String message, Phrase advice) {
        return new Fault(
                fault.rule(),
                fault.error(),
                fault.site(),
                fault.target(),
                message,
                fault.conflictsWith(),
                fault.examined(),
                advice);
    }
}
