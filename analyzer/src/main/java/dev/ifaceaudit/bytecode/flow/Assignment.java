package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberKey;
import org.jspecify.annotations.Nullable;

/**
 * A place where a value of one type is used as another.
 *
 * @param actual a type that the value can have there, as the instruction that produced it states it
 * @param exact whether that is its very class, because the method creates it
 * @param expected the type that it is used as
 * @param member for a receiver, the field or method that is used on it
 */
public record Assignment(
        String actual,
        boolean exact,
        String expected,
        Role role,
        @Nullable MemberKey member) {

    /** What happens to the value. */
    public enum Role {
        PASSED,
        STORED,
        RETURNED,
        THROWN,
        RECEIVER
    }

    /** The classes under java/ keep their supertypes from release to release, and everything is an Object. */
    public static boolean canFail(String actual, String expected) {
        return !actual.equals(expected) && !expected.equals(ClassInfo.OBJECT) && !actual.startsWith("java/");
    }
}
