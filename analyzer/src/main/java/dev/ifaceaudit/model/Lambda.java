package dev.ifaceaudit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference, as the class that the JVM will spin for it.
 *
 * @param interfaces the functional interface, then any marker interfaces
 * @param methods the method that it implements, then any bridges
 * @param forwarding null where the method behind it is a lambda body, which the compiler made to fit
 * @param guard the errors caught around its creation, as a set of {@link JvmError}
 * @param line 0 unless lines were read
 */
public record Lambda(
        List<String> interfaces,
        List<MemberKey> methods,
        @Nullable Forwarding forwarding,
        int guard,
        int line) {

    /**
     * How a method reference calls its method: with the parameters of {@code captured}, then those of {@code passed}.
     * The first of them all is the receiver, if the method takes one.
     */
    public record Forwarding(Reference handle, Descriptor captured, Descriptor passed) {}
}
