/** Holds a scan against an earlier one, and a release against an earlier one and its consumers. Internal. */
@NullMarked
package dev.ifaceaudit.diff;

import org.jspecify.annotations.NullMarked;
