package dev.ifaceaudit.observed;

import dev.ifaceaudit.findings.Location;

/**
 * The class that a breach is blamed on, under a name that is the same in every JVM.
 *
 * @param made "lambda" or "proxy" if the object was one; else empty
 * @param isMaker whether the location is the code that made the object, and not its class or its interface
 */
record Culprit(Location location, Standing standing, String made, boolean isMaker) {
    /** Whose code it is. */
    enum Standing {
        OWN,
        LIBRARY,
        TEST,
        MOCK
    }
}
