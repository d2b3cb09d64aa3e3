package dev.ifaceaudit.linker;

/** What a reference to a field or method comes to (JVMS 5.4.3.2 to 5.4.3.4), before access is checked. */
public sealed interface Resolution {
    /** The member, with the class that the reference names (Object for an array). */
    record Found(LinkedClass named, Member member) implements Resolution {}

    /** The class has no such member. */
    record Absent(LinkedClass named) implements Resolution {}

    /** The reference takes a class for an interface, or the reverse. */
    record WrongKind(LinkedClass named) implements Resolution {}

    /** The member could be in a supertype that is missing. */
    record Unknown(LinkedClass named) implements Resolution {}

    /** The named class itself is absent or unreadable. */
    record NoClass() implements Resolution {}
}
