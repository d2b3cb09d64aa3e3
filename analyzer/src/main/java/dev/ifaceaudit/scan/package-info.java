/** Runs the steps of a scan in order. Internal. */
@NullMarked
package dev.ifaceaudit.scan;

import org.jspecify.annotations.NullMarked;
