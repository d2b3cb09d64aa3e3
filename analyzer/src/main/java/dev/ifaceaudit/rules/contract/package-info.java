/** The built-in rules for what a class can get wrong and still link. They look at own code only. Internal. */
@NullMarked
package dev.ifaceaudit.rules.contract;

import org.jspecify.annotations.NullMarked;
