/** Turns class files into the model, with ASM. Nothing here loads or runs them. Internal. */
@NullMarked
package dev.ifaceaudit.bytecode;

import org.jspecify.annotations.NullMarked;
