/** The reports for programs: our own JSON, and SARIF. Internal. */
@NullMarked
package dev.ifaceaudit.reports.json;

import org.jspecify.annotations.NullMarked;
