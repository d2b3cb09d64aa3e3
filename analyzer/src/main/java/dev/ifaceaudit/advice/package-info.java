/** Says what to do about a linkage fault. Internal. */
@NullMarked
package dev.ifaceaudit.advice;

import org.jspecify.annotations.NullMarked;
