/** What a configuration file says, as plain values, and how its severities and suppressions apply. */
@NullMarked
package dev.ifaceaudit.config;

import org.jspecify.annotations.NullMarked;
