/** One self-contained page for a person. It is complete as markup; its scripts only filter and fold. */
@NullMarked
package dev.ifaceaudit.reports.html;

import org.jspecify.annotations.NullMarked;
