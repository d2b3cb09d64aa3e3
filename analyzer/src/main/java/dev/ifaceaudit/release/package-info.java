/** Runs the steps of a diff of two releases in order. Internal. */
@NullMarked
package dev.ifaceaudit.release;

import org.jspecify.annotations.NullMarked;
