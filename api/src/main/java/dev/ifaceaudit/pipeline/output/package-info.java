/** Writes report files, so that a failure or a signal leaves none half written. Internal. */
@NullMarked
package dev.ifaceaudit.pipeline.output;

import org.jspecify.annotations.NullMarked;
