/** Class files, archives and projects that no build produces: huge, deep, circular or damaged. */
@NullMarked
package dev.ifaceaudit.testdata.extremes;

import org.jspecify.annotations.NullMarked;
