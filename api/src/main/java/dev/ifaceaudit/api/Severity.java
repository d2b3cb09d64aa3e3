package dev.ifaceaudit.api;

/** How much a finding or change matters, worst first. */
public enum Severity {
    /** A fault that the program is expected to meet, or a binary break. */
    ERROR,
    /** A likely mistake, or a break of source alone. */
    WARNING,
    /** A fault that the program is not expected to meet, or a harmless change. */
    NOTE
}
