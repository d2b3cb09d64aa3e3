/** Options that commands share, and how their values are read. Internal. */
@NullMarked
package dev.ifaceaudit.cli.options;

import org.jspecify.annotations.NullMarked;
