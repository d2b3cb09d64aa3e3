/** The explanation of each rule, for the terminal, SARIF and the manual. Internal. */
@NullMarked
package dev.ifaceaudit.reports.rules;

import org.jspecify.annotations.NullMarked;
