package dev.ifaceaudit.testdata.judge;

import java.io.Serializable;

/**
 * One thing for the JVM to try.
 *
 * @param className an internal name
 * @param method a public static method without parameters or result; empty to load the class and no more
 * @param requires the index of an earlier probe that must have passed, or {@link #NOTHING}
 */
public record Probe(String className, String method, int requires) implements Serializable {
    public static final int NOTHING = -1;
}
