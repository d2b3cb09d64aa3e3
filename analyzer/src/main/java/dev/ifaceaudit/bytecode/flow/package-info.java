/** Data flow within one method, on ASM's trees. */
@NullMarked
package dev.ifaceaudit.bytecode.flow;

import org.jspecify.annotations.NullMarked;
