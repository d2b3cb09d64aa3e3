/** Which code a program can get to from its own classes, by rapid type analysis. Internal. */
@NullMarked
package dev.ifaceaudit.reach;

import org.jspecify.annotations.NullMarked;
