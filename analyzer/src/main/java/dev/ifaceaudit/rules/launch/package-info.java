/** What keeps {@code java -jar} from starting a program at all. */
@NullMarked
package dev.ifaceaudit.rules.launch;

import org.jspecify.annotations.NullMarked;
