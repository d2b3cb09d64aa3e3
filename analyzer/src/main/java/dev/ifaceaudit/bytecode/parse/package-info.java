/** The one pass over a class file that builds its model. */
@NullMarked
package dev.ifaceaudit.bytecode.parse;

import org.jspecify.annotations.NullMarked;
