/** Keeps parsed jars on disk from one run to the next. Whatever goes wrong here costs only time. Internal. */
@NullMarked
package dev.ifaceaudit.cache;

import org.jspecify.annotations.NullMarked;
