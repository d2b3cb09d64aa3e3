/** Finds the places where a consumer meets the changes of a release. Internal. */
@NullMarked
package dev.ifaceaudit.release.impact;

import org.jspecify.annotations.NullMarked;
