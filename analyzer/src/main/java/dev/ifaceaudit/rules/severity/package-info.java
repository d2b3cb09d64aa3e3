/** Decides how much each linkage fault matters, and turns it into a finding that says what to do. Internal. */
@NullMarked
package dev.ifaceaudit.rules.severity;

import org.jspecify.annotations.NullMarked;
