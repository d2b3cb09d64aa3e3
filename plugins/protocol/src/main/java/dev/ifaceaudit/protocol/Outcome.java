package dev.ifaceaudit.protocol;

import java.io.Serializable;

/** How a job ended, with one short sentence that a build can fail with. */
public record Outcome(Status status, String message) implements Serializable {
    /** A build fails on all but the first. */
    public enum Status {
        PASSED,
        FAILED,
        NO_VERDICT
    }
}
