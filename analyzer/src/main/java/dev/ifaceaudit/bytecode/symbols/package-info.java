/** Interning: each name, descriptor and reference is held once. */
@NullMarked
package dev.ifaceaudit.bytecode.symbols;

import org.jspecify.annotations.NullMarked;
