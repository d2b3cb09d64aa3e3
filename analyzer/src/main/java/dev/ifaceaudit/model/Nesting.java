package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a class relates to those declared around it and within it.
 *
 * @param host the nest host that it claims (JVMS 4.7.28)
 * @param nestMembers the classes that it admits to its nest, if it is a host
 * @param outer the class that it is a member of, or whose code declares it
 * @param declaredAccess its modifiers as written; the JVM goes by {@link ClassInfo#access} instead
 * @param memberClasses the classes that are its direct members
 */
public record Nesting(
        @Nullable String host,
        List<String> nestMembers,
        Kind kind,
        @Nullable String outer,
        int declaredAccess,
        List<String> memberClasses) {

    /** Where a class is declared. */
    public enum Kind {
        TOP_LEVEL,
        MEMBER,
        LOCAL,
        ANONYMOUS
    }

    /** Whether source can name it: it is neither local nor anonymous. */
    public boolean isNamed() {
        return kind == Kind.TOP_LEVEL || kind == Kind.MEMBER;
    }

    /** Whether it is a member class that is not static (JLS 8.1.3). */
    public boolean isInnerMember() {
        return kind == Kind.MEMBER && (declaredAccess & Flags.STATIC) == 0;
    }
}
