/** The analyzer's side of the agent: the plan that it is given, and its records as problems. */
@NullMarked
package dev.ifaceaudit.observed;

import org.jspecify.annotations.NullMarked;
