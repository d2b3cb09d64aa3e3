/** Reads {@code iface-audit.yml} into the analyzer's values. None of it loads unless there is such a file. */
@NullMarked
package dev.ifaceaudit.cli.config;

import org.jspecify.annotations.NullMarked;
