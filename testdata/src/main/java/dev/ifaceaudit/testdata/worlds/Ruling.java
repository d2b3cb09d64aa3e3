package dev.ifaceaudit.testdata.worlds;

import java.util.Optional;
import java.util.Set;

/**
 * What the JVM said about one thing that an audit must get right.
 *
 * @param subject as {@link #subjectOf} writes it
 * @param method the name and descriptor of the method called, for {@link Question#ANSWERS}; else empty
 * @param errors what the JVM threw, over all the ways of asking; empty if all went well
 * @param causes classes that do not load and that the subject needs; the fault may be reported there instead
 * @param oddity a quirk of HotSpot that this case runs into
 */
public record Ruling(
        Question question,
        String subject,
        String method,
        Set<String> errors,
        Set<String> causes,
        Optional<Oddity> oddity,
        String detail) {

    /** A class is a binary name and a loader. */
    public static String subjectOf(String binaryName, int loader) {
        return loader == 0 ? binaryName : binaryName + "@" + loader;
    }

    /** The three moments at which linking can fail. */
    public enum Question {
        /** Can the class be loaded? */
        LOADS,
        /** Does a call on an instance, or on the lambda that the class holds, arrive at some code? */
        ANSWERS,
        /** Does the class's code verify and link? */
        LINKS
    }
}
