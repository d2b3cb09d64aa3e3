package dev.ifaceaudit.release.changes;

/** The two releases, with what all their types' comparisons share. */
record Releases(Release before, Release after, ChangedNames changedNames, MissingClasses missingClasses) {

    static Releases of(Release before, Release after) {
        return new Releases(before, after, new ChangedNames(before, after), new MissingClasses(before, after));
    }
}
