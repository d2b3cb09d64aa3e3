package dev.ifaceaudit.protocol;

/** Whose settings the advice names. */
public enum BuildTool {
    MAVEN,
    GRADLE
}
