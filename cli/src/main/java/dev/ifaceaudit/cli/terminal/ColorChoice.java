package dev.ifaceaudit.cli.terminal;

/** When to colour a report. */
public enum ColorChoice {
    AUTO,
    ALWAYS,
    NEVER;

    public boolean colorsFiles() {
        return this == ALWAYS;
    }

    /** The flag decides, then NO_COLOR, then either variable that forces colour, then the kind of output. */
    public boolean colorsStandardOutput(Terminal terminal) {
        if (this != AUTO) {
            return this == ALWAYS;
        }
        if (terminal.isSet("NO_COLOR")) {
            return false;
        }
        if (terminal.isSet("FORCE_COLOR") || terminal.isSet("CLICOLOR_FORCE")) {
            return true;
        }
        return terminal.interactive() && !"dumb".equals(terminal.environment().get("TERM"));
    }
}
