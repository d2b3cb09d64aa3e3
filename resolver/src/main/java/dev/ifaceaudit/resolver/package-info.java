/** Turns Maven coordinates into files, with Maven's own resolver and settings. Internal. */
@NullMarked
package dev.ifaceaudit.resolver;

import org.jspecify.annotations.NullMarked;
