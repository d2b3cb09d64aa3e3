package dev.ifaceaudit.findings;

import java.util.Locale;

/** The two parts that a client of an API can play. */
public enum Client {
    /** Those who call, instantiate, read, write, catch, annotate and name. */
    CALLERS,
    /** Those who extend, implement or write lambdas. Protected members concern them alone. */
    IMPLEMENTERS;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
