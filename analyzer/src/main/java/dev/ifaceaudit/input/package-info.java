/** Finds class files and resources in archives and folders, in the order that a JVM would. Internal. */
@NullMarked
package dev.ifaceaudit.input;

import org.jspecify.annotations.NullMarked;
