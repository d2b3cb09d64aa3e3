/** What a pull request shows: the findings that gate, each on a file. */
@NullMarked
package dev.ifaceaudit.reports.review;

import org.jspecify.annotations.NullMarked;
