package dev.ifaceaudit.model;

import java.util.List;

/**
 * A lambda or method reference, as the class that the JVM will spin for it.
 *
 * @param interfaces the functional interface, then any marker interfaces
 * @param methods the method that it implements, then any bridges
 * @param guard the errors caught around its creation, as a set of {@link JvmError}
 * @param line 0 unless lines were read
 */
public record Lambda(List<String> interfaces, List<MemberKey> methods, int guard, int line) {}
