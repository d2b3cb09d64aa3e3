/** Holds findings against those that were there before, or that a team has accepted. Internal. */
@NullMarked
package dev.ifaceaudit.baseline;

import org.jspecify.annotations.NullMarked;
