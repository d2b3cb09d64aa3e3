/** The module path: what is on it, which modules a launch resolves, and what each may use. */
@NullMarked
package dev.ifaceaudit.modules;

import org.jspecify.annotations.NullMarked;
