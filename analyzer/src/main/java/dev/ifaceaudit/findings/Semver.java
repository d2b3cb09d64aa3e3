package dev.ifaceaudit.findings;

import java.util.List;
import java.util.Locale;

/** The part of a semantic version that a release has to raise. */
public enum Semver {
    MAJOR,
    MINOR,
    PATCH;

    /** Major for a break of either kind; minor for any other change to the API, a deprecation too; else patch. */
    static Semver calledForBy(List<Change> changes) {
        return changes.stream().anyMatch(Change::isBreak) ? MAJOR : changes.isEmpty() ? PATCH : MINOR;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
