package dev.ifaceaudit.reports.wording;

/** How the tool names itself. */
public final class Tool {
    public static final String NAME = "iface-audit";

    private Tool() {}

    public static String version() {
        return Resources.read(Tool.class, "version.txt").strip();
    }
}
