/** Decides how much each linkage fault matters. Internal. */
@NullMarked
package dev.ifaceaudit.severity;

import org.jspecify.annotations.NullMarked;
