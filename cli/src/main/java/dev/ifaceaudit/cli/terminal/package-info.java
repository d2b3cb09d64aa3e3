/** The process's streams, environment and report files. Internal. */
@NullMarked
package dev.ifaceaudit.cli.terminal;

import org.jspecify.annotations.NullMarked;
