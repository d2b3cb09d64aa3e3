package dev.ifaceaudit.findings;

import java.util.Locale;

/** How a finding relates to an earlier report or release. */
public enum State {
    /** It was not there before, or was less severe. */
    NEW,
    UNCHANGED,
    /** It is only in the earlier one. */
    FIXED,
    /** It is only in the earlier one, and this run could not check the code that it is about. */
    UNCHECKED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
