/** Spreads independent steps over threads, with results that do not depend on their number. Internal. */
@NullMarked
package dev.ifaceaudit.work;

import org.jspecify.annotations.NullMarked;
