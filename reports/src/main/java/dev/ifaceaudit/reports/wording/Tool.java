package dev.ifaceaudit.reports.wording;

/** How the tool names itself. */
public final class Tool {
    public static final String NAME = "iface-audit";

    private Tool() {}

    /** A test holds it to the POM's. To read it from a resource, every run would have to open the tool's jar. */
    public static String version() {
        return "0.2.0";
    }
}
