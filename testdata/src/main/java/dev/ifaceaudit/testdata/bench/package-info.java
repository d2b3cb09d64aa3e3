/** The benchmark: the installed tool in turn with a baseline that only reads, and with other tools. */
@NullMarked
package dev.ifaceaudit.testdata.bench;

import org.jspecify.annotations.NullMarked;
