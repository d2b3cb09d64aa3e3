/** Holds a scan against an earlier one, and a release against an earlier one and its consumers. Internal. */
@NullMarked
package dev.ifaceaudit.release.changes;

import org.jspecify.annotations.NullMarked;
