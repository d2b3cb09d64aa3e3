/** A child JVM that runs generated classes and says how each probe ended. */
@NullMarked
package dev.ifaceaudit.testdata.judge;

import org.jspecify.annotations.NullMarked;
