package dev.ifaceaudit.testdata.judge;

import java.io.Serializable;

/**
 * One thing for the JVM to try.
 *
 * @param loader the place in the chain of the loader that is asked
 * @param className an internal name
 * @param method a public static method without parameters or result; empty to load the class and no more,
 *     or {@link #LINK}
 * @param requires the index of an earlier probe that must have passed, or {@link #NOTHING}
 */
public record Probe(int loader, String className, String method, int requires) implements Serializable {
    public static final int NOTHING = -1;

    /** Loads and links a class, and fails in linking only on a loader constraint. */
    public static final String LINK = "<link>";

    public Probe(String className, String method, int requires) {
        this(0, className, method, requires);
    }
}
