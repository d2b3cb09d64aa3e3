/** Which code a program can get to from its own classes, by rapid type analysis. Internal. */
@NullMarked
package dev.ifaceaudit.linker.reach;

import org.jspecify.annotations.NullMarked;
