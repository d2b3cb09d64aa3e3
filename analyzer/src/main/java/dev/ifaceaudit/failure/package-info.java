/** The two ways in which a run ends without a verdict: bad input and a wrong request. Internal. */
@NullMarked
package dev.ifaceaudit.failure;

import org.jspecify.annotations.NullMarked;
