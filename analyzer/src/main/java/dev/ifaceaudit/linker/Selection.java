package dev.ifaceaudit.linker;

import java.util.List;

/** Which method a call lands on, given the class of its receiver (JVMS 5.4.6). */
public sealed interface Selection {
    /** A method with code. */
    record Concrete(Member method) implements Selection {}

    /** An abstract method, so the call fails. */
    record Abstract(Member method) implements Selection {}

    /** Several default methods, none more specific than the others. */
    record Conflict(List<Member> defaults) implements Selection {}

    /** It depends on a supertype that is missing. */
    record Unknown() implements Selection {}
}
