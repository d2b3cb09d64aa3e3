/** What a jar is: its identity, its Maven coordinates, the parts of its name, its version and its POM. Internal. */
@NullMarked
package dev.ifaceaudit.artifacts;

import org.jspecify.annotations.NullMarked;
