/** The rules that find what the JVM would throw. They state facts; severity is decided later. Internal. */
@NullMarked
package dev.ifaceaudit.rules.linkage;

import org.jspecify.annotations.NullMarked;
