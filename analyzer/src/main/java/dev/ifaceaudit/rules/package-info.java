/** What the rules have in common. Internal. */
@NullMarked
package dev.ifaceaudit.rules;

import org.jspecify.annotations.NullMarked;
