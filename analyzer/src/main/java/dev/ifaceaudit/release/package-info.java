/** Compares the API of two releases as a client sees it. Internal. */
@NullMarked
package dev.ifaceaudit.release;

import org.jspecify.annotations.NullMarked;
