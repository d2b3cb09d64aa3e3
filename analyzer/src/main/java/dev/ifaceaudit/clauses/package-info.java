/** Contracts on values: their clauses, and the classes that check them. */
@NullMarked
package dev.ifaceaudit.clauses;

import org.jspecify.annotations.NullMarked;
