/** The formats that a report can take. Internal. */
@NullMarked
package dev.ifaceaudit.reports;

import org.jspecify.annotations.NullMarked;
