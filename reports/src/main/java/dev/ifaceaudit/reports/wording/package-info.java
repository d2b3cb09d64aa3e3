/** How names, counts and text from a jar are spelled for a person. Internal. */
@NullMarked
package dev.ifaceaudit.reports.wording;

import org.jspecify.annotations.NullMarked;
