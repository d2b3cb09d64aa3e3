/** Searches for an edit of a build's dependencies that mends its errors, with the linker as the judge. Internal. */
@NullMarked
package dev.ifaceaudit.repair;

import org.jspecify.annotations.NullMarked;
