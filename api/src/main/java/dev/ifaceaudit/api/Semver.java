package dev.ifaceaudit.api;

/** The part of a semantic version that a release has to raise. */
public enum Semver {
    /** Something breaks binaries or source. */
    MAJOR,
    /** The API changed, and nothing breaks. */
    MINOR,
    /** The API is the same. */
    PATCH
}
