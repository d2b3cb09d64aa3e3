package dev.ifaceaudit.testdata.judge;

/**
 * How a probe ended.
 *
 * @param error the simple name of the error; empty if there was none or the probe was not tried
 */
public record Outcome(String error, String message) {
    public boolean failed() {
        return !error.isEmpty();
    }

    @Override
    public String toString() {
        return failed() ? error + ": " + message : "links";
    }
}
