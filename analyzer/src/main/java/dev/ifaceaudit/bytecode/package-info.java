/** Class files: a jar parsed once for all programs, and one class read again. ASM does the reading. */
@NullMarked
package dev.ifaceaudit.bytecode;

import org.jspecify.annotations.NullMarked;
