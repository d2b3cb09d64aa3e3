package dev.ifaceaudit.input;

/**
 * A package of the JDK.
 *
 * @param module empty before Java 9
 * @param exported whether the class path may use it without a launch flag
 */
public record JdkPackage(String module, boolean exported) {}
