/** What is known about particular frameworks, libraries and compilers, as data and predicates on names. Internal. */
@NullMarked
package dev.ifaceaudit.frameworks;

import org.jspecify.annotations.NullMarked;
