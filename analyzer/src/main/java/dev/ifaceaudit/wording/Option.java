package dev.ifaceaudit.wording;

/** A setting of a run that a message may point to. Only these constants spell the command's flags. */
public enum Option {
    CLASS_PATH("--classpath"),
    CLASS_PATH_OR_FILE("--classpath or --classpath-file"),
    CLASS_PATH_OF_EACH_SIDE("--old-classpath and --new-classpath"),
    OWN("--own"),
    JDK("--jdk"),
    ADD_EXPORTS("--add-exports"),
    PREVIEW("--enable-preview"),
    ADD_READS("--add-reads"),
    ADD_MODULES("--add-modules"),
    MODULE_PATH("--module-path"),
    CONFIGURATION("--config"),
    SOURCE_ROOT("--source-root"),
    OFFLINE("--offline"),
    PROPERTY("-D"),
    KEEP("--keep"),
    APPLY("--apply"),
    SEARCH_BOUNDS("--max-candidates and --max-seconds"),
    AGENT("iface-audit agent"),
    FIX("iface-audit fix"),
    JSON_FORMAT("-f json"),
    VERBOSE("-v");

    private final String flag;

    Option(String flag) {
        this.flag = flag;
    }

    String flag() {
        return flag;
    }
}
