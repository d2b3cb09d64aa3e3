/** The attributes that the model leaves out, such as lines, parameter names and Kotlin's metadata. */
@NullMarked
package dev.ifaceaudit.bytecode.attributes;

import org.jspecify.annotations.NullMarked;
