/** What an audit returns: plain values that know nothing of bytecode or of report formats. Internal. */
@NullMarked
package dev.ifaceaudit.findings;

import org.jspecify.annotations.NullMarked;
