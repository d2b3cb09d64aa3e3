/** The command line: arguments in, reports and an exit code out. Internal. */
@NullMarked
package dev.ifaceaudit.cli;

import org.jspecify.annotations.NullMarked;
