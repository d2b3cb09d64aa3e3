/** Answers questions about types: who implements one, and how two relate. Internal. */
@NullMarked
package dev.ifaceaudit.query;

import org.jspecify.annotations.NullMarked;
