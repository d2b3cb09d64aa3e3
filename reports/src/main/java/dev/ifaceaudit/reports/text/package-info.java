/** The report for a person at a terminal. Internal. */
@NullMarked
package dev.ifaceaudit.reports.text;

import org.jspecify.annotations.NullMarked;
