package dev.ifaceaudit.release.changes;

/** The two releases, with what all their types' comparisons share. */
record Releases(Release before, Release after, Shapes shapes, Gaps gaps) {

    static Releases of(Release before, Release after) {
        return new Releases(before, after, new Shapes(before, after), new Gaps(before, after));
    }
}
