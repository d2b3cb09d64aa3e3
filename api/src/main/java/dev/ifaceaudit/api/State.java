package dev.ifaceaudit.api;

/** How a finding or change relates to a baseline or an earlier release. */
public enum State {
    /** It was not there before, or was less severe. Only these can fail the verdict. */
    NEW,
    /** It was there before. */
    UNCHANGED,
    /** It was there before, and is gone. */
    FIXED,
    /** It was there before, and this run could not check the code that it is about, as when a jar is missing. */
    UNCHECKED
}
